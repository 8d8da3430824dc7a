namespace Lotwise.Benchmarks.Schedules;

/// <summary>The peer's schedule of one line, whose items have one buyer, steady demand and material.</summary>
internal static class PeerSchedule
{
    /// <summary>Fewer minutes of overtime than this are the solver's rounding error.</summary>
    private const double Tiny = 1e-3;

    /// <summary>The events of each item, or null if no solution that fits the line is found in time.</summary>
    /// <remarks>Building the program does not count towards that time.</remarks>
    public static List<IReadOnlyList<ScheduledEvent>>? Find(
        PlantCase plant,
        int periodDays,
        double seconds,
        int threads
    )
    {
        PeerCalendar calendar = new(plant.Options);
        var periods = calendar.Periods(periodDays);
        using MixedIntegerProgram program = new(threads);
        LotSizingModel model = new(program, periods);
        var items = model.Build(plant.Items.Select(item => new PeerItem(item, calendar)));
        var solution = new FixAndOptimize(program, items, periods).Solve(seconds);
        if (solution is null || solution.ValueOf(model.Overtime) > Tiny)
        {
            return null;
        }

        return new PeerTimetable(calendar, solution).Events(items);
    }
}
