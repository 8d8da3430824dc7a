using Lotwise.Web.App;
using Lotwise.Web.WorkspaceApp.Items;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>
/// One item's stocks, events and cycle, beside the form that changes it. Without a name, it lists all.
/// </summary>
internal static class ItemScreen
{
    public static ScreenPage Page { get; } =
        new("item", "Item")
        {
            Styles = ["app.css", "workspace/item.css"],
            Libraries = AppView.Scripts,
            Content = typeof(ItemFrame),
        };

    public static void Map(ScreenRoutes routes)
    {
        routes.Page(Page);
        routes.Get("item/list", List);
        routes.Get("item", View);
        routes.Get("item/cycle", request => CycleView.Of(request, ItemAsked(request, request.Workspace.Read())));
        routes.Post<ItemTabs.Question>("item/tab", ItemTabs.Answer);
        routes.Post<ItemTabs.Question>("item/file", ItemTabs.File);
        routes.Change<BoxEdit>("item/edit", (snapshot, body) =>
            ItemEdits.Set(snapshot, body.Item.In(snapshot).Input, body.Box, body.Habits)
        );
        routes.Change<NewBuyer>("item/add-buyer", (snapshot, body) =>
            ItemEdits.AddBuyer(snapshot, body.Item.In(snapshot).Input, body.Cells, body.Habits)
        );
        routes.Change<SeenBuyer>("item/remove-buyer", (snapshot, body) =>
            ItemEdits.RemoveBuyer(snapshot, body.Item.In(snapshot).Input, body.Cells, body.OrdersAlong)
        );
    }

    private static object List(ScreenRequest request) =>
        ListedItem.Find(
            request.Workspace.Read(),
            request.Parameters["find"] ?? "",
            onlyWithProblems: request.Parameters["only"] == "problems",
            most: Count(request, "most")
        );

    private static ItemView View(ScreenRequest request)
    {
        var snapshot = request.Workspace.Read();
        return ItemView.Of(snapshot, ItemAsked(request, snapshot), Count(request, "events"));
    }

    private static PlannedItem ItemAsked(ScreenRequest request, Snapshot snapshot)
    {
        int? row = int.TryParse(request.Parameters["row"], out int id) ? id : null;
        return new ItemKey(request.Parameters["name"] ?? "", row).In(snapshot);
    }

    /// <summary>How many entries of a list are wanted. Without a number, all are.</summary>
    private static int Count(ScreenRequest request, string parameter) =>
        int.TryParse(request.Parameters[parameter], out int count) ? count : int.MaxValue;

    private sealed record BoxEdit(ItemKey Item, ItemEdits.TypedBox Box, TypingHabits Habits);

    private sealed record NewBuyer(ItemKey Item, IReadOnlyDictionary<string, string> Cells, TypingHabits Habits);

    private sealed record SeenBuyer(ItemKey Item, IReadOnlyDictionary<string, string> Cells, int[] OrdersAlong);
}
