using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Jobs;

/// <summary>Has a workspace's planner finish all lines, and waits for that. Each line is saved as it is done.</summary>
/// <param name="workspace">The workspace.</param>
/// <param name="planner">Its planner.</param>
public sealed class PlanningJob(Workspace workspace, BackgroundPlanner planner)
{
    private static readonly TimeSpan TimeBetweenLooks = TimeSpan.FromMilliseconds(50);

    /// <summary>Takes the share of the work that is done, from 0 to 1.</summary>
    public Action<double>? OnProgress { get; init; }

    /// <summary>Starts on the lines that are not finished for their present rows, and gives their number.</summary>
    /// <param name="isAfresh">Whether to plan all lines, and not to stay close to their last schedules.</param>
    public int Start(bool isAfresh)
    {
        int lines = workspace.Read().Lines.Count(line => isAfresh || line.State != PlanState.Finished);
        planner.Resume(isAfresh);
        return lines;
    }

    /// <summary>Waits until all searches have ended, or until the caller gives up. The searches then go on.</summary>
    /// <returns>Whether they have ended.</returns>
    /// <exception cref="WorkspaceException">A line's schedule could not be saved.</exception>
    public async Task<bool> Wait(CancellationToken giveUp)
    {
        for (var status = planner.Update(); status.IsRunning; status = planner.Update())
        {
            if (giveUp.IsCancellationRequested)
            {
                return false;
            }

            OnProgress?.Invoke(status.Progress);
            await Task.Delay(TimeBetweenLooks, CancellationToken.None);
        }

        SaveHeldPlans();
        return true;
    }

    /// <summary>Ends the searches, and waits until each line's best schedule so far is saved.</summary>
    /// <inheritdoc cref="Wait" path="/exception"/>
    public Task Stop()
    {
        planner.Stop();
        return Wait(CancellationToken.None);
    }

    /// <summary>The planner only holds in memory what it cannot save. A job must save that, or say why not.</summary>
    private void SaveHeldPlans()
    {
        foreach (var line in workspace.Read().Lines)
        {
            if (line.Unsaved is { State: not PlanState.First } held)
            {
                workspace.Keep(held);
            }
        }
    }
}
