using Lotwise.Workspaces;
using Lotwise.Workspaces.Planning;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>The workspaces of a server, each with the planner that keeps its schedule up to date.</summary>
/// <param name="folder">Where they are kept. It is closed with this.</param>
/// <param name="options">How hard to search.</param>
/// <param name="warn">Takes faults of the server's own.</param>
public sealed class ServedWorkspaces(WorkspaceFolder folder, SolveOptions options, Action<string> warn) : IDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<Workspace, BackgroundPlanner> planners = [];

    public WorkspaceFolder Folder => folder;

    public SolveOptions Options => options;

    /// <summary>How long a request of the API waits for a schedule. Proxies commonly give up after a minute.</summary>
    internal TimeSpan LongestWait { get; init; } = TimeSpan.FromSeconds(50);

    public BackgroundPlanner PlannerOf(Workspace workspace)
    {
        lock (gate)
        {
            if (!planners.TryGetValue(workspace, out var planner))
            {
                planner = new(workspace, options, warn);
                planners[workspace] = planner;
            }

            return planner;
        }
    }

    /// <summary>
    /// Reads the first workspace in the background, so that it is ready when the browser asks for it.
    /// </summary>
    public void WarmUp() =>
        Task.Run(() =>
        {
            try
            {
                folder.Get(name: null).Read().PlannedItems();
            }
            catch (Exception error) when (WorkspaceException.In(error) is not null)
            {
                // The first screen says what is wrong with it.
            }
        });

    /// <summary>Removes a what-if, and ends its planning.</summary>
    public void Drop(Workspace whatIf)
    {
        folder.Drop(whatIf);
        lock (gate)
        {
            planners.Remove(whatIf, out var planner);
            planner?.Dispose();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            foreach (var planner in planners.Values)
            {
                planner.Dispose();
            }
        }

        folder.Dispose();
    }
}
