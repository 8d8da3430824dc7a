namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Streams the rows of a sheet that hold anything.</summary>
internal sealed class SheetReader(Workbook workbook, SheetEntry sheet)
{
    private readonly FormatCache formats = new();

    /// <summary>The last row that the sheet says it has. It is known once its <see cref="Start"/> is read.</summary>
    public long? LastRow => workbook.LastRowOf(sheet);

    /// <summary>
    /// A look at the rows among which the header must be. It neither verifies the sheet nor calculates, since the
    /// sheet may turn out not to be needed.
    /// </summary>
    public List<Row> Start() => workbook.FirstRows(sheet);

    /// <summary>The same rows with their formulas calculated and their merged cells filled in.</summary>
    public List<Row> FullStart() => [.. Parse(NewBuilder()).Take(Table.MostTitleRows + 1)];

    /// <summary>All rows, for a sheet in which any column may count.</summary>
    /// <inheritdoc cref="RowsBelow" path="/remarks"/>
    public IEnumerable<Row> Rows() => RowsBelow(new Row(0, []), isUsed: _ => true, codeColumn: -1);

    /// <summary>The rows below a header.</summary>
    /// <remarks>
    /// A cell that is merged downwards stands for every row that it covers. What is read, though the sheet does not
    /// show it, is named in warnings.
    /// </remarks>
    /// <param name="header">The header. It is read even if it is hidden.</param>
    /// <param name="isUsed">Tells by its header whether a column takes part in the plan.</param>
    /// <param name="codeColumn">The column of the items' codes, or -1.</param>
    public IEnumerable<Row> RowsBelow(Row header, Func<string, bool> isUsed, int codeColumn)
    {
        var builder = NewBuilder();
        var unseen = new UnseenCells(workbook.Source with { Name = workbook.NameOf(sheet) }, header, isUsed);
        foreach (var row in Parse(builder))
        {
            if (row.Number > header.Number && unseen.Keeps(builder))
            {
                RestoreCode(row, codeColumn);
                yield return row;
            }
        }

        unseen.WarnOfHidden(builder.HiddenColumns);
    }

    private RowBuilder NewBuilder() => new(workbook.Source, isFirstLook: false);

    private IEnumerable<Row> Parse(RowBuilder builder)
    {
        using var rows = workbook.Parse(sheet, builder).GetEnumerator();
        Func<bool> moveNext = rows.MoveNext;
        while (WorkbookDamage.Guarded(workbook.Name, moveNext))
        {
            yield return rows.Current;
        }
    }

    /// <summary>As a number 10.10 is 10.1, but as a code it is not.</summary>
    private void RestoreCode(Row row, int column)
    {
        var stored = column >= 0 && column < row.Cells.Length ? row.Stored?[column] : null;
        if (stored is { Value: double number, Format: { } code } && !double.IsInteger(number))
        {
            row.Cells[column] = formats.Of(code).ShowAsCode(number) ?? row.Cells[column];
        }
    }
}
