using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.WhatIfs;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The screen that makes, compares, adopts and drops what-ifs. It is the same whichever is open.</summary>
internal static class WhatIfScreen
{
    public static ScreenPage Page { get; } = new("what-if", "What if") { Styles = ["workspace/what-if.css"] };

    public static void Map(ScreenRoutes routes)
    {
        routes.Page(Page);
        routes.Get("what-if", View);
        routes.Get("what-if/choices", Choices);
        routes.Post<NewWhatIf>("what-if/create", Create);
        routes.Post<SeenWhatIf>("what-if/adopt", Adopt);
        routes.Post<SeenWhatIf>("what-if/drop", Drop);
    }

    private static Workspace PlantOf(ScreenRequest request) =>
        request.Workspace.Read().WhatIfOf is { } id ? request.Served.Folder.Get(id) : request.Workspace;

    private static object View(ScreenRequest request)
    {
        var served = request.Served;
        var plant = PlantOf(request);
        var planning = served.PlannerOf(plant).Update();
        var snapshot = plant.Read();
        var entries = served.Folder.List().Where(entry => entry.WhatIfOf == plant.Id);
        return new
        {
            Plant = ComparedView.Of(plant.Id, snapshot, planning),
            WhatIfs = entries.Select(entry => ViewOf(served, entry, snapshot)).OfType<ComparedView>().ToList(),
        };
    }

    /// <summary>It is null for a what-if that has been dropped since the folder was listed.</summary>
    private static ComparedView? ViewOf(ServedWorkspaces served, WorkspaceEntry entry, Snapshot plant)
    {
        try
        {
            var workspace = served.Folder.Get(entry.Id);
            var planning = served.PlannerOf(workspace).Update();
            return ComparedView.Of(entry.Id, WhatIfSnapshot.Of(workspace), planning, plant);
        }
        catch (WorkspaceException error) when (error.Fault == WorkspaceFault.NotFound)
        {
            return null;
        }
    }

    private static object Choices(ScreenRequest request)
    {
        var snapshot = PlantOf(request).Read();
        var items = snapshot.Lines.SelectMany(line => line.Input.Items);
        var buyers = snapshot.Data[PlantTable.Items].Select(row => row[Columns.Buyer]).Where(name => name != "");
        return new
        {
            snapshot.Start,
            snapshot.Until,
            Lines = snapshot.Lines.Select(line => line.Input.Label),
            Buyers = buyers.Distinct<string>(SameLabel.Comparer),
            Items = items.Select(item => new
            {
                item.Name,
                item.Description,
                HasMaterial = item.Shared(Fields.MaterialOrderCost.Name) is not null,
            }),
        };
    }

    private static object Create(ScreenRequest request, NewWhatIf body)
    {
        IReadyChange?[] changes = [body.SaturdayShift, body.Demand, body.LateSupplier];
        string? name = string.IsNullOrWhiteSpace(body.Name) ? null : body.Name.Trim();
        var whatIf = WhatIfCopy.Make(
            request.Served.Folder,
            PlantOf(request),
            name,
            [.. changes.OfType<IReadyChange>()]
        );
        request.Served.PlannerOf(whatIf).Update();
        return new { whatIf.Id };
    }

    /// <summary>The request is for the plant. If it is sent again, the plant knows it already.</summary>
    private static WorkspaceStatus Adopt(ScreenRequest request, SeenWhatIf seen)
    {
        var workspace = Find(request, seen);
        var whatIf = workspace is null ? null : WhatIfSnapshot.Of(workspace);
        request.Apply(plant =>
            Adoption.Of(whatIf ?? throw WorkspaceException.Stale("what-if-gone", $"The what-if is gone."), plant)
        );
        return DropIfThere(request, workspace);
    }

    private static WorkspaceStatus Drop(ScreenRequest request, SeenWhatIf seen) =>
        DropIfThere(request, Find(request, seen));

    private static WorkspaceStatus DropIfThere(ScreenRequest request, Workspace? whatIf)
    {
        if (whatIf is not null)
        {
            request.Served.Drop(whatIf);
        }

        return WorkspaceStatus.Of(request);
    }

    /// <summary>A what-if of the request's plant, or null if it has none with that id.</summary>
    /// <exception cref="WorkspaceException">It has been changed since the planner saw it.</exception>
    private static Workspace? Find(ScreenRequest request, SeenWhatIf seen)
    {
        var folder = request.Served.Folder;
        string plantId = request.Workspace.Id;
        if (!folder.List().Exists(entry => entry.Id == seen.Id && entry.WhatIfOf == plantId))
        {
            return null;
        }

        var whatIf = folder.Get(seen.Id);
        var now = whatIf.Read();
        if (now.Identity != seen.Identity || now.Revision != seen.Revision)
        {
            throw WorkspaceException.Stale("what-if-changed", $"The what-if has been changed since you saw it.");
        }

        return whatIf;
    }

    private sealed record SeenWhatIf(string Id, string Identity, long Revision);

    private sealed record NewWhatIf(
        string? Name = null,
        SaturdayShift? SaturdayShift = null,
        DemandChange? Demand = null,
        LateSupplier? LateSupplier = null
    );
}
