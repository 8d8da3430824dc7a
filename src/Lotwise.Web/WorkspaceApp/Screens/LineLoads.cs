using Lotwise.Workspaces;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The load of the lines by week. <c>line-loads.js</c> has the same type.</summary>
/// <param name="Mondays">The first day of each week.</param>
/// <param name="Lines">The lines that were asked for.</param>
internal sealed record LineLoads(Excerpt<DateOnly> Mondays, Excerpt<LineLoads.Row> Lines)
{
    /// <summary>The weeks that a year can touch. A line's own chart has all of them.</summary>
    private const int MostWeeks = 54;

    /// <summary>Where each item has a line to itself there are thousands, which only a search can sort out.</summary>
    private const int MostLines = 150;

    private const int DaysOfWeek = 7;

    /// <param name="snapshot">The workspace.</param>
    /// <param name="find">A part of a line's name, or of the code or the description of one of its items.</param>
    public static LineLoads Of(Snapshot snapshot, string find)
    {
        var firstMonday = OrderGroup.MondayOf(snapshot.Start);
        int weeks = 1 + ((snapshot.Until.DayNumber - firstMonday.DayNumber) / DaysOfWeek);
        var shownWeeks = Enumerable.Range(0, Math.Min(weeks, MostWeeks));
        List<DateOnly> mondays = [.. shownWeeks.Select(week => firstMonday.AddDays(week * DaysOfWeek))];
        var lines = snapshot.Lines.Where(line => Matches(line.Input, find.Trim())).ToList();

        // After a start, the schedules are still packed.
        var rows = lines.Take(MostLines).AsParallel().AsOrdered().Select(line => RowOf(line, mondays));
        return new(new(mondays, weeks), new([.. rows], lines.Count));
    }

    private static bool Matches(LineInput line, string find)
    {
        return Has(line.Label) || line.Items.Exists(item => Has(item.Name) || Has(item.Description));

        bool Has(string? text) => text?.Contains(find, StringComparison.OrdinalIgnoreCase) == true;
    }

    private static Row RowOf(PlantLine line, List<DateOnly> mondays)
    {
        var plan = line.Plan;
        var openWeeks = (plan?.Weeks ?? []).Where(week => week.AvailableHours > 0);
        var loads = openWeeks.ToDictionary(week => week.Monday, week => (double?)Math.Round(week.Utilisation, 2));
        return new(
            line.Input.Key,
            line.Input.Label,
            line.Input.Items.Count,
            Problems: plan is null ? 0 : plan.Problems.Count + PlanFigures.Of(plan).Unscheduled,
            mondays.ConvertAll(monday => loads.GetValueOrDefault(monday))
        );
    }

    /// <summary>A line. Its loads are shares of each week's hours, and null for a week without any.</summary>
    internal sealed record Row(string Key, string Label, int Items, int Problems, IReadOnlyList<double?> Loads);
}
