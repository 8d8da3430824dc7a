using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads the quantities of a table, in the style of numbers that the table shows.</summary>
internal sealed class Quantities
{
    private readonly FactTable table;
    private readonly Column column;

    private Quantities(FactTable table, NumberStyle style)
    {
        this.table = table;
        column = new Column("", Field: null, style);
    }

    /// <param name="table">The table.</param>
    /// <param name="columns">The places of the columns that hold quantities.</param>
    /// <param name="decimalMark">The decimal mark that the user has named, if any.</param>
    public static Quantities Of(FactTable table, IReadOnlyList<int> columns, char? decimalMark)
    {
        if (decimalMark is not null)
        {
            return new(table, new NumberStyle(decimalMark, PointIsUsual: false));
        }

        // Where the decimal mark is a comma, spreadsheets separate cells with something else.
        bool pointIsUsual = table.Delimiter == ',';
        var numbers = table.Rows.Where(row => row.Problem is null).SelectMany(row => NumbersAsText(row, columns));
        return new(table, NumberStyle.Of(numbers, pointIsUsual));
    }

    /// <summary>The quantity in a cell, or null if the cell is blank or the index is -1.</summary>
    /// <exception cref="UnreadableException">The cell holds no quantity.</exception>
    public double? Read(Row row, int index)
    {
        if (!row.HasValue(index))
        {
            return null;
        }

        var typed = column.Read(row, index);
        if (Objection(typed) is not { } why)
        {
            return typed.Value;
        }

        var refusal = table.Refuse("invalid-quantity", row, index, why);
        throw new UnreadableException(refusal.WithRemedy($"Enter a number of units."));
    }

    /// <summary>Whether a text is a quantity where a point is the usual decimal mark.</summary>
    public static bool IsPlain(string text) => Objection(NumberStyle.Usual.Read(text)) is null;

    private static IEnumerable<string> NumbersAsText(Row row, IReadOnlyList<int> columns) =>
        columns.Where(index => row.HasValue(index) && row.Stored?[index] is null).Select(index => row.Cells[index]);

    private static Phrase? Objection(Typed typed)
    {
        if (typed.Problem is not null)
        {
            return typed.Problem;
        }

        bool countsUnits = typed.Unit is null || Unit.Parse(typed.Unit, Fields.Demand) is { Days: 0, IsPercent: false };
        if (typed.IsPercent || !countsUnits)
        {
            return $"which is not a plain quantity";
        }

        if (double.IsNaN(typed.Value))
        {
            return $"which is not a number";
        }

        if (typed.Value < 0)
        {
            return $"which is negative";
        }

        if (!double.IsFinite(typed.Value) || typed.Value > SizeLimits.LargestAmount)
        {
            return $"which is past the limit of {Words.Shortest(SizeLimits.LargestAmount)}";
        }

        return null;
    }
}
