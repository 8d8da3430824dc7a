using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Collects what one pass through a sheet finds, in any format, and makes rows of its cells.</summary>
/// <param name="source">The file.</param>
/// <param name="isFirstLook">Whether only the first rows are wanted, to see what the sheet holds.</param>
internal sealed class RowBuilder(WorkbookSource source, bool isFirstLook)
{
    private readonly List<string> texts = [];
    private readonly List<StoredValue?> storedValues = [];
    private readonly bool[] isColumnHidden = new bool[Table.MostColumns];
    private readonly bool skipsHiddenColumns = source.Options.SkipsHidden.HasFlag(HiddenParts.Columns);
    private readonly MergedCells mergedCells = new();
    private long repeatedCells;

    /// <summary>A first look leaves formulas uncalculated, merges unread, and columns past the limit out.</summary>
    public bool IsFirstLook => isFirstLook;

    /// <summary>The last row that the sheet says it has.</summary>
    public long? LastRow { get; set; }

    /// <summary>The number of the row that is being read, from 1.</summary>
    public int RowNumber { get; private set; }

    /// <summary>Whether the row that is being read, or was finished last, is hidden.</summary>
    public bool IsRowHidden { get; private set; }

    /// <summary>The cells of that row that show another number than they hold, by their columns.</summary>
    public List<KeyValuePair<int, SheetCell>> MisleadingCells { get; } = [];

    /// <summary>The hidden columns that have held anything so far, from 0.</summary>
    public SortedSet<int> HiddenColumns { get; } = [];

    /// <summary>Starts a row. Each but the first needs the one before it to be finished.</summary>
    public void StartRow(int number, bool isHidden)
    {
        RowNumber = number;
        IsRowHidden = isHidden;
        MisleadingCells.Clear();
    }

    /// <summary>Notes that some columns, counted from 0, are hidden. It must come before their cells.</summary>
    public void HideColumns(int first, long count)
    {
        int start = Math.Clamp(first, 0, Table.MostColumns);
        isColumnHidden.AsSpan(start, (int)Math.Clamp(count, 0, Table.MostColumns - start)).Fill(true);
    }

    /// <summary>Notes a cell that is merged downwards. It must come before its top row is finished.</summary>
    public void Merge(int column, int firstRow, int lastRow)
    {
        if (!isFirstLook)
        {
            mergedCells.Add(column, firstRow, lastRow);
        }
    }

    /// <summary>Counts cells that the file does not spell out, since a few bytes could ask for billions.</summary>
    public void CountRepeated(long cells)
    {
        repeatedCells += cells;
        WorkbookLimits.CheckRepeatedCells(source.Name, repeatedCells);
    }

    /// <summary>Puts a cell into the row, with blanks for the cells that the sheet skips.</summary>
    public void Add(int column, SheetCell cell)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(column);
        bool isPastLimit = column >= Table.MostColumns;
        if (cell.Text == "" || (isPastLimit && isFirstLook))
        {
            return;
        }

        if (isPastLimit)
        {
            throw new UnreadableException(ColumnPastLimit(column + 1L));
        }

        if (isColumnHidden[column])
        {
            HiddenColumns.Add(column);
            if (skipsHiddenColumns)
            {
                return;
            }
        }

        Keep(column, cell);
    }

    /// <summary>The row, or null if it holds nothing.</summary>
    public Row? FinishRow()
    {
        if (texts.Count == 0)
        {
            return null;
        }

        var row = new Row(RowNumber, [.. texts]) { Stored = [.. storedValues] };
        texts.Clear();
        storedValues.Clear();
        return mergedCells.Fill(row);
    }

    private void Keep(int column, SheetCell cell)
    {
        while (texts.Count <= column)
        {
            texts.Add("");
            storedValues.Add(null);
        }

        texts[column] = cell.Text;
        storedValues[column] = cell.Stored;
        if (cell.OtherShown is not null && MisleadingCells.Count < Table.MostColumns)
        {
            MisleadingCells.Add(new(column, cell));
        }
    }

    private Diagnostic ColumnPastLimit(long number)
    {
        Phrase problem = $"column {Words.Count(number)} is past the limit of {Words.Count(Table.MostColumns)}.";
        return new Diagnostic("column-past-limit", problem)
            .PrefixedWithRow(source.Name, RowNumber)
            .WithValue("value", number)
            .WithValue("limit", Table.MostColumns)
            .WithRemedy($"Delete the columns that you do not need.");
    }
}
