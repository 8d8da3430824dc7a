using Lotwise.Model;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Actions;

/// <summary>A change to a run that its line has been planned with, and that leaves each item its schedule.</summary>
/// <param name="line">The line's rows before the change.</param>
/// <param name="change">The change, with the schedule that it leads to.</param>
public sealed class RunTrial(LineInput line, Change change)
{
    /// <summary>The change to save.</summary>
    /// <exception cref="WorkspaceException">The line has changed meanwhile, so the trial proves nothing.</exception>
    public Change ChangeFor(Snapshot present)
    {
        if (present.FindLine(line.Key)?.Input.Fingerprint == line.Fingerprint)
        {
            return change;
        }

        Phrase problem = $"{Words.Quote(line.Label)} has just been changed elsewhere, so the run stays as it was.";
        throw WorkspaceException.Stale("line-changed", problem);
    }
}
