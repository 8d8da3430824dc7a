using Lotwise.Files.Reading;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>Puts a line's rows into the form in which the readers take a file's tables.</summary>
internal static class LineTables
{
    private static readonly Column[] ItemColumns =
    [
        .. Columns.Of(PlantTable.Items).Select(name => new Column(name, Columns.FieldOf(name), NumberStyle.Usual)),
    ];

    private static readonly string[] ForecastHeader =
    [
        Columns.Item,
        Columns.Buyer,
        Columns.Kind,
        Columns.From,
        Columns.To,
        Columns.Quantity,
    ];

    /// <summary>An event that is done still counts, until the stocks of a new day hold it.</summary>
    private static readonly string[] FirmHeader =
    [
        .. Columns.Of(PlantTable.Firm).Where(column => !Columns.IsOnlyForPeople(column)),
    ];

    public static Input Items(LineInput line)
    {
        var rows = line.Items.ConvertAll(RowOf);
        return new(PlantTable.Items.SheetName(), ItemColumns, rows, rows, RowWord: "row");
    }

    /// <summary>The forecast, the firm events and the line's own calendar. A row's number is its id.</summary>
    public static Table[] Others(LineInput line)
    {
        string[] linesHeader = [.. Columns.Of(PlantTable.Lines)];
        var forecast = line.Items.SelectMany(item => item.Forecast).SelectMany(PeriodsOf);
        var firm = line.Items.SelectMany(item => item.Firm).Select(row => RowOf(row, FirmHeader));
        return
        [
            TableOf(PlantTable.Forecast, ForecastHeader, forecast),
            TableOf(PlantTable.Firm, FirmHeader, firm),
            TableOf(PlantTable.Lines, linesHeader, line.Rows.Select(row => RowOf(row, linesHeader))),
        ];
    }

    /// <summary>The readers take a point for the decimal mark where commas stand between the cells.</summary>
    private static Table TableOf(PlantTable table, string[] header, IEnumerable<Row> rows) =>
        new(table.SheetName(), new Row(Number: 0, header), rows, Delimiter: ',', EstimatedRows: null);

    /// <summary>An item's rows are numbered from 1, which is how a message tells its buyers apart.</summary>
    private static Row RowOf(ItemInput item)
    {
        Row[] buyers = [.. item.Rows.Select((row, index) => new Row(index + 1, CellsOf(row)))];
        return buyers[0] with { More = buyers[1..] };

        static string[] CellsOf(TableRow row) => Array.ConvertAll(ItemColumns, column => row[column.Name]);
    }

    private static Row RowOf(TableRow row, string[] header) =>
        new(row.Id, Array.ConvertAll(header, column => row[column]));

    private static IEnumerable<Row> PeriodsOf(TableRow row)
    {
        foreach (var (column, quantity) in row.Cells.OrderBy(cell => cell.Key, StringComparer.Ordinal))
        {
            if (PeriodColumn.Parse(column) is { } period)
            {
                string from = CellText.Of(period.From);
                string to = CellText.Of(period.To);
                yield return new(
                    row.Id,
                    [row[Columns.Item], row[Columns.Buyer], row[Columns.Kind], from, to, quantity]
                );
            }
        }
    }
}
