using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>Writes what a schedule costs beside the ideal cycles: by item, and by component for all together.</summary>
internal static class ScheduleCosts
{
    /// <summary>It stands for the cost of a cycle that does not exist.</summary>
    private const string NoCycle = "none";

    public static void Write(TextBuffer output, IReadOnlyList<ScheduledItem> items)
    {
        if (items.Count > 1)
        {
            WriteItems(output, items);
            output.Line();
        }

        if (PlantRemarks.SharedBasis(items) is not { } basis)
        {
            output.Line("The costs are not added up, as their currencies or time units differ.");
            return;
        }

        WriteComponents(output, items, basis);
        WriteEmissions(output, items, basis.Unit);
        if (items is [{ Schedule: { Buyers.Count: 0, BuyerMaximumStock: > 0 } only }])
        {
            string highest = Words.Rounded(only.BuyerMaximumStock);
            Display.Paragraph(output, $"The buyer holds at most {highest} units after a delivery.");
        }
    }

    private static void WriteItems(TextBuffer output, IReadOnlyList<ScheduledItem> items)
    {
        var sharedBasis = PlantRemarks.SharedBasis(items);
        List<string[]> rows = [Header(sharedBasis is { } basis ? Words.Capital(Describe(basis)) : "Item")];
        foreach (var item in items)
        {
            string[] row = Row(item.ShortLabel, [item], costs => costs.Subtotal);
            rows.Add(sharedBasis is null ? [.. row, Describe(PlantRemarks.BasisOf(item))] : row);
        }

        Display.Grid(output, "LRRL", rows);
    }

    private static void WriteComponents(TextBuffer output, IReadOnlyList<ScheduledItem> items, CostBasis basis)
    {
        List<string[]> rows = [Header(Words.Capital(Describe(basis)))];
        rows.AddRange(RowsOf(CostParts.All, items));
        rows.Add(Row("Total", items, costs => costs.Subtotal));

        List<string[]> charges = [.. RowsOf(CostParts.Others, items)];
        if (charges.Count > 0)
        {
            rows.AddRange(charges);
            rows.Add(Row("Total with these", items, costs => costs.Total));
        }

        Display.Grid(output, "LRR", rows);
    }

    private static void WriteEmissions(TextBuffer output, IReadOnlyList<ScheduledItem> items, TimeUnit unit)
    {
        double emissions = items.Sum(item => item.Schedule.Emissions?.Total ?? 0);
        if (emissions > 0)
        {
            output.Line($"The emissions are {Words.Rounded(emissions)} per {unit.Word()}.");
        }
    }

    private static string Describe(CostBasis basis) =>
        Display.Safe($"{basis.Currency ?? "cost"} per {basis.Unit.Word()}");

    private static string[] Header(string title) => [title, "This schedule", "Ideal cycle"];

    /// <summary>A row for each component that costs anything.</summary>
    private static IEnumerable<string[]> RowsOf(CostPart[] parts, IReadOnlyList<ScheduledItem> items)
    {
        foreach (var part in parts)
        {
            if (items.Any(item => Has(item.Schedule.Costs, part) || Has(item.Schedule.Cycle.Costs, part)))
            {
                yield return Row(part.Name, items, part.Of);
            }
        }
    }

    private static bool Has(CostBreakdown? costs, CostPart part) => costs is not null && part.Of(costs) != 0;

    private static string[] Row(string name, IReadOnlyList<ScheduledItem> items, Func<CostBreakdown, double> amountOf)
    {
        string scheduled = Sum(items.Select(item => item.Schedule.Costs), amountOf);
        string ideal = Sum(items.Select(item => item.Schedule.Cycle.Costs), amountOf);
        return [name, scheduled, ideal];
    }

    /// <summary>The sum of an amount. With one cost missing there is none, since it would seem too low.</summary>
    private static string Sum(IEnumerable<CostBreakdown?> allCosts, Func<CostBreakdown, double> amountOf)
    {
        double sum = 0;
        foreach (var costs in allCosts)
        {
            if (costs is null)
            {
                return NoCycle;
            }

            sum += amountOf(costs);
        }

        return Words.Money(sum);
    }
}
