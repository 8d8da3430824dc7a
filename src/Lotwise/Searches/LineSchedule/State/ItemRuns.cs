using System.Runtime.InteropServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>One item's runs in order, and the change to them that a move proposes.</summary>
/// <remarks>
/// A move calls <see cref="BeginEdit"/>, and then changes, inserts and removes runs. The runs on the line stay as they
/// are until the edit is kept.
/// </remarks>
internal sealed class ItemRuns(ItemProblem problem)
{
    private readonly Stack<PlannedRun> spare = [];
    private readonly List<PlannedRun> fresh = [];
    private readonly List<PlannedRun> dropped = [];
    private List<PlannedRun> current = [];
    private List<PlannedRun> edited = [];

    public ItemProblem Problem { get; } = problem;

    /// <summary>The runs as they are on the line.</summary>
    public ReadOnlySpan<PlannedRun> Current => CollectionsMarshal.AsSpan(current);

    /// <summary>The runs as the move would have them.</summary>
    public ReadOnlySpan<PlannedRun> Edited => CollectionsMarshal.AsSpan(edited);

    /// <summary>The runs on the line that the move has removed or replaced.</summary>
    public ReadOnlySpan<PlannedRun> Dropped => CollectionsMarshal.AsSpan(dropped);

    public int Count => edited.Count;

    /// <summary>What its <see cref="ItemProblem.Goals"/> cost with the current runs.</summary>
    public double PriceOfGoals { get; set; }

    /// <summary>How runs are cut whose packs the move changes.</summary>
    public CutStyle Style { get; set; }

    public PlannedRun this[int index] => edited[index];

    public void BeginEdit()
    {
        edited.Clear();
        edited.AddRange(Current);
    }

    /// <summary>A copy of a run that the move may change. It takes the run's place on the line.</summary>
    public PlannedRun Change(int index)
    {
        var run = edited[index];
        if (run.IsFresh)
        {
            return run;
        }

        var copy = TakeSpare();
        copy.CopyDecisions(run);
        copy.Replaces = run;
        dropped.Add(run);
        edited[index] = copy;
        return copy;
    }

    /// <summary>The same for a move that changes the run's packs, so that its batches are cut again.</summary>
    public PlannedRun Resize(int index)
    {
        var run = Change(index);
        run.PendingCut = Style;
        return run;
    }

    /// <summary>A new run that ships nothing yet.</summary>
    public PlannedRun Insert(int index, BatchKind kind)
    {
        var run = TakeSpare();
        run.Reset(kind);
        run.PendingCut = Style;
        edited.Insert(index, run);
        return run;
    }

    public void Remove(int index)
    {
        if (!edited[index].IsFresh)
        {
            dropped.Add(edited[index]);
        }

        edited.RemoveAt(index);
    }

    /// <summary>
    /// Lets a run and the next change places in the item's order. A firm run stays where it is on the line.
    /// </summary>
    public void SwapWithNext(int index)
    {
        var first = Resize(index);
        var second = Resize(index + 1);
        first.ReleasePlace();
        second.ReleasePlace();
        edited[index] = second;
        edited[index + 1] = first;
    }

    /// <summary>Lets the planned runs that the move has changed find new places on the line.</summary>
    public void ReleaseChangedRuns()
    {
        foreach (var run in fresh)
        {
            run.ReleasePlace();
        }
    }

    public void KeepEdit()
    {
        var outdated = current;
        current = edited;
        edited = outdated;
        foreach (var run in fresh)
        {
            run.IsFresh = false;
            if (!run.IsOnLine)
            {
                spare.Push(run);
            }
        }

        foreach (var run in dropped)
        {
            spare.Push(run);
        }

        fresh.Clear();
        dropped.Clear();
    }

    public void DiscardEdit()
    {
        foreach (var run in fresh)
        {
            spare.Push(run);
        }

        foreach (var run in dropped)
        {
            run.IsOnLine = true;
        }

        fresh.Clear();
        dropped.Clear();
    }

    private PlannedRun TakeSpare()
    {
        var run = spare.TryPop(out var used) ? used : new PlannedRun(Problem);
        run.IsFresh = true;
        run.IsOnLine = false;
        run.PendingCut = null;
        run.Replaces = null;
        run.Place.Price = default;
        fresh.Add(run);
        return run;
    }
}
