using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// What a list of results adds up to. Results are added in input order, so that the sums round the same way on every
/// run.
/// </summary>
public sealed partial class Tally
{
    private static readonly Status[] Statuses = [Status.Optimal, Status.Feasible, Status.Infeasible, Status.Invalid];

    private readonly long[] itemsByStatus = new long[Statuses.Length];

    private CostBasis? firstBasis;
    private bool basesDiffer;
    private double totalCost;
    private double widestGap;

    private long schedules;
    private long schedulesThatRunShort;

    public long Items { get; private set; }

    /// <summary>The items that have a warning.</summary>
    public long Warnings { get; private set; }

    /// <summary>The items whose plans are proven optimal.</summary>
    public long Proven => Count(Status.Optimal);

    public long WithoutPlan => Count(Status.Infeasible) + Count(Status.Invalid);

    /// <summary>The basis of the plans' costs, or null if there is no plan or their bases differ.</summary>
    public CostBasis? Basis => basesDiffer ? null : firstBasis;

    public LineLoads Lines { get; } = new();

    /// <summary>Which lines the cycles overload.</summary>
    public IEnumerable<Diagnostic> LineWarnings => Lines.Overloads();

    public void Add(Entry entry)
    {
        Items++;
        itemsByStatus[(int)entry.Status]++;
        if (entry.Warning is not null)
        {
            Warnings++;
        }

        if (entry.Line is { } line)
        {
            Lines.Add(line, entry.Load);
        }

        if (entry.Status is Status.Optimal or Status.Feasible)
        {
            AddPlan(entry);
        }

        if (entry.RunsShort is { } runsShort)
        {
            AddSchedule(runsShort);
        }
    }

    /// <summary>The totals in a few sentences.</summary>
    public override string ToString()
    {
        if (Items == 0)
        {
            return "No items.";
        }

        List<string> sentences = [DescribeStatuses()];
        if (firstBasis is { } basis)
        {
            sentences.Add(DescribeCosts(basis));
        }

        return string.Join(' ', sentences);
    }

    /// <summary>The totals as a sheet of a workbook.</summary>
    public Sheet Summary() =>
        new("Summary", [new("figure", Width: 44), new("value", Look.Count, Width: 18)], [.. SummaryRows()]);

    private long Count(Status status) => itemsByStatus[(int)status];

    private void AddPlan(Entry entry)
    {
        var first = firstBasis ?? entry.Basis;
        firstBasis = first;
        basesDiffer = basesDiffer || !first.Matches(entry.Basis);
        totalCost += entry.TotalCost;
        widestGap = Math.Max(widestGap, entry.Gap);
    }

    private void AddSchedule(bool runsShort)
    {
        schedules++;
        if (runsShort)
        {
            schedulesThatRunShort++;
        }
    }

    private string DescribeStatuses()
    {
        List<string> counts = [];
        foreach (var status in Statuses)
        {
            if (Count(status) > 0)
            {
                counts.Add($"{Words.Count(Count(status))} {Describe(status)}");
            }
        }

        return $"{Words.Count(Items, "item", "items")}: {string.Join(", ", counts)}.";
    }

    private string Describe(Status status) =>
        status switch
        {
            Status.Optimal => "proven optimal",
            Status.Feasible => $"feasible (gap at most {Words.Percent(widestGap)})",
            _ => ResultColumns.Word(status),
        };

    private string DescribeCosts(CostBasis basis)
    {
        if (basesDiffer)
        {
            return "Costs are not added up, as their currencies or time units differ.";
        }

        return $"Total cost of the plans: {Display.Rate(totalCost, basis.Currency, basis.Unit)}.";
    }

    private IEnumerable<object?[]> SummaryRows()
    {
        yield return ["Items", Items];
        foreach (var status in Statuses)
        {
            yield return [$"Items that are {ResultColumns.Word(status)}", Count(status)];
        }

        yield return ["Items with a warning", Warnings];
        if (schedules > 0)
        {
            yield return ["Items that run short", schedulesThatRunShort];
        }

        yield return TotalCostRow();
    }

    private object?[] TotalCostRow()
    {
        const string Name = "Total cost of the plans";
        if (Basis is not { } basis)
        {
            return [Name, basesDiffer ? "units differ" : null];
        }

        string currency = basis.Currency is null ? "" : $", in {basis.Currency}";
        return [$"{Name}{currency} per {basis.Unit.Word()}", new StoredValue(totalCost, NumberFormats.Money)];
    }
}
