namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// One chain of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). It tries random moves, keeps each that
/// helps, and keeps one that costs Δ more with the probability exp(−Δ / temperature).
/// </summary>
internal sealed class Annealer
{
    /// <summary>The share of moves that change the order on the line, where there are several items.</summary>
    private const double ShareOfReordering = 0.1;

    /// <summary>How often a run that a move has changed looks for a new place on the line.</summary>
    private const double ChanceOfNewPlace = 0.4;

    private const double ChanceOfOtherStyle = 0.15;

    /// <summary>While something is late, this share of the moves is aimed at a late run or one near it.</summary>
    private const double ShareAimedAtLateness = 0.25;

    /// <summary>The late runs are looked up again after this many moves.</summary>
    private const int MovesBetweenSurveys = 512;

    /// <summary>From here on a move would be kept once in ten million times, so no random number is drawn.</summary>
    private const double HopelessExponent = 16;

    /// <summary>The number of <see cref="CutStyle"/>s.</summary>
    private const int Styles = 3;

    private readonly SeededRandom random;
    private readonly Reorder reorder;

    /// <summary>Each kind of move, as often as it is to be tried.</summary>
    private readonly ItemMove[] moves;

    /// <summary>All runs, and the late ones, as they were when they were last looked up.</summary>
    private readonly List<RunAddress> allRuns = [];
    private readonly List<RunAddress> lateRuns = [];

    public Annealer(LineState state, ulong seed)
    {
        State = state;
        random = new(seed);
        reorder = new(random);
        int mostBuyers = state.Problem.Items.Max(item => item.Buyers.Length);
        bool hasUnitsToShare = state.Problem.Items.Any(item => item.Buyers.Length > 1 && item.FirmRuns.Count > 0);
        moves =
        [
            .. Enumerable.Repeat(new ShiftPacks(random), 16),
            .. Enumerable.Repeat(new FitToSupply(random), 4),
            .. Enumerable.Repeat(new InsertRun(random), 5),
            .. Enumerable.Repeat(new RemoveRun(random), 4),
            .. Enumerable.Repeat(new JoinRuns(random), 1),
            .. Enumerable.Repeat(new ChangeKind(random), 2),
            .. Enumerable.Repeat(new SwapRuns(random), 3),
            .. Enumerable.Repeat(new EvenOut(random, mostBuyers), 4),
            .. Enumerable.Repeat(new Recut(random), 3),
            .. Enumerable.Repeat(new ShiftBetweenBatches(random), 3),
            .. Enumerable.Repeat(new SplitOrJoinBatches(random), 1),
            .. Enumerable.Repeat(new SwapBatches(random), mostBuyers > 1 ? 3 : 0),
            .. Enumerable.Repeat(new ChangeOrders(random), 3),
            .. Enumerable.Repeat(new ShareFirmUnits(random), hasUnitsToShare ? 6 : 0),
            .. Enumerable.Repeat(new RestorePrevious(random), state.Problem.HasPreviousRuns ? 2 : 0),
            .. Enumerable.Repeat(new ChangeAdvance(random, state.Problem.Clock), 2),
        ];
    }

    public LineState State { get; set; }

    /// <summary>Tries moves for some steps.</summary>
    /// <param name="stage">The temperature and the work.</param>
    /// <param name="interruption">Ends the stage early.</param>
    public void Run(Stage stage, CancellationToken interruption)
    {
        long end = State.Steps + stage.Steps;
        State.HopelessPenalty = State.Problem.TypicalRunCost / stage.PenaltyShare;
        while (State.Steps < end && !interruption.IsCancellationRequested)
        {
            Survey();
            if (allRuns.Count == 0 || (stage.EndsOnceOnTime && lateRuns.Count == 0))
            {
                return;
            }

            int movesToTry = Math.Max(MovesBetweenSurveys, allRuns.Count);
            for (int move = 0; move < movesToTry && State.Steps < end; move++)
            {
                TryMove(stage);
            }
        }
    }

    private void Survey()
    {
        allRuns.Clear();
        lateRuns.Clear();
        foreach (var item in State.Items)
        {
            for (int index = 0; index < item.Current.Length; index++)
            {
                allRuns.Add(new(item, index));
                if (item.Current[index].Place.Price.LateRuns > 0)
                {
                    lateRuns.Add(new(item, index));
                }
            }
        }
    }

    private void TryMove(in Stage stage)
    {
        var (item, index) = PickRun();
        bool isValid = index < item.Current.Length && Propose(item, index, stage);
        if (isValid && IsAccepted(State.Change, item.Problem, stage))
        {
            State.Keep();
        }
        else
        {
            State.TakeBack();
        }
    }

    private RunAddress PickRun()
    {
        if (lateRuns.Count == 0 || !random.Chance(ShareAimedAtLateness))
        {
            return allRuns[random.Below(allRuns.Count)];
        }

        var late = lateRuns[random.Below(lateRuns.Count)];
        return late with { Index = Math.Max(0, late.Index - random.Below(2)) };
    }

    private bool Propose(ItemRuns item, int index, in Stage stage)
    {
        if (State.Items.Length > 1 && random.Chance(ShareOfReordering))
        {
            return reorder.Propose(State, item.Current[index]) && State.TryOrder();
        }

        var move = moves[random.Below(moves.Length)];
        if (move.ChangesLots && item.Problem.KeepsCycle && !stage.MayLeaveCycles)
        {
            return false;
        }

        item.BeginEdit();
        item.Style = PickStyle(item.Problem);
        if (!move.Propose(item, index))
        {
            item.DiscardEdit();
            return false;
        }

        if (random.Chance(ChanceOfNewPlace))
        {
            item.ReleaseChangedRuns();
        }

        return State.TryEdit(item, yielding: random.Share());
    }

    private CutStyle PickStyle(ItemProblem item)
    {
        if (random.Chance(ChanceOfOtherStyle))
        {
            return (CutStyle)random.Below(Styles);
        }

        return item.UsualStyle;
    }

    private bool IsAccepted(Price change, ItemProblem item, in Stage stage)
    {
        if (stage.MayLeaveCycles && item.KeepsCycle && State.HasEditedItem)
        {
            return change.Penalty < 0 && change.Total < 0;
        }

        double rise = change.Cost + (stage.PenaltyShare * change.Penalty);
        if (rise <= 0)
        {
            return true;
        }

        // A run's own cost sets the size of its moves, and the line's runs set what it does to others.
        double scale = Math.Sqrt(item.TypicalRunCost * State.Problem.TypicalRunCost);
        double exponent = rise / (stage.Temperature * scale);
        return exponent < HopelessExponent && random.Share() < Math.Exp(-exponent);
    }

    /// <summary>A run, by its item and its place among that item's runs.</summary>
    private readonly record struct RunAddress(ItemRuns Item, int Index);
}
