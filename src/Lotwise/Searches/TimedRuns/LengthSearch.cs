using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;
using Lotwise.Searches.TimedRuns.Setups;

namespace Lotwise.Searches.TimedRuns;

/// <summary>For a pattern and its counts, chooses the number of batches in each run, by branch and bound.</summary>
/// <remarks>
/// <para>
/// A <see cref="Pattern"/> is the kinds of a plan's runs, in order. The <i>length</i> of a run is its number of
/// batches, and its <i>share</i> is its part of all batches of its kind. The stock of a run is at least a triangle when
/// drawn over time, whose area grows with the square of that share. So the pattern bound is
/// </para>
/// <code>what the batches hold + Σ over the kinds of (the triangle of a single run)·(the sum of squared shares)</code>
/// <para>
/// <b>Claim.</b> However the lengths are completed, a plan holds at least the pattern bound for the lengths so far,
/// with the batches that are left split evenly over the runs that are left.
/// </para>
/// <para>
/// <b>Argument.</b> That bound grows with the squared shares of the runs, and an <see cref="EvenSplit"/> has the least
/// sum of squares. The part for waiting material falls as the squares grow, but never faster than the triangles rise.
/// </para>
/// <para><b>In the literature.</b> This is a completion bound.</para>
/// <para>
/// Once all lengths are known, <see cref="TimingBound"/> is added. What passes both bounds goes on to
/// <see cref="OrderSearch"/>, which places the material orders and prices the plans. Holding costs here are for a cycle
/// of length 1.
/// </para>
/// </remarks>
internal sealed class LengthSearch : IFixedCountsSearch
{
    /// <summary>About the work of the setup bound. It is only tried after a search of lengths that took more.</summary>
    private const int StepsOfSetupBound = 500;

    private readonly SearchState search;
    private readonly Chain chain;
    private readonly LayoutPricer pricer;
    private readonly Pattern pattern;
    private readonly bool mayPause;
    private readonly TimingBound timingBound;
    private readonly OrderSearch orderSearch;
    private readonly HoldingCutoff holdingCutoff;

    // Two bounds for many runs without pauses, or null. With them, the runs get their lengths from the last on.
    private readonly SetupShapeBound? setupBound;
    private readonly LastRunsBound? lastRunsBound;

    // The holding cost of each kind's triangle, if it had a single run.
    private readonly double newTriangle;
    private readonly double remanufacturingTriangle;

    /// <summary>The letter of each batch, if the scenario fixes the sequence.</summary>
    private readonly string? fixedSequence;

    /// <summary>The runs, with the lengths chosen so far.</summary>
    private readonly RunOutline[] runs;

    /// <summary>The same runs from another first one on, and the time for which the line stands before each.</summary>
    private readonly RunOutline[] rotatedRuns;
    private readonly double[] gaps;

    // The counts that are being examined, and the parts of the bound that depend on them alone.
    private FixedCounts counts;
    private double batchHolding;
    private double materialInUse;

    /// <summary>The part of the new triangle that only more orders reduce, or 0 if no material has to wait.</summary>
    private double materialWaiting;

    /// <summary>The work of the last search of lengths with the bound for the last runs.</summary>
    private long stepsOfLastSearch;

    public LengthSearch(SearchState search, LayoutPricer pricer, Pattern pattern, bool mayPause)
    {
        this.search = search;
        this.pricer = pricer;
        this.pattern = pattern;
        this.mayPause = mayPause;
        chain = search.Chain;
        runs = new RunOutline[pattern.Kinds.Length];
        rotatedRuns = new RunOutline[runs.Length];
        gaps = new double[runs.Length];
        timingBound = new TimingBound(chain, runs);
        orderSearch = new OrderSearch(search, pricer, mayPause);
        holdingCutoff = new HoldingCutoff(search.Shortlist);
        newTriangle = Pattern.Triangle(chain, BatchKind.New);
        remanufacturingTriangle = Pattern.Triangle(chain, BatchKind.Remanufactured);
        fixedSequence = search.Choices.Sequence is { } sequence ? PlanOutline.Spell(sequence) : null;
        if (!mayPause && fixedSequence is null && runs.Length >= LastRunsBound.FewestRuns)
        {
            setupBound = new SetupShapeBound(search);
            lastRunsBound = new LastRunsBound(search, new Shape(pattern.Kinds[0], runs.Length));
        }
    }

    public void Examine(double setups, in CountBox box)
    {
        counts = new FixedCounts(chain, setups, runs.Length, box, (int)box.Orders.Low, limits: pattern.Limits);
        if (counts.Orders > counts.NewBatches)
        {
            // With several runs, an order holds whole batches.
            return;
        }

        if (IsClosedBySetupBound(box))
        {
            return;
        }

        var batching = new HoldingBound(
            0,
            Pattern.Batching(chain, BatchKind.New),
            Pattern.Batching(chain, BatchKind.Remanufactured)
        );
        batchHolding = batching.At(counts.NewBatches, counts.RemanufacturedBatches);
        materialInUse = EvenSplit.MaterialHolding(chain, counts.NewBatches, counts.Orders, counts.NewBatches);
        materialWaiting = pattern.MakesMaterialWait(counts.Orders) ? Pattern.MaterialWaiting(chain) : 0;
        holdingCutoff.Reset(counts, runs.Length);

        var newProgress = new KindProgress(counts.NewBatches, pattern.NewRuns);
        var remanufacturedProgress = new KindProgress(
            counts.RemanufacturedBatches,
            pattern.RunsOf(BatchKind.Remanufactured)
        );
        if (lastRunsBound is null)
        {
            ChooseLength(run: 0, newProgress, remanufacturedProgress);
            return;
        }

        double triangles = PatternBound(newProgress.LeastSquaredShares(counts.NewBatches), remanufacturedProgress);
        lastRunsBound.Reset(counts, triangles + materialInUse);
        long stepsBefore = search.Steps;
        ChooseLength(runs.Length - 1, newProgress, remanufacturedProgress);
        stepsOfLastSearch = search.Steps - stepsBefore;
    }

    private bool IsClosed(double bound) => bound >= search.Shortlist.Cutoff(counts.Batches, runs.Length, counts.Orders);

    private bool IsClosedBySetupBound(in CountBox box)
    {
        if (setupBound is null || stepsOfLastSearch < StepsOfSetupBound)
        {
            return false;
        }

        double cutoff = search.Shortlist.Cutoff(counts.Batches, runs.Length, counts.Orders);
        return setupBound.Try(new Shape(pattern.Kinds[0], runs.Length), box, cutoff) >= cutoff;
    }

    /// <summary>
    /// Tries the lengths of a run from the even one outwards. The bound is convex in the length, so each direction ends
    /// at the first length that it rules out.
    /// </summary>
    private void ChooseLength(int run, KindProgress newProgress, KindProgress remanufacturedProgress)
    {
        if (run < 0 || run == runs.Length)
        {
            ExamineLengths(newProgress, remanufacturedProgress);
            return;
        }

        var own = pattern.Kinds[run] == BatchKind.New ? newProgress : remanufacturedProgress;
        int even = own.BatchesLeft / own.RunsLeft;

        // Each later run of the kind needs a batch, and the last one takes all that are left.
        int longest = own.BatchesLeft - own.RunsLeft + 1;
        int shortest = own.RunsLeft == 1 ? longest : 1;
        bool mayGoFurther = true;
        for (int length = even + 1; mayGoFurther && length <= longest && !search.IsExhausted; length++)
        {
            mayGoFurther = TryLength(run, length, newProgress, remanufacturedProgress);
        }

        mayGoFurther = true;
        for (int length = even; mayGoFurther && length >= shortest && !search.IsExhausted; length--)
        {
            mayGoFurther = TryLength(run, length, newProgress, remanufacturedProgress);
        }
    }

    /// <summary>Searches the plans in which a run has some length.</summary>
    /// <returns>False if the bound rules that length out.</returns>
    private bool TryLength(int run, int length, KindProgress newProgress, KindProgress remanufacturedProgress)
    {
        var kind = pattern.Kinds[run];
        int batchesBefore = counts.Batches - newProgress.BatchesLeft - remanufacturedProgress.BatchesLeft;
        if (kind == BatchKind.New)
        {
            newProgress = newProgress.After(length);
        }
        else
        {
            remanufacturedProgress = remanufacturedProgress.After(length);
        }

        search.Spend(1);
        double newSquares = newProgress.LeastSquaredShares(counts.NewBatches);
        double bound = PatternBound(newSquares, remanufacturedProgress) + WaitingBound(newSquares);
        if (bound + materialInUse >= holdingCutoff.Value)
        {
            return false;
        }

        if (lastRunsBound is not null)
        {
            if (!IsClosed(lastRunsBound.With(run, length)))
            {
                runs[run] = new RunOutline(kind, length);
                ChooseLength(run - 1, newProgress, remanufacturedProgress);
            }

            return true;
        }

        // The group bound is not least at the even length, so it ends no direction.
        double withGroups = bound + ExtraForGroups(run, length, newSquares, remanufacturedProgress);
        if (withGroups + materialInUse < holdingCutoff.Value && FitsFixedSequence(kind, batchesBefore, length))
        {
            // Only a pause parts two runs of one kind. The pricer chooses its length later.
            bool followsSameKind = run > 0 && kind == pattern.Kinds[run - 1];
            runs[run] = new RunOutline(kind, length, followsSameKind ? Layout.UntimedPause : 0);
            ChooseLength(run + 1, newProgress, remanufacturedProgress);
        }

        return true;
    }

    /// <summary>Gives a run its length in the group bounds, and tells what they add to the triangles.</summary>
    private double ExtraForGroups(int run, int length, double newSquares, KindProgress remanufacturedProgress)
    {
        int batchesOfKind = pattern.Kinds[run] == BatchKind.New ? counts.NewBatches : counts.RemanufacturedBatches;
        double share = (double)length / batchesOfKind;
        double extra = 0;
        if (pattern.NewGroups is { } newGroups)
        {
            extra += Math.Max(0, newGroups.With(run, share) - (newTriangle * newSquares));
        }

        if (pattern.RemanufacturingGroups is { } groups)
        {
            double squares = remanufacturedProgress.LeastSquaredShares(counts.RemanufacturedBatches);
            extra += Math.Max(0, groups.With(run, share) - (remanufacturingTriangle * squares));
        }

        return extra;
    }

    private bool FitsFixedSequence(BatchKind kind, int batchesBefore, int length) =>
        fixedSequence is null || !fixedSequence.AsSpan(batchesBefore, length).ContainsAnyExcept(kind.Letter());

    /// <summary>The least holding cost of the batches and of the runs' triangles, without material.</summary>
    private double PatternBound(double newSquares, KindProgress remanufacturedProgress)
    {
        double remanufacturedSquares = remanufacturedProgress.LeastSquaredShares(counts.RemanufacturedBatches);
        return batchHolding + (newTriangle * newSquares) + (remanufacturingTriangle * remanufacturedSquares);
    }

    /// <summary>What waiting material takes back of the saving from having more new runs than orders.</summary>
    /// <remarks>
    /// Material that waits for a later run is stock too. So a part of the new triangle is paid as if there were only m
    /// new runs, one for each order, whose squared shares add up to 1/m or more.
    /// </remarks>
    private double WaitingBound(double newSquares) =>
        materialWaiting > 0 ? materialWaiting * Math.Max(0, (1.0 / counts.Orders) - newSquares) : 0;

    /// <summary>Goes on with runs that all have their lengths, unless the timing bound rules them out.</summary>
    private void ExamineLengths(KindProgress newProgress, KindProgress remanufacturedProgress)
    {
        double newSquares = newProgress.LeastSquaredShares(counts.NewBatches);
        double bound = PatternBound(newSquares, remanufacturedProgress) + timingBound.ExtraHolding(counts);
        search.Spend(1 + (runs.Length / 2));
        if (bound + materialInUse >= holdingCutoff.Value)
        {
            return;
        }

        if (mayPause)
        {
            PlaceOrdersWithPauses(bound);
        }
        else
        {
            PlaceOrdersWithoutPauses();
        }
    }

    /// <summary>The runs' times are known, so their exact cost without waiting material is the better bound.</summary>
    private void PlaceOrdersWithoutPauses()
    {
        pricer.Layout.SetBatches(runs);
        pricer.Layout.SpreadOrders(counts.Orders);
        var withoutWaiting = pricer.Price(counts.Orders, withPauses: false);
        if (withoutWaiting.Cost < search.Shortlist.Cutoff(counts.Batches, runs.Length, counts.Orders))
        {
            Array.Clear(gaps);

            // The tangent is a linear function of the cycle time that lies below the holding cost just priced.
            var withoutMaterial = pricer.Tangent - new LinearFunction(pricer.Layout.MaterialHolding);
            orderSearch.PlaceOrders(runs, gaps, counts, withoutMaterial);
        }
    }

    /// <summary>
    /// A cycle starts with an order, and the pattern stands for all its rotations, so each new run gets its turn at the
    /// front. Fixed decisions settle the start themselves.
    /// </summary>
    private void PlaceOrdersWithPauses(double holdingBound)
    {
        bool mayRotate = counts.Orders > 0 && fixedSequence is null && search.Choices.MaterialBefore is null;
        if (!mayRotate)
        {
            PlaceOrdersFrom(firstRun: 0, holdingBound);
            return;
        }

        for (int run = 0; run < runs.Length; run++)
        {
            if (runs[run].Kind == BatchKind.New)
            {
                PlaceOrdersFrom(run, holdingBound);
            }
        }
    }

    /// <summary>Rotates the cycle so that it starts with a given run, and searches the orders for it.</summary>
    private void PlaceOrdersFrom(int firstRun, double holdingBound)
    {
        for (int place = 0; place < runs.Length; place++)
        {
            int run = (firstRun + place) % runs.Length;
            bool followsSameKind = place > 0 && runs[run].Kind == rotatedRuns[place - 1].Kind;
            rotatedRuns[place] = runs[run] with { Pause = followsSameKind ? Layout.UntimedPause : 0 };
            gaps[place] = timingBound.GapBefore(run);
        }

        orderSearch.PlaceOrders(rotatedRuns, gaps, counts, new LinearFunction(holdingBound));
    }

    /// <summary>How far the choice of lengths has come for one kind.</summary>
    /// <param name="BatchesLeft">The batches that are in no run yet.</param>
    /// <param name="RunsLeft">The runs that have no length yet.</param>
    /// <param name="SquaredLengths">The sum of the squared lengths so far.</param>
    private readonly record struct KindProgress(int BatchesLeft, int RunsLeft, double SquaredLengths = 0)
    {
        public KindProgress After(int length) =>
            new(BatchesLeft - length, RunsLeft - 1, SquaredLengths + ((double)length * length));

        /// <summary>The least that the squared shares of all the kind's runs can add up to.</summary>
        public double LeastSquaredShares(int allBatches)
        {
            if (allBatches == 0)
            {
                return 0;
            }

            double squares = SquaredLengths + EvenSplit.SumOfSquares(BatchesLeft, RunsLeft);
            return squares / ((double)allBatches * allBatches);
        }
    }
}
