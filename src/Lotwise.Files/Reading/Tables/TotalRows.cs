using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Recognises rows of totals and subtotals, which are no items. It must see every row, in order.</summary>
/// <remarks>
/// A row that is called a total is one if it lacks a value that every item needs, or if its demand is the sum or the
/// average of those above. Otherwise it is an item that happens to be called Total. A row without a name is a total if
/// its demand is that sum and all items above have names.
/// </remarks>
internal sealed class TotalRows(string file, Column[] columns, Action<Diagnostic> warn)
{
    private const int MostWarnings = 5;

    /// <summary>A total may have been saved as it was shown, rounded. These are relative tolerances.</summary>
    private const double SumTolerance = 1e-4;
    private const double AverageTolerance = 1e-3;

    private readonly int demandColumn = Column.IndexOf(columns, Fields.Demand);
    private readonly int itemColumn = Column.IndexOf(columns, Fields.Item);
    private readonly int buyerColumn = Column.IndexOf(columns, Fields.Buyer);

    private double totalDemand;
    private double demandSinceLastTotal;
    private long itemCount;
    private bool allItemsAreNamed = true;
    private int warningCount;

    /// <summary>Whether the next row of the table is an item.</summary>
    public bool IsItem(Row row)
    {
        string label = row.FirstText();
        bool isNamed = row.HasValue(itemColumn);
        bool isCalledTotal = TotalLabels.IsTotal(label) || (isNamed && TotalLabels.IsTotal(row.Cells[itemColumn]));
        double demand = DemandOf(row);

        bool isTotal = isCalledTotal ? BearsOutLabel(row, label, demand) : IsUnnamedTotal(row, demand);
        if (isTotal)
        {
            demandSinceLastTotal = 0;
            Warn(row, new Diagnostic("total-left-out", $"it is a row of totals, and is left out."));
            return false;
        }

        if (isCalledTotal)
        {
            Warn(row, PlannedAsItem(label));
        }

        totalDemand += demand;
        demandSinceLastTotal += demand;
        itemCount++;
        allItemsAreNamed &= isNamed;
        return true;
    }

    private static bool Matches(double demand, double sum) => Math.Abs(demand - sum) <= SumTolerance * sum;

    private static Diagnostic PlannedAsItem(string label)
    {
        Phrase problem =
            $"{Words.Quote(label)} is planned as an item, since its demand is not the sum of the rows above.";
        return new Diagnostic("total-planned-as-item", problem)
            .WithValue("value", label)
            .WithRemedy($"If it is a total, remove it.");
    }

    private double DemandOf(Row row) =>
        row.HasValue(demandColumn) ? columns[demandColumn].Read(row, demandColumn).Value : 0;

    private bool BearsOutLabel(Row row, string label, double demand) =>
        IsSum(demand)
        || (TotalLabels.IsAverage(label) && IsAverage(demand))
        || LacksRequiredValue(row)
        || Array.Exists(row.Cells, UnsavedFormula.Is);

    private bool IsUnnamedTotal(Row row, double demand)
    {
        bool isUnnamed = !row.HasValue(itemColumn) && !row.HasValue(buyerColumn);
        return isUnnamed && itemCount > 1 && allItemsAreNamed && IsSum(demand);
    }

    /// <summary>Whether a demand is the total of all items above, or the subtotal of the latest.</summary>
    private bool IsSum(double demand) =>
        demand > 0 && (Matches(demand, totalDemand) || Matches(demand, demandSinceLastTotal));

    private bool IsAverage(double demand) =>
        Math.Abs((demand * itemCount) - totalDemand) < AverageTolerance * totalDemand;

    private bool LacksRequiredValue(Row row)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index].Field is { IsRequired: true } && !row.HasValue(index))
            {
                return true;
            }
        }

        return false;
    }

    private void Warn(Row row, Diagnostic warning)
    {
        if (warningCount == MostWarnings)
        {
            return;
        }

        warningCount++;
        if (warningCount == MostWarnings)
        {
            warning = warning.WithRemedy($"Further totals are not listed.");
        }

        warn(warning.PrefixedWithRow(file, row.Number));
    }
}
