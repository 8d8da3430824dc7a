using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The sheets of a file, whatever its format. <see cref="WorkbookFile"/> opens one.</summary>
public abstract class Workbook
{
    private readonly Dictionary<SheetEntry, List<Row>> firstRows = [];
    private readonly Dictionary<SheetEntry, long?> lastRows = [];
    private long cellsOfFirstRows;

    private protected Workbook(WorkbookSource source) => Source = source;

    /// <summary>The sheets with cells, in the order of their tabs.</summary>
    public List<SheetEntry> Sheets { get; } = [];

    /// <summary>What to call the file in messages.</summary>
    internal string Name => Source.Name;

    internal WorkbookSource Source { get; }

    /// <summary>The sheet with a name, in any case, or null.</summary>
    internal SheetEntry? Named(string name) =>
        Sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>What to call a sheet in messages.</summary>
    internal string NameOf(SheetEntry sheet) => Sheets.Count > 1 ? $"{Name}, sheet {Words.Quote(sheet.Name)}" : Name;

    /// <summary>Streams the rows of a sheet that hold anything, as a builder finishes them.</summary>
    internal abstract IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder);

    /// <inheritdoc cref="SheetReader.Start"/>
    internal List<Row> FirstRows(SheetEntry sheet)
    {
        if (!firstRows.TryGetValue(sheet, out var rows))
        {
            rows = WorkbookDamage.Guarded(Name, () => TakeFirstRows(ParseAndNoteLastRow));
            firstRows[sheet] = rows;
        }

        return [.. rows];

        IEnumerable<Row> ParseAndNoteLastRow(RowBuilder builder)
        {
            foreach (var row in Parse(sheet, builder))
            {
                lastRows[sheet] = builder.LastRow;
                yield return row;
            }
        }
    }

    /// <inheritdoc cref="SheetReader.LastRow"/>
    internal long? LastRowOf(SheetEntry sheet) => lastRows.GetValueOrDefault(sheet);

    /// <summary>Adds a sheet. Where all sheets are in one stream, its first rows are read while it is passed.</summary>
    private protected void AddSheet(SheetEntry sheet, List<Row>? start = null)
    {
        WorkbookLimits.CheckSheets(Name, Sheets.Count + 1);
        Sheets.Add(sheet);
        if (start is not null)
        {
            firstRows[sheet] = start;
        }
    }

    private protected List<Row> TakeFirstRows(Func<RowBuilder, IEnumerable<Row>> parse)
    {
        List<Row> rows = [.. parse(new RowBuilder(Source, isFirstLook: true)).Take(Table.MostTitleRows + 1)];
        cellsOfFirstRows += rows.Sum(row => row.Cells.Length);
        WorkbookLimits.CheckFirstRows(Name, cellsOfFirstRows);
        return rows;
    }
}
