using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Collects the demand and the returns of one buyer, which may be given for different periods.</summary>
internal sealed class BuyerForecast
{
    public List<ForecastEntry> Demand { get; } = [];

    public List<ForecastEntry> Returns { get; } = [];

    /// <summary>Puts the entries in order, and names the first two that overlap. Null if none do.</summary>
    public Diagnostic? SortAndCheck(FactTable table) =>
        SortAndCheck(Demand, Fields.Demand, table) ?? SortAndCheck(Returns, Fields.Returns, table);

    /// <summary>
    /// One list of periods for both, once they are in order. Where their periods differ, each is cut at the other's
    /// ends. That changes nothing, since a quantity flows evenly through its period.
    /// </summary>
    public List<ForecastPeriod> ToPeriods()
    {
        var ranges = Demand.Concat(Returns).Select(entry => entry.Days);
        List<DateOnly> cuts =
        [
            .. ranges.SelectMany(days => new[] { days.First, days.Last.AddDays(1) }).Distinct().Order(),
        ];
        List<ForecastPeriod> periods = [];
        int nextDemand = 0;
        int nextReturns = 0;
        foreach (var (first, next) in cuts.Zip(cuts.Skip(1)))
        {
            var part = new DayRange(first, next.AddDays(-1));
            double? demand = ShareOf(Demand, part, ref nextDemand);
            double? returns = ShareOf(Returns, part, ref nextReturns);
            if (demand is not null || returns is not null)
            {
                periods.Add(new(part.First, part.Last, demand, returns));
            }
        }

        return periods;
    }

    /// <summary>The quantity that falls into some days, which lie within one entry or outside all.</summary>
    private static double? ShareOf(List<ForecastEntry> entries, DayRange part, ref int next)
    {
        while (next < entries.Count && entries[next].Days.Last < part.First)
        {
            next++;
        }

        if (next == entries.Count || entries[next].Days.First > part.Last)
        {
            return null;
        }

        var entry = entries[next];
        return entry.Days == part ? entry.Quantity : entry.Quantity * part.Days / entry.Days.Days;
    }

    private static Diagnostic? SortAndCheck(List<ForecastEntry> entries, Field what, FactTable table)
    {
        List<ForecastEntry> sorted = [.. entries.OrderBy(entry => entry.Days.First)];
        entries.Clear();
        entries.AddRange(sorted);
        foreach (var (first, next) in sorted.Zip(sorted.Skip(1)))
        {
            if (next.Days.First <= first.Days.Last)
            {
                return table.At(next.Row, Overlap(first, next, what, table));
            }
        }

        return null;
    }

    private static Diagnostic Overlap(ForecastEntry first, ForecastEntry next, Field what, FactTable table)
    {
        string other = $"{first.Days} in {table.RowName(first.Row)}";
        var problem = new Diagnostic(
            "periods-overlap",
            $"the {what.Name} for {next.Days.ToString()} overlaps that for {other}."
        )
            .WithValue("value", next.Days.ToString())
            .WithValue("other_row", first.Row.Number);
        if (first.Days == next.Days)
        {
            return problem.WithRemedy($"Keep one of them, or add them up.");
        }

        return problem.WithRemedy($"A period's last day counts too, so end each one before the next starts.");
    }
}
