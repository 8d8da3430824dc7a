using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>The runs of all items in their order on the line, with their times. A change can be taken back.</summary>
/// <remarks>
/// Times need no search. A backward pass starts each run as late as it and the runs after it allow. A forward pass then
/// delays those that cannot start so soon. Both go on from the changed runs only until a time stays as it was.
/// </remarks>
internal sealed class RunSequence
{
    /// <summary>The runs whose place has been saved in this move.</summary>
    private readonly List<PlannedRun> touched = [];
    private long move = 1;

    /// <param name="anyItem">Every run has an item, and so do the two that mark the ends.</param>
    public RunSequence(ItemProblem anyItem)
    {
        Head = new(anyItem);
        Tail = new(anyItem);
        Head.Place.After = Tail;
        Tail.Place.Before = Head;
        Tail.Place.LateStart = Minutes.Never;
        Tail.Place.Start = Minutes.Never;
    }

    /// <summary>Stands before the first run, and ends at time 0.</summary>
    public PlannedRun Head { get; }

    /// <summary>Stands after the last run, and never starts.</summary>
    public PlannedRun Tail { get; }

    /// <summary>The runs that this move may have changed.</summary>
    public ReadOnlySpan<PlannedRun> Touched => CollectionsMarshal.AsSpan(touched);

    /// <summary>The runs in order.</summary>
    public IEnumerable<PlannedRun> Runs
    {
        get
        {
            for (var run = Head.Place.After; run != Tail; run = run.Place.After)
            {
                yield return run;
            }
        }
    }

    /// <summary>Saves a run's place. This must come before any change to it.</summary>
    public void Touch(PlannedRun run)
    {
        if (run.SavedInMove != move)
        {
            run.SavedInMove = move;
            run.SavedPlace = run.Place;
            touched.Add(run);
        }
    }

    public void Unlink(PlannedRun run)
    {
        Join(run.Place.Before, run.Place.After);
        run.IsOnLine = false;
    }

    public void LinkAfter(PlannedRun before, PlannedRun run)
    {
        var after = before.Place.After;
        Join(before, run);
        Join(run, after);
        run.IsOnLine = true;
        run.Place.LateStart = Math.Max(run.Place.EarliestStart, run.TargetStart);
        run.Place.Start = run.Place.LateStart;
    }

    /// <summary>Brings all times up to date with the changes of this move.</summary>
    public void Retime()
    {
        // Moves touch runs roughly from early to late, and the backward pass then touches ever earlier ones.
        int changed = touched.Count;
        for (int index = changed - 1; index >= 0; index--)
        {
            PassBackward(touched[index]);
        }

        for (int index = touched.Count - 1; index >= changed; index--)
        {
            PassForward(touched[index]);
        }

        for (int index = 0; index < changed; index++)
        {
            PassForward(touched[index]);
        }
    }

    public void Keep()
    {
        touched.Clear();
        move++;
    }

    public void TakeBack()
    {
        foreach (var run in Touched)
        {
            run.Place = run.SavedPlace;
        }

        Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long LateStartOf(PlannedRun run)
    {
        if (run.Firm is { } firm)
        {
            return firm.Start;
        }

        var after = run.Place.After;
        long beforeNext = after.Place.LateStart - after.SetupMinutes - run.Duration;
        return Math.Max(run.Place.EarliestStart, Math.Min(run.TargetStart, beforeNext));
    }

    private void Join(PlannedRun before, PlannedRun after)
    {
        Touch(before);
        Touch(after);
        before.Place.After = after;
        after.Place.Before = before;
    }

    private void PassBackward(PlannedRun run)
    {
        // The two ends are never on the line.
        for (; run.IsOnLine; run = run.Place.Before)
        {
            long lateStart = LateStartOf(run);
            if (lateStart == run.Place.LateStart)
            {
                return;
            }

            Touch(run);
            run.Place.LateStart = lateStart;
            run.Place.Start = lateStart;
        }
    }

    private void PassForward(PlannedRun first)
    {
        for (var run = first; run.IsOnLine; run = run.Place.After)
        {
            long start = Math.Max(run.Place.LateStart, run.Place.Before.End + run.SetupMinutes);
            if (start != run.Place.Start)
            {
                Touch(run);
                run.Place.Start = start;
            }
            else if (run != first)
            {
                return;
            }
        }
    }
}
