using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>One item as it was typed.</summary>
/// <param name="Number">Its row in a table, as a spreadsheet counts, or its place in a JSON list.</param>
/// <param name="Cells">A text for each column; empty for "not given".</param>
/// <param name="Problem">What is wrong with the row as a whole, or null.</param>
public sealed record Row(int Number, string[] Cells, Diagnostic? Problem = null)
{
    /// <summary>What else is wrong with the row as a whole, after its <see cref="Problem"/>.</summary>
    public IReadOnlyList<Diagnostic> FurtherProblems { get; init; } = [];

    /// <summary>For a workbook's row, the cells that are not text.</summary>
    public StoredValue?[]? Stored { get; init; }

    /// <summary>The rows of the item's further buyers.</summary>
    public IReadOnlyList<Row> More { get; init; } = [];

    /// <summary>A row for each buyer.</summary>
    public IReadOnlyList<Row> Buyers => [this, .. More];

    /// <summary>The same row, cut or filled up with blanks.</summary>
    public Row Resized(int width)
    {
        var (cells, stored) = (Cells, Stored);
        if (cells.Length == width)
        {
            return this;
        }

        Array.Resize(ref cells, width);
        cells.AsSpan(Math.Min(width, Cells.Length)).Fill("");
        if (stored is not null)
        {
            Array.Resize(ref stored, width);
        }

        return this with
        {
            Cells = cells,
            Stored = stored,
        };
    }
}

/// <summary>A number, date or truth value as a workbook holds it.</summary>
/// <param name="Value">The value.</param>
/// <param name="Format">Its number format, or null for the general one.</param>
/// <param name="Exact">A number with all its digits and a decimal point, and the unit that its format shows.</param>
public sealed record StoredValue(object Value, string? Format = null, string? Exact = null);
