using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The screen that lists, confirms, exports and prints runs, shipments and material orders.</summary>
internal static class OrdersScreen
{
    /// <summary>The screen starts with so many rows, and can ask for more.</summary>
    private const int FirstRows = 200;

    /// <summary>A browser takes some seconds to lay out so many rows. They fill about a hundred pages.</summary>
    private const int MostRows = 5000;

    public static ScreenPage Page { get; } = new("orders", "Orders") { Styles = ["workspace/orders.css"] };

    public static void Map(ScreenRoutes routes)
    {
        routes.Page(Page);
        routes.Get("orders", View);
        routes.Get("orders/earlier", ExportEarlier);
        routes.Post<MarkedSelection>("orders/mark", Mark);
        routes.Post<OrderSelection>("orders/export", (request, body) => Export(request, Selected(request, body)));
        routes.Post<OrderSelection>("orders/print", Print);
    }

    private static OrdersView View(ScreenRequest request)
    {
        var snapshot = request.Workspace.Read();
        var all = OrderList.Of(snapshot);
        var listed = all.Where(OrderQuery.FilterOf(request.Parameters));
        int most = request.Parameters["rows"] == "most" ? MostRows : FirstRows;
        var buyers = snapshot.Data[PlantTable.Items].Select(row => row[Columns.Buyer]);
        return new()
        {
            Groups = GroupsOf(request, listed, most),
            Count = listed.Orders.Count,
            Digest = OrderSelection.DigestOf(listed),
            Unscheduled = all.Orders.Count(order => order.IsUnscheduled),
            Warnings = [.. all.Warnings.Select(warning => warning.Message)],
            Lines = Sorted(snapshot.Lines.Select(line => line.Input.Name ?? "")),
            Buyers = Sorted(buyers),
            EarlierDays = [.. request.Workspace.ScheduleDays().Where(day => day < snapshot.Start)],
        };
    }

    private static List<string> Sorted(IEnumerable<string> names)
    {
        var distinct = names.Where(name => name != "").Distinct().Distinct<string>(SameLabel.Comparer);
        return [.. distinct.Order(StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>The first groups, with at most so many orders among them.</summary>
    private static List<GroupView> GroupsOf(ScreenRequest request, OrderList list, int most)
    {
        List<GroupView> views = [];
        int room = most;
        foreach (var group in OrderGroup.Of(list.Orders, OrderQuery.GroupingOf(request.Parameters)))
        {
            if (room <= 0)
            {
                break;
            }

            views.Add(new(group.Name, group.Monday, Excerpt.Of(group.Orders, room, EventView.Of)));
            room -= group.Orders.Count;
        }

        return views;
    }

    private static OrderList Selected(ScreenRequest request, OrderSelection selection) =>
        Selected(request, selection, request.Workspace.Read());

    private static OrderList Selected(ScreenRequest request, OrderSelection selection, Snapshot snapshot) =>
        selection.From(OrderList.Of(snapshot).Where(OrderQuery.FilterOf(request.Parameters)));

    private static WorkspaceStatus Mark(ScreenRequest request, MarkedSelection marking)
    {
        request.Apply(snapshot =>
        {
            var orders = Selected(request, marking.Selection, snapshot).Orders;
            return Orders.Mark(snapshot, [.. orders.Select(order => order.ToSeen())], marking.Status);
        });
        return WorkspaceStatus.Of(request);
    }

    private static List<GroupView> Print(ScreenRequest request, OrderSelection selection)
    {
        var list = Selected(request, selection);
        if (list.Orders.Count > MostRows)
        {
            Phrase problem = $"At most {Words.Count(MostRows)} orders can be printed at once.";
            throw WorkspaceException.Refused("too-many-to-print", problem, $"Select fewer, or export them.");
        }

        return GroupsOf(request, list, MostRows);
    }

    private static Reply ExportEarlier(ScreenRequest request)
    {
        var list = OrderList.Of(request.Workspace, OrderQuery.DayOf(request.Parameters, "day")).Where(new());
        return Export(request, list) with { Notes = [.. list.Warnings.Select(warning => warning.Message)] };
    }

    private static Reply Export(ScreenRequest request, OrderList list)
    {
        string format = request.Parameters.Choice("format", [.. OrderExport.Formats]) ?? "xlsx";
        var grouping = OrderQuery.GroupingOf(request.Parameters);
        return Reply.Of(
            output => OrderExport.Write(output, format, list, grouping),
            Writers.MediaType(format),
            $"lotwise-orders-{CellText.Of(list.Start)}.{format}"
        );
    }

    private sealed record MarkedSelection(OrderSelection Selection, OrderStatus Status);

    private sealed record GroupView(string Name, DateOnly? Monday, Excerpt<EventView> Orders);

    /// <summary><c>order-listing.js</c> has the same type.</summary>
    private sealed record OrdersView
    {
        public required IReadOnlyList<GroupView> Groups { get; init; }

        /// <summary>The number of orders that match the filter, also those that the groups leave out.</summary>
        public required int Count { get; init; }

        public required string Digest { get; init; }

        /// <summary>The number of firm events that no schedule holds, whatever the filter.</summary>
        public required int Unscheduled { get; init; }

        public required IReadOnlyList<string> Warnings { get; init; }

        public required IReadOnlyList<string> Lines { get; init; }

        public required IReadOnlyList<string> Buyers { get; init; }

        public required IReadOnlyList<DateOnly> EarlierDays { get; init; }
    }
}
