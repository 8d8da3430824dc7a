using Lotwise.Model;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Web.WorkspaceApp.Imports;

/// <summary>
/// The routes of an import and of a new day. The server keeps no file between a preview and the step itself, so both
/// bring it. The step is refused if the plant has changed since the preview.
/// </summary>
internal static class ImportRoutes
{
    public static void Map(ScreenRoutes routes)
    {
        routes.Change<object>("example", (snapshot, _) => ExamplePlant.Open(snapshot.Data));
        routes.Post<ImportBody>("import-preview", PreviewImport);
        routes.Change<ImportBody>("import", Import);
        routes.Post<NewDayBody>("new-day-preview", PreviewNewDay);
        routes.Change<NewDayBody>("new-day", MoveToNewDay);
    }

    private static ImportPreview PreviewImport(ScreenRequest request, ImportBody body)
    {
        var snapshot = request.Workspace.Read();
        return new(snapshot, body.File.Prepare(snapshot.Data, body.Start));
    }

    private static Change Import(Snapshot snapshot, ImportBody body)
    {
        RequireRevision(snapshot, body.Revision);
        return body.File.Prepare(snapshot.Data, body.Start).ToChange(body.File.ShortName);
    }

    private static NewDayQuestions PreviewNewDay(ScreenRequest request, NewDayBody body)
    {
        var snapshot = request.Workspace.Read();
        var import = body.File?.Prepare(snapshot.Data, body.Day);
        var newDay = new NewDay(snapshot, body.Day, import);
        return new()
        {
            Revision = snapshot.Revision,
            Import = import is null ? null : new(snapshot, import),
            HasOpenOrders = import?.Tables.Any(table => table.Table == PlantTable.Firm) ?? false,
            Overdue = newDay.Overdue().ConvertAll(OverdueView.Of),
            Unconfirmed = newDay.Unconfirmed().ConvertAll(EventView.Of),
            ItemsWithOldStocks = newDay.ItemsWithOldStocks().Count,
            CanExpectStocks = newDay.CanExpectStocks,
        };
    }

    private static Change MoveToNewDay(Snapshot snapshot, NewDayBody body)
    {
        RequireRevision(snapshot, body.Revision);
        var newDay = new NewDay(snapshot, body.Day, body.File?.Prepare(snapshot.Data, body.Day));
        return newDay.ToChange(body.Answers, body.UnderWay, body.TakesExpectedStocks);
    }

    private static void RequireRevision(Snapshot snapshot, long? previewed)
    {
        if (snapshot.Revision != previewed)
        {
            Phrase problem = $"The plant has been changed elsewhere since the preview, so nothing was saved.";
            throw WorkspaceException.Stale("changed-since-preview", problem);
        }
    }

    private sealed record ImportBody(UploadedFile File, DateOnly? Start = null, long? Revision = null);

    private sealed record NewDayBody(DateOnly Day, UploadedFile? File = null, long? Revision = null)
    {
        public IReadOnlyList<OverdueAnswer> Answers { get; init; } = [];

        public IReadOnlyList<SeenEvent> UnderWay { get; init; } = [];

        public bool TakesExpectedStocks { get; init; }
    }
}
