namespace Lotwise.Files.Writing;

/// <summary>What a <see cref="Tally"/> needs to know of a schedule.</summary>
/// <param name="Cost">Its cost before unit costs.</param>
/// <param name="IdealCost">The same for its ideal cycle.</param>
/// <param name="RunsShort">Whether a buyer runs out.</param>
public sealed record ScheduleTotals(double Cost, double IdealCost, bool RunsShort)
{
    /// <summary>The figures of an item's schedule, or null if it has none.</summary>
    public static ScheduleTotals? Of(in Outcome outcome)
    {
        if (outcome.Schedule is not { } schedule)
        {
            return null;
        }

        return new(schedule.Cost, outcome.Result.Cost, schedule.Shortages.Any());
    }
}
