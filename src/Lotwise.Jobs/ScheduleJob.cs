using Lotwise.Files.Writing;

namespace Lotwise.Jobs;

/// <summary>Schedules one item as if it had its line to itself.</summary>
/// <param name="calendar">The horizon and the working time.</param>
public sealed class ScheduleJob(ScheduleOptions calendar) : IJob
{
    /// <inheritdoc/>
    public Answer Run(Item item)
    {
        var plant = new Plant { Items = [new(item.Scenario) { Plan = item.SavedPlan }] };
        var scheduled = Planner.SchedulePlant(plant, calendar, item.Options, progress: null, item.Cancellation);
        var schedule = scheduled.Items[0];
        if (!schedule.IsScheduled)
        {
            return new Answer(schedule.Cycle);
        }

        return new Answer(schedule.Cycle, schedule) { Line = scheduled.Lines[0] };
    }
}
