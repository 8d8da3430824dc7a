namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Streams the rows of a sheet that hold anything.</summary>
internal sealed class SheetReader(Workbook workbook, SheetEntry sheet)
{
    /// <summary>The last row that the sheet says it has. It is known once a row has been read.</summary>
    public long? LastRow { get; private set; }

    /// <summary>
    /// A look at the rows among which the header must be. It neither verifies the sheet nor calculates, since the
    /// sheet may turn out not to be needed.
    /// </summary>
    public List<Row> Start() => [.. Parse(isFirstLook: true).Take(Table.MostTitleRows + 1)];

    /// <summary>All rows. A cell that is merged downwards stands for every row that it covers.</summary>
    public IEnumerable<Row> Rows()
    {
        var archive = workbook.Archive;
        var mergedCells = archive.Guarded(() => MergedCells.Read(archive, sheet));
        foreach (var row in Parse(isFirstLook: false))
        {
            yield return mergedCells.Fill(row);
        }
    }

    private IEnumerable<Row> Parse(bool isFirstLook)
    {
        var archive = workbook.Archive;
        using var xml = archive.Guarded(() => archive.OpenPart(sheet.Part));
        var parser = new SheetParser(xml, workbook, sheet, isFirstLook);
        Func<Row?> readRow = parser.ReadRow;
        while (archive.Guarded(readRow) is { } row)
        {
            LastRow = parser.LastRow;
            yield return row;
        }
    }
}
