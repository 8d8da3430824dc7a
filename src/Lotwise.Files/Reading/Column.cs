using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A column of the input.</summary>
/// <param name="Name">Its header as typed.</param>
/// <param name="Field">The field that it holds, or null if it is only carried through.</param>
/// <param name="Style">How its numbers are written.</param>
/// <param name="Problem">Why a row with a value in it cannot be solved, or null.</param>
public sealed record Column(string Name, Field? Field, NumberStyle Style = default, Diagnostic? Problem = null)
{
    /// <summary>Whether its value comes from <c>--set</c>, not from the file.</summary>
    public bool IsSet { get; init; }

    /// <summary>The unit that its header gives to values that have none of their own.</summary>
    public Unit Unit { get; init; }

    /// <summary>The place of the first column that holds a field, or -1 if none does.</summary>
    public static int IndexOf(Column[] columns, Field field) =>
        Array.FindIndex(columns, column => column.Field == field);

    /// <summary>The number that a row has in this column.</summary>
    /// <param name="row">The row.</param>
    /// <param name="index">The place of this column among all.</param>
    public Typed Read(Row row, int index)
    {
        // A workbook's own numbers are exact, however the text around them is written.
        if (!IsSet && row.Stored?[index]?.Exact is { } exact)
        {
            return NumberStyle.Usual.Read(exact);
        }

        return Style.Read(row.Cells[index]);
    }

    /// <summary>Reads a cell of text that is a number and nothing more, under a header without a unit.</summary>
    internal bool TryReadPlain(Row row, int index, out double value)
    {
        value = 0;
        return row.Stored is null && Unit == default && Style.TryReadPlain(row.Cells[index], out value);
    }
}
