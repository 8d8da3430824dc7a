using Lotwise.Model;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Planning;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>A request from one of the workspace's screens.</summary>
/// <param name="Served">All workspaces.</param>
/// <param name="Parameters">Its query.</param>
/// <param name="Id">
/// The name that the browser gave it, which stays the same when it is sent again. It may be null.
/// </param>
/// <param name="Cancellation">Stops the work when the browser leaves, or the time is up.</param>
internal sealed record ScreenRequest(
    ServedWorkspaces Served,
    Parameters Parameters,
    string? Id,
    CancellationToken Cancellation
)
{
    /// <summary>
    /// The parameter that holds the workspace's id. Without it, the folder's first workspace is meant.
    /// </summary>
    public const string WorkspaceParameter = "w";

    /// <summary>The parameter with which a change says what identity its workspace had when it was made.</summary>
    private const string IdentityParameter = "identity";

    /// <exception cref="WorkspaceException">There is no such workspace, or it cannot be opened.</exception>
    public Workspace Workspace => field ??= FindWorkspace();

    /// <summary>The options for a search within the request. They move a long one to a thread of its own.</summary>
    public SolveOptions SearchOptions { get; init; } = new();

    public BackgroundPlanner Planner => Served.PlannerOf(Workspace);

    /// <summary>Saves a change, once however often the request is sent, and has its lines planned again.</summary>
    public Snapshot Apply(Func<Snapshot, Change> decide)
    {
        var changed = Workspace.Apply(decide, Id);
        Planner.Update();
        return changed;
    }

    /// <summary>A change may have waited in the browser while the server was started on another folder.</summary>
    private Workspace FindWorkspace()
    {
        var workspace = Served.Folder.Get(Parameters[WorkspaceParameter]);
        if (Parameters[IdentityParameter] is { } identity && identity != workspace.Read().Identity)
        {
            Phrase problem = $"A change was made to another workspace with the same address, so it was not saved.";
            throw WorkspaceException.Stale("other-workspace", problem);
        }

        return workspace;
    }
}
