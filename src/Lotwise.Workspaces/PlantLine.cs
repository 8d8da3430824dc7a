using Lotwise.Model;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;
using Lotwise.Workspaces.Storage;

namespace Lotwise.Workspaces;

/// <summary>A line with its schedules.</summary>
/// <param name="Input">Its rows.</param>
public sealed record PlantLine(LineInput Input)
{
    /// <summary>Its newest schedule, or null if it has none yet. It may be older than the rows.</summary>
    public LinePlan? Plan => Unsaved ?? Saved?.Content.Value;

    /// <summary>How far the search has come for the rows as they are now, or null if it has no schedule yet.</summary>
    public PlanState? State
    {
        get
        {
            if (Unsaved is not null)
            {
                return Unsaved.Fingerprint == Input.Fingerprint ? Unsaved.State : null;
            }

            return Saved?.Fingerprint == Input.Fingerprint ? Saved.State : null;
        }
    }

    /// <summary>Whether the <see cref="Plan"/> was made from the rows as they are now.</summary>
    public bool IsUpToDate => State is not null;

    /// <summary>The last schedule of an earlier day or, without one, today's first. Null if there is neither.</summary>
    public LinePlan? Baseline => SavedBaseline?.Content.Value;

    /// <summary>The schedule that the next one stays close to. A first schedule is too rough for that.</summary>
    public LinePlan? Previous => Saved?.Content.Value;

    /// <summary>The newest schedule that the file has for it.</summary>
    internal StoredPlan? Saved { get; init; }

    internal StoredPlan? SavedBaseline { get; init; }

    /// <summary>A first schedule, or one that could not be saved. It is newer than the saved one.</summary>
    internal LinePlan? Unsaved { get; init; }

    /// <summary>Its items, each with its part of the <see cref="Plan"/>.</summary>
    public List<PlannedItem> PlannedItems() =>
        Input.Items.ConvertAll(item => new PlannedItem(item, this, Plan?.FindItem(item.Name)));

    /// <exception cref="WorkspaceException">
    /// Its schedule was made from other rows, so its events may be wrong.
    /// </exception>
    internal void RequireUpToDate()
    {
        if (!IsUpToDate)
        {
            Phrase problem = $"{Words.Quote(Input.Label)} has changed, and has no new schedule yet.";
            throw WorkspaceException.Stale("line-out-of-date", problem);
        }
    }
}
