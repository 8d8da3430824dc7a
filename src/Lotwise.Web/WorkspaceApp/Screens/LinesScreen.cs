using Lotwise.Web.App;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The load of all lines, and the Gantt chart of one, in which runs are moved and resized.</summary>
internal static class LinesScreen
{
    public static ScreenPage Page { get; } = new("lines", "Lines") { Styles = ["workspace/lines.css"] };

    public static void Map(ScreenRoutes routes)
    {
        routes.Page(Page);
        routes.Get("lines", request => LineLoads.Of(request.Workspace.Read(), request.Parameters["find"] ?? ""));
        routes.Get("line", View);
        routes.Post<RunMove>("move-run", Move);
    }

    private static LineView View(ScreenRequest request)
    {
        var snapshot = request.Workspace.Read();
        if (snapshot.FindLine(request.Parameters["line"] ?? "") is { } line)
        {
            return LineView.Of(snapshot, line);
        }

        if (request.Parameters["item"] is { } item)
        {
            return LineView.Of(snapshot, snapshot.LineOf(snapshot.Item(item)));
        }

        throw new WorkspaceException(WorkspaceFault.NotFound, new("unknown-line", $"The plant has no such line."));
    }

    private static object Move(ScreenRequest request, RunMove move)
    {
        try
        {
            request.Apply(Try(request, move));
            return WorkspaceStatus.Of(request);
        }
        catch (WorkspaceException refusal) when (refusal.Fault == WorkspaceFault.Refused)
        {
            return Refusal(refusal);
        }
    }

    /// <summary>
    /// A request that is sent again finds its run moved already. So a refusal waits until the workspace has seen that
    /// the request is a new one.
    /// </summary>
    private static Func<Snapshot, Change> Try(ScreenRequest request, RunMove move)
    {
        try
        {
            return Runs.Try(request.Workspace.Read(), move, request.Served.Options, request.Cancellation).ChangeFor;
        }
        catch (WorkspaceException refusal)
        {
            return _ => throw refusal;
        }
    }

    /// <summary>Its reason is also sent as a sentence, whose times the browser shows as the chart does.</summary>
    private static Reply Refusal(WorkspaceException refusal)
    {
        var diagnostic = refusal.Diagnostic;
        var body = new
        {
            Detail = PlannerVocabulary.Instance.Say([diagnostic]),
            Diagnostics = new[] { new { diagnostic.Code, Values = new { Reason = Sentence.Of(diagnostic) } } },
        };
        return ScreenJson.ToReply(body) with { Status = ProblemException.StatusOf(refusal.Fault) };
    }
}
