using Lotwise.Files.Writing;

namespace Lotwise.Jobs;

/// <summary>Lays an item's plan on a calendar.</summary>
/// <param name="calendar">The horizon and the working time.</param>
public sealed class ScheduleJob(ScheduleOptions calendar) : IJob
{
    /// <inheritdoc/>
    public Answer Run(Item item)
    {
        var schedule = Planner.ScheduleCycle(item.Scenario, item.Solve(), calendar, item.Options, item.Cancellation);
        if (!schedule.Cycle.HasPlan)
        {
            return new Answer(schedule.Cycle);
        }

        return new Answer(schedule.Cycle, schedule);
    }
}
