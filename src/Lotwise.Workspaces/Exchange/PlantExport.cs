using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Writes a whole plant as the workbook that a schedule reads, and that an import takes back.</summary>
public static class PlantExport
{
    internal const string PreviousSheet = "Previous";
    private const int DateWidth = 22;

    private static readonly SheetColumn[] PreviousColumns =
    [
        new(Columns.Item, Width: 24),
        new(Columns.Event, Width: 18),
        new(Columns.Kind, Width: 18),
        new(Columns.Start, Look.Date),
        new(Columns.End, Look.Date),
        new(Columns.Quantity, Look.Number),
        new("batches", Look.Count),
        new(Columns.Buyer),
        new("firm"),
        new(Columns.EventId, Width: 28),
    ];

    /// <param name="output">Takes the .xlsx file.</param>
    /// <param name="data">The plant.</param>
    /// <param name="schedule">The scheduled events, by the names of their items.</param>
    public static void Write(
        Stream output,
        PlantData data,
        IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>> schedule
    )
    {
        var items = new ItemList(data);
        var forecast = ForecastSheet.Of(data);
        WorkbookWriter.Write(
            output,
            ItemSheet(items),
            SheetOf(PlantTable.Forecast, forecast.Columns, forecast.Rows.Select(row => row.Cells)),
            SheetOf(data, PlantTable.Firm),
            SheetOf(data, PlantTable.Lines),
            SheetOf(data, PlantTable.Holidays),
            new Sheet(PreviousSheet, PreviousColumns, PreviousRows(items, schedule)),
            SheetOf(data, PlantTable.Settings),
            SheetOf(data, PlantTable.Mappings)
        );
    }

    private static Sheet ItemSheet(ItemList items)
    {
        List<IReadOnlyDictionary<string, string>> rows =
        [
            .. items.All.SelectMany(item => item).Select(row => row.Cells),
        ];
        var used = rows.SelectMany(cells => cells.Keys).ToHashSet();
        var fields = Fields.All.Where(field =>
            field == Fields.Item || Template.IsEssential(field) || used.Contains(field.Name)
        );
        return SheetOf(PlantTable.Items, [.. fields.Select(Template.ColumnOf)], rows);
    }

    private static Sheet SheetOf(PlantData data, PlantTable table) =>
        SheetOf(table, Columns.Of(table), data[table].Select(row => row.Cells));

    private static Sheet SheetOf(
        PlantTable table,
        IReadOnlyList<string> columns,
        IEnumerable<IReadOnlyDictionary<string, string>> rows
    ) => SheetOf(table, columns.Select(column => ColumnOf(table, column)).ToArray(), rows);

    private static Sheet SheetOf(
        PlantTable table,
        SheetColumn[] columns,
        IEnumerable<IReadOnlyDictionary<string, string>> rows
    )
    {
        var writers = Array.ConvertAll(columns, column => WriterOf(column.Name));
        return new(table.SheetName(), columns, rows.Select(CellsOf));

        object?[] CellsOf(IReadOnlyDictionary<string, string> texts) =>
            [.. columns.Select((column, index) => writers[index](texts.GetValueOrDefault(column.Name, "")))];
    }

    private static SheetColumn ColumnOf(PlantTable table, string name)
    {
        if (ForecastRows.IsPeriod(name))
        {
            return new(name, Look.Number);
        }

        var column = Template.ColumnOf(table.SheetName(), name);
        if (SheetCells.HoldsDates(name))
        {
            return column with { Look = Look.Number, Width = DateWidth };
        }

        return SheetCells.HoldsNumbers(name) ? column with { Look = Look.Number } : column;
    }

    private static Func<string, object> WriterOf(string column)
    {
        if (SheetCells.HoldsDates(column))
        {
            return SheetCells.Date;
        }

        return SheetCells.HoldsNumbers(column) ? SheetCells.Number : SheetCells.Text;
    }

    private static IEnumerable<object?[]> PreviousRows(
        ItemList items,
        IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>> schedule
    )
    {
        var eventsOfItem = schedule.ToLookup(pair => pair.Key, pair => pair.Value, SameLabel.Comparer);
        foreach (var item in items.All)
        {
            foreach (var entry in eventsOfItem[item.Key].SelectMany(events => events))
            {
                yield return RowOf(item.Key, entry);
            }
        }
    }

    private static object?[] RowOf(string item, ScheduledEvent entry) =>
        [
            SheetCells.Text(item),
            entry.Kind.Word(),
            entry.BatchKind?.Word(),
            entry.Start,
            entry.End,
            entry.Quantity,
            entry.Batches > 0 ? entry.Batches : null,
            SheetCells.Text(entry.Buyer ?? ""),
            entry.IsFirm ? Columns.Yes : null,
            SheetCells.Text(entry.Id ?? ""),
        ];
}
