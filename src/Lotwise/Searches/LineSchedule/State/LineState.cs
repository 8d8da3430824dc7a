namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// A line's schedule as the search changes it, move by move. Only what a move shifts is priced again.
/// </summary>
/// <remarks>Each <c>Try</c> must be followed by <see cref="Keep"/> or <see cref="TakeBack"/>.</remarks>
internal sealed class LineState
{
    private readonly LotCompleter completer;
    private ItemRuns? editedItem;
    private double editedPriceOfGoals;
    private long runsHandled;

    private LineState(LineProblem problem)
    {
        Problem = problem;
        Items = [.. problem.Items.Select(item => new ItemRuns(item))];
        Sequence = new(problem.Items[0]);
        Pricer = new(problem);
        completer = new(problem.Items.Max(item => item.Buyers.Length));
    }

    public LineProblem Problem { get; }

    public ItemRuns[] Items { get; }

    public RunSequence Sequence { get; }

    public RunPricer Pricer { get; }

    public Price Price { get; private set; }

    /// <summary>A move that is sure to add more than this to the penalty is not priced to the end.</summary>
    public double HopelessPenalty { get; set; } = double.PositiveInfinity;

    /// <summary>What the move that is being tried would add to the price.</summary>
    public Price Change { get; private set; }

    /// <summary>Whether the move that is being tried changes more than the order on the line.</summary>
    public bool HasEditedItem => editedItem is not null;

    /// <summary>The work so far. A step is about the handling of one run, or the sizing of a few batches.</summary>
    public long Steps => runsHandled + completer.Steps;

    /// <summary>The schedule with some runs in some order, or null if they break a limit or move a firm run.</summary>
    public static LineState? Of(LineProblem problem, IReadOnlyList<RunDraft> drafts)
    {
        var state = new LineState(problem);
        List<PlannedRun> runs = [];
        foreach (var draft in drafts)
        {
            var item = state.Items[draft.Item];
            var run = item.Insert(item.Count, draft.Kind);
            run.CopyDecisions(draft);
            run.PendingCut = null;
            runs.Add(run);
        }

        foreach (var item in state.Items)
        {
            if (!state.completer.CutAndMeasure(item) || !state.Supply(item))
            {
                return null;
            }

            item.PriceOfGoals = state.editedPriceOfGoals;
            state.Price += new Price(item.PriceOfGoals);
        }

        runs.ForEach(run => state.Sequence.LinkAfter(state.Sequence.Tail.Place.Before, run));
        if (!state.RetimeAndPrice())
        {
            return null;
        }

        state.Keep();
        Array.ForEach(state.Items, item => item.KeepEdit());
        return state;
    }

    /// <summary>The runs in their order on the line.</summary>
    public List<RunDraft> ToDrafts() => [.. Sequence.Runs.Select(run => run.ToDraft())];

    /// <summary>Tries the edit that a move has made to an item's runs.</summary>
    /// <param name="item">The item.</param>
    /// <param name="yielding">
    /// From 0 to 1: a run that finds its own place goes after another only if no more than this share of the other is
    /// still to be made at its target end.
    /// </param>
    /// <returns>False if the schedule would break a rule.</returns>
    public bool TryEdit(ItemRuns item, double yielding)
    {
        editedItem = item;
        runsHandled += 2 + (item.Count / 4);
        if (!completer.Complete(item) || !Supply(item))
        {
            return false;
        }

        Change = new(editedPriceOfGoals - item.PriceOfGoals);
        foreach (var run in item.Edited)
        {
            if (run is { IsFresh: true, Replaces: { } replaced })
            {
                Sequence.LinkAfter(replaced, run);
            }
        }

        foreach (var run in item.Dropped)
        {
            Sequence.Unlink(run);
            Change -= run.Place.Price;
        }

        PlaceOthers(item.Edited, yielding);
        return RetimeAndPrice();
    }

    /// <summary>
    /// Puts a run after another. The caller keeps each item's own order, and then calls <see cref="TryOrder"/>.
    /// </summary>
    public void MoveAfter(PlannedRun before, PlannedRun run)
    {
        Sequence.Touch(run);
        Sequence.Unlink(run);
        Sequence.LinkAfter(before, run);
    }

    /// <summary>Tries the order that a move has given the runs.</summary>
    /// <returns>False if a firm run would have to move.</returns>
    public bool TryOrder() => RetimeAndPrice();

    public void Keep()
    {
        Price += Change;
        Sequence.Keep();
        if (editedItem is not null)
        {
            editedItem.PriceOfGoals = editedPriceOfGoals;
            editedItem.KeepEdit();
        }

        EndMove();
    }

    public void TakeBack()
    {
        Sequence.TakeBack();
        editedItem?.DiscardEdit();
        EndMove();
    }

    private void EndMove()
    {
        editedItem = null;
        Change = default;
        runsHandled++;
    }

    /// <summary>Gives each run its returns or material, and so its earliest start.</summary>
    /// <returns>False if the returns of the whole horizon are too few.</returns>
    private bool Supply(ItemRuns item)
    {
        var supplier = new RunSupplier(item.Problem);
        var runs = item.Edited;
        for (int index = 0; index < runs.Length; index++)
        {
            var run = runs[index];
            var supply = supplier.Supply(runs[index..]);
            if (supply.EarliestStart >= Minutes.Never)
            {
                return false;
            }

            if (run.IsFresh || supply != run.Place.Supply)
            {
                Sequence.Touch(run);
                run.Place.Supply = supply;
            }
        }

        editedPriceOfGoals = item.Problem.Goals.PriceOf(supplier.Totals);
        return true;
    }

    /// <summary>Puts each run that has no place yet near its target time, between its item's other runs.</summary>
    private void PlaceOthers(ReadOnlySpan<PlannedRun> runs, double yielding)
    {
        for (int index = 0; index < runs.Length; index++)
        {
            var run = runs[index];
            if (run.IsOnLine)
            {
                continue;
            }

            long targetEnd = Math.Max(run.TargetStart, run.Place.EarliestStart) + run.Duration;
            var before = index == 0 ? Sequence.Head : runs[index - 1];
            for (var next = before.Place.After; GoesFirst(next); next = next.Place.After)
            {
                before = next;
            }

            Sequence.LinkAfter(before, run);

            bool GoesFirst(PlannedRun other)
            {
                if (other == Sequence.Tail || other.Item == run.Item)
                {
                    return false;
                }

                // A firm run cannot give way, so a run that does not fit before it must follow it.
                long earliestEnd = Math.Max(run.Place.EarliestStart, run.SetupMinutes) + run.Duration;
                bool isInTheWay = !other.IsPlanned && earliestEnd + other.SetupMinutes > other.Place.Start;
                return isInTheWay || other.End - (yielding * other.Duration) <= targetEnd;
            }
        }
    }

    private bool RetimeAndPrice()
    {
        Sequence.Retime();
        runsHandled += Sequence.Touched.Length / 2;
        foreach (var run in Sequence.Touched)
        {
            if (!run.IsOnLine)
            {
                continue;
            }

            ref var place = ref run.Place;
            if (run.Firm is { } firm && Math.Max(place.Start, place.EarliestStart) > firm.Start)
            {
                return false;
            }

            if (run.IsFresh || place.Start != run.SavedPlace.Start || place.Orders != run.SavedPlace.Orders)
            {
                var price = Pricer.PriceOf(run);
                Change += price - place.Price;
                place.Price = price;
                runsHandled += 1 + (run.Batches.Length / 2);
                if (Change.Penalty > HopelessPenalty + Price.Penalty)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
