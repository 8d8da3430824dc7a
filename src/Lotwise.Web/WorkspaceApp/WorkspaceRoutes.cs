using Lotwise.Web.Api.Stored;
using Lotwise.Web.WorkspaceApp.Imports;
using Lotwise.Web.WorkspaceApp.Screens;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>The routes of all screens, and those of the bar above them.</summary>
internal static class WorkspaceRoutes
{
    public static void Map(ScreenRoutes routes)
    {
        routes.Get("status", WorkspaceStatus.Of);
        routes.Get("list", request => request.Served.Folder.List().ConvertAll(ListEntry.Of));
        routes.Get("workbook", request => DownloadOperations.Workbook(request.Workspace.Read()));
        routes.Post<Named>("create", (request, body) => new { request.Served.Folder.Create(body.Name).Id });
        routes.Post<Named>("copy", Copy);
        routes.Post<ChangeId>("undo", (request, body) =>
            Then(request, () => request.Workspace.Undo(body.Id, request.Id))
        );
        routes.Post<ChangeId>("redo", (request, body) =>
            Then(request, () => request.Workspace.Redo(body.Id, request.Id))
        );
        routes.Post<object>("stop", (request, _) => Then(request, request.Planner.Stop));
        routes.Post<Resumption>("resume", (request, body) => Then(request, () => request.Planner.Resume(body.Afresh)));
        routes.Change<Marking>("mark", (snapshot, body) => Orders.Mark(snapshot, body.Events, body.Status));

        TodayScreen.Map(routes);
        ItemScreen.Map(routes);
        LinesScreen.Map(routes);
        ImportRoutes.Map(routes);
        DataScreen.Map(routes);
        OrdersScreen.Map(routes);
        WhatIfScreen.Map(routes);
    }

    private static WorkspaceStatus Then(ScreenRequest request, Action act)
    {
        act();
        return WorkspaceStatus.Of(request);
    }

    private static object Copy(ScreenRequest request, Named body) =>
        new { request.Served.Folder.Copy(request.Workspace, body.Name, isWhatIf: false).Id };

    private sealed record Named(string Name);

    private sealed record ChangeId(long Id);

    private sealed record Resumption(bool Afresh);

    private sealed record Marking(IReadOnlyList<SeenEvent> Events, OrderStatus Status);

    private sealed record ListEntry(string Id, string Name, string? WhatIfOf, string? Problem)
    {
        public static ListEntry Of(WorkspaceEntry entry) =>
            new(entry.Id, entry.Name, entry.WhatIfOf, entry.Problem?.Message);
    }
}
