using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Recognises rows of totals and subtotals, which are no items. It must see every row, in order.</summary>
public sealed class TotalRows(string file, Column[] columns, Action<Diagnostic> warn)
{
    private const int MostWarnings = 5;

    private readonly int demandColumn = Array.FindIndex(columns, column => column.Field == Fields.Demand);
    private readonly int itemColumn = Array.FindIndex(columns, column => column.Field == Fields.Item);
    private readonly int buyerColumn = Array.FindIndex(columns, column => column.Field == Fields.Buyer);
    private double sum,
        groupSum;
    private long items,
        namedItems,
        warnings;

    /// <summary>
    /// A row that is called a total is one if it lacks a value that every item needs, or if its demand is the sum or the average of those above.
    /// A row without a name is one if its demand is that sum and all items above have names. Otherwise an item may be called Total.
    /// </summary>
    public bool IsItem(Row row)
    {
        string label = Array.Find(row.Cells, cell => cell != "") ?? "";
        bool isNamed = itemColumn >= 0 && row.Cells[itemColumn] != "",
            isCalledTotal = IsTotal(label) || (isNamed && IsTotal(row.Cells[itemColumn]));
        double demand =
            demandColumn >= 0 && row.Cells[demandColumn] != ""
                ? columns[demandColumn].Read(row, demandColumn).Value
                : 0;
        bool isSum =
            demand > 0 && (Math.Abs(demand - sum) <= 1e-4 * sum || Math.Abs(demand - groupSum) <= 1e-4 * groupSum);
        if (
            isCalledTotal
                ? isSum
                    || Math.Abs((demand * items) - sum) < 1e-3 * sum
                        && label.StartsWith("av", StringComparison.OrdinalIgnoreCase)
                    || Lacks(row)
                : isSum
                    && !isNamed
                    && (buyerColumn < 0 || row.Cells[buyerColumn] == "")
                    && items > 1
                    && namedItems == items
        )
        {
            groupSum = 0;
            Warn(row, "it is a row of totals, and is left out.");
            return false;
        }

        if (isCalledTotal)
        {
            Warn(
                row,
                $"{Words.Quote(label)} is planned as an item, since its demand is not the sum of the rows above. If it is a total, remove it."
            );
        }

        (sum, groupSum, items, namedItems) = (
            sum + demand,
            groupSum + demand,
            items + 1,
            namedItems + (isNamed ? 1 : 0)
        );
        return true;
    }

    private static bool IsTotal(string label) =>
        label.Length is > 1 and <= 60
        && label.AsSpan().TrimEnd(": ") is var text
        && (
            IsTotalWord(text)
            || (
                text.Contains(' ')
                && (IsTotalWord(text[..text.IndexOf(' ')]) || IsTotalWord(text[(text.LastIndexOf(' ') + 1)..]))
            )
        );

    private static bool IsTotalWord(ReadOnlySpan<char> word) =>
        word.Length is > 1 and <= 14
        && !char.IsAsciiDigit(word[^1])
        && word.ToString().ToUpperInvariant()
            is "TOTAL"
                or "TOTALS"
                or "SUBTOTAL"
                or "SUB-TOTAL"
                or "SUM"
                or "SUMME"
                or "GESAMT"
                or "GESAMTSUMME"
                or "GESAMTERGEBNIS"
                or "AVERAGE"
                or "ERGEBNIS"
                or "TOTAAL"
                or "TOTALE"
                or "TOTALT"
                or "SUMA"
                or "SUMMA"
                or "ИТОГО"
                or "合計"
                or "合计";

    private bool Lacks(Row row) =>
        columns.Where((column, index) => column.Field is { Required: true } && row.Cells[index] == "").Any();

    private void Warn(Row row, string warning)
    {
        if (++warnings <= MostWarnings)
        {
            warn.Say(
                $"{file}, row {row.Number}: {warning}{(warnings == MostWarnings ? " Further totals are not listed." : "")}"
            );
        }
    }
}
