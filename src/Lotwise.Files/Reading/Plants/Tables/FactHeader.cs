namespace Lotwise.Files.Reading.Plants;

/// <summary>The header of a table about a plant, which may take two rows or stand down the first column.</summary>
internal sealed class FactHeader(FactLayout layout, Headers headers) : TwoRowHeader
{
    /// <summary>In a table that is turned around, a row such as "from, 2027-01-04" seems to name two columns.</summary>
    private const int MostColumnsByChance = 2;

    /// <summary>The table without any frame, and with its whole header across.</summary>
    /// <exception cref="UnreadableException">It must be turned around, and is too large for that.</exception>
    public Table Complete(Table table)
    {
        table = Frames.Remove(table);
        int across = layout.CountColumns(table.Header, headers);
        return across > MostColumnsByChance ? Join(table) : TurnOrJoin(table, across);
    }

    protected override bool IsKnown(string name) =>
        IsPeriod(name) || Array.Exists(layout.Columns, column => column.Matches(name, headers));

    /// <summary>A period says more with its year than without.</summary>
    protected override int Score(string[] names)
    {
        int columns = layout.Columns.Count(column => Array.Exists(names, name => column.Matches(name, headers)));
        var periods = Array.FindAll(names, IsPeriod);
        return columns + periods.Length + periods.Count(name => PeriodLabel.Read(name) is not { Year: null });
    }

    private bool IsPeriod(string name) => layout.MayHavePeriodColumns && PeriodLabel.LooksLikeOne(name);

    /// <summary>A header that names few columns may be one of several that stand below each other.</summary>
    private Table TurnOrJoin(Table table, int across)
    {
        var rest = table.Records.GetEnumerator();
        List<Row> start = [];
        while (start.Count < Table.MostTitleRows && rest.MoveNext())
        {
            start.Add(rest.Current);
        }

        table = table with { Records = RowStream.Resume(start, rest) };
        List<Row> top =
        [
            .. table.Titles.SkipWhile(row => row.FilledWidth() < 2 || !IsKnown(row.Cells[0])),
            table.Header,
        ];
        if (!NamesMoreColumns(new TurnedRows([.. top, .. start]).Column(0), across))
        {
            return Join(table);
        }

        var turned = new TurnedRows(TurnedRows.Hold(top.Concat(table.Records), table.Name));
        return table with
        {
            Header = turned.Column(0) with { Number = 1 },
            Records = Enumerable.Range(1, Math.Max(0, turned.Width - 1)).Select(turned.Column),
            RowWord = "column",
        };
    }

    /// <summary>Periods under "month" are that column's values. Only under "item" are they headers.</summary>
    private bool NamesMoreColumns(Row column, int across)
    {
        bool hasItems = Array.Exists(column.Cells, cell => FactColumn.Item.Matches(cell, headers));
        return (hasItems || !layout.MayHavePeriodColumns) && layout.CountColumns(column, headers) > across;
    }
}
