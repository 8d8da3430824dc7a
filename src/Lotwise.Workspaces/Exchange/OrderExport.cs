using System.Text.Json;
using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Workspaces.Exchange;

/// <summary>
/// Writes orders as a schedule's events are written, with their status. So the tables can be read again as firm events
/// or as a previous schedule, and a calendar takes the entries for those that it has.
/// </summary>
public static class OrderExport
{
    private const string StatusColumn = "status";

    private static readonly SheetColumn[] TableColumns = [.. new EventTable().Columns, new(StatusColumn)];

    public static IReadOnlyList<string> Formats { get; } = ["csv", "xlsx", "ics", "json"];

    /// <summary>What files call a status.</summary>
    public static string WordOf(OrderStatus status) =>
        status switch
        {
            OrderStatus.Planned => "planned",
            OrderStatus.Frozen => "frozen",
            OrderStatus.Confirmed => "confirmed",
            _ => "done",
        };

    /// <summary>Writes a list. Only JSON holds its <see cref="OrderList.Warnings"/>, so show them besides.</summary>
    /// <param name="output">Takes the file.</param>
    /// <param name="format">One of the <see cref="Formats"/>.</param>
    /// <param name="list">The orders, such as <c>OrderList.Of(snapshot).Where(filter)</c>.</param>
    /// <param name="grouping">A workbook has a sheet for each group. In other formats, one follows the other.</param>
    public static void Write(Stream output, string format, OrderList list, OrderGrouping grouping = OrderGrouping.None)
    {
        var groups = OrderGroup.Of(list.Orders, grouping);
        if (format == "xlsx")
        {
            WriteWorkbook(output, groups);
            return;
        }

        var orders = groups.SelectMany(group => group.Orders);
        var text = new TextBuffer();
        switch (format)
        {
            case "csv":
                WriteCsv(text, orders);
                break;
            case "ics":
                CalendarFormat.WriteAll(text, orders.Select(Listed), list.Start);
                break;
            case "json":
                Json.Write(text, json => WriteJson(json, list, orders));
                break;
            default:
                Phrase problem = $"Orders cannot be written as {Words.Quote(format)}.";
                throw WorkspaceException.Refused("invalid-format", problem, $"Choose {Words.List(Formats, "or")}.");
        }

        output.Write(text.Written.Span);
    }

    private static ListedEvent Listed(Order order) =>
        new(order.Item, order.Event.ToScheduled() with { Buyer = order.Buyer, IsFirm = order.IsFirm })
        {
            Description = order.Description,
            Line = order.Line,
            Note = order.Event.Note?.ToString(),
        };

    private static string? StatusOf(Order order) => order.Status is { } status ? WordOf(status) : null;

    private static void AddRows(ICells cells, IEnumerable<Order> orders)
    {
        foreach (var order in orders)
        {
            EventTable.AddCells(cells, Listed(order));
            cells.Add(StatusOf(order));
            cells.EndRow();
        }
    }

    private static void WriteCsv(TextBuffer text, IEnumerable<Order> orders)
    {
        var cells = new CsvCells(text, delimiter: ',');
        cells.Header(TableColumns);
        AddRows(cells, orders);
    }

    /// <summary>A workbook must have a sheet, also when there is no order.</summary>
    private static void WriteWorkbook(Stream output, List<OrderGroup> groups)
    {
        var names = new SheetNames();
        WorkbookWriter.Write(output, groups.DefaultIfEmpty(new("Orders", [])).Select(SheetOf));

        Sheet SheetOf(OrderGroup group)
        {
            List<object?[]> rows = [];
            AddRows(new TypedCells(rows), group.Orders);
            return new(names.Next(group.Name), TableColumns, rows);
        }
    }

    private static void WriteJson(Utf8JsonWriter json, OrderList list, IEnumerable<Order> orders)
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonVersion.Current);
        json.WriteString("plant", list.Plant);
        json.WriteString("start", EventWords.Day(list.Start));
        json.WriteString("until", EventWords.Day(list.Until));
        json.WriteTexts("warnings", list.Warnings.Select(warning => warning.Message));
        json.WriteList("orders", orders, order => WriteOrder(json, order));
        json.WriteEndObject();
    }

    private static void WriteOrder(Utf8JsonWriter json, Order order)
    {
        var listed = Listed(order);
        json.WriteString("item", order.Item);
        json.WriteIfGiven("description", order.Description);
        json.WriteIfGiven("line", order.Line);
        ScheduleJson.WriteEvent(json, listed.Event);
        json.WriteIfGiven("note", listed.Note);
        json.WriteIfGiven(StatusColumn, StatusOf(order));
        json.WriteBoolean("scheduled", !order.IsUnscheduled);
    }
}
