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

    /// <summary>The forecast that JSON gives for the item as a whole, beside those of several buyers.</summary>
    public string ItemForecast { get; init; } = "";

    /// <summary>A row for each buyer.</summary>
    public IReadOnlyList<Row> Buyers => [this, .. More];

    /// <summary>Says how the row was split into cells, if it could have been meant in another way.</summary>
    internal Diagnostic? Doubt { get; init; }

    /// <summary>The same row, cut or filled up with blanks.</summary>
    public Row Resized(int width)
    {
        if (Cells.Length == width)
        {
            return this;
        }

        string[] cells = Cells;
        Array.Resize(ref cells, width);
        int keptCells = Math.Min(width, Cells.Length);
        cells.AsSpan(keptCells).Fill("");

        var stored = Stored;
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

    /// <summary>The first cell that is not blank, or an empty text if all are.</summary>
    internal string FirstText() => Array.Find(Cells, cell => cell != "") ?? "";

    /// <summary>The number of cells, without the blank ones at the end.</summary>
    internal int FilledWidth()
    {
        int width = Cells.Length;
        while (width > 0 && Cells[width - 1] == "")
        {
            width--;
        }

        return width;
    }

    /// <summary>Whether a column's cell holds anything. The index -1 stands for a missing column.</summary>
    internal bool HasValue(int column) => column >= 0 && Cells[column] != "";
}
