using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>
/// Gathers a file's forecasts into one wide table, with a row for each item, buyer and kind. An item is left out whole
/// if any part of its forecast cannot be read.
/// </summary>
internal sealed class CleanForecast(Findings findings)
{
    private readonly OrderedDictionary<Series, List<Quantity>> quantities = [];
    private readonly HashSet<string> refusedItems = new(SameLabel.Comparer);

    /// <summary>All items share a few periods, so each is named only once.</summary>
    private readonly Dictionary<DayRange, string> columnOfPeriod = [];

    /// <summary>Leaves an item out. The caller says why.</summary>
    public void Refuse(string item) => refusedItems.Add(item);

    /// <summary>Adds the periods that stand within an item.</summary>
    public void Add(string item, string buyer, IReadOnlyList<ForecastPeriod> periods)
    {
        foreach (var period in periods)
        {
            var days = new DayRange(period.From, period.To);
            Add(new(item, buyer, Fields.Demand), days, period.Demand);
            Add(new(item, buyer, Fields.Returns), days, period.Returns);
        }
    }

    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public void Read(FactTable table, ReadContext context, DateOnly start)
    {
        new Plants.ForecastReader(table, context) { TakeEntries = Add }.Read(start);
        foreach (var item in context.Items.Items)
        {
            item.Problems.ForEach(problem => Refuse(item.Name, problem));
        }
    }

    public CleanTable ToTable(string name)
    {
        foreach (var (series, entries) in quantities)
        {
            CheckOverlaps(series, entries, name);
        }

        var readable = quantities.Where(pair => !refusedItems.Contains(pair.Key.Item));
        return new(name, ["item", "buyer", "kind"], [.. readable.Select(pair => RowOf(pair.Key, pair.Value))]);
    }

    private void Add(ItemFacts item, string buyer, BuyerForecast forecast)
    {
        forecast.Demand.ForEach(entry => Add(new(item.Name, buyer, Fields.Demand), entry.Days, entry.Quantity));
        forecast.Returns.ForEach(entry => Add(new(item.Name, buyer, Fields.Returns), entry.Days, entry.Quantity));
    }

    private void Add(Series series, DayRange days, double? units)
    {
        if (units is null)
        {
            return;
        }

        if (!quantities.TryGetValue(series, out var entries))
        {
            entries = [];
            quantities[series] = entries;
        }

        entries.Add(new(days, units.Value));
    }

    private void Refuse(string item, Diagnostic problem)
    {
        Refuse(item);
        findings.Refuse(problem.WithValue("item", item), $"The forecast of {Words.Quote(item)} stays as it was. ");
    }

    /// <summary>Each source has been checked by itself, but an item may have a forecast in both.</summary>
    private void CheckOverlaps(Series series, List<Quantity> entries, string file)
    {
        entries.Sort((one, other) => one.Days.First.CompareTo(other.Days.First));
        for (int index = 1; index < entries.Count; index++)
        {
            if (entries[index].Days.First <= entries[index - 1].Days.Last)
            {
                Phrase problem = $"the {series.Kind.Name} for {entries[index].Days.ToString()} is given twice.";
                var overlap = new Diagnostic("periods-overlap", problem).PrefixedWithFile(file);
                Refuse(series.Item, overlap.WithRemedy($"Keep one of them, or add them up."));
                return;
            }
        }
    }

    private CleanRow RowOf(Series series, List<Quantity> entries)
    {
        Dictionary<string, string> cells = new() { ["item"] = series.Item, ["kind"] = series.Kind.Name };
        if (series.Buyer != "")
        {
            cells["buyer"] = series.Buyer;
        }

        foreach (var (days, units) in entries)
        {
            cells[ColumnOf(days)] = Words.Shortest(units);
        }

        return new(cells);
    }

    private string ColumnOf(DayRange days)
    {
        if (!columnOfPeriod.TryGetValue(days, out string? column))
        {
            column = $"{Dates.Write(days.First)}..{Dates.Write(days.Last)}";
            columnOfPeriod[days] = column;
        }

        return column;
    }

    private sealed record Series(string Item, string Buyer, Field Kind);

    private sealed record Quantity(DayRange Days, double Units);
}
