using Lotwise.Model;

namespace Lotwise.Searches.Counts;

/// <summary>Branch and bound over the numbers of batches and material orders in one family of plans.</summary>
/// <remarks>
/// <para>
/// A <i>box</i> gives a range for each count. Its <i>count bound</i> is the least cost if the counts may be fractions.
/// The box is <i>closed</i>, or ruled out, if that bound reaches the <i>cutoff</i>: the cost from which on a plan
/// cannot enter the shortlist of the best plans. A box that is neither closed nor searched to the end is left
/// <i>open</i>.
/// </para>
/// <para>
/// The search fixes one count at the whole number nearest its best fraction, and then walks outwards in both directions
/// until the bound closes everything further out. Ranges may be endless, since it is the bound that ends a walk.
/// </para>
/// <para>
/// A plan costs A/T + B·T at the cycle time T, where A is its fixed cost and B its holding cost at T = 1. So the count
/// bound needs a <i>bound on B</i>, of the form b0 + b1/n1 + b2/n2 for n1 new and n2 remanufactured batches. A family
/// may have many of these. Each holds for all counts, but is tight near different ones.
/// </para>
/// </remarks>
/// <typeparam name="TBounds">A struct, so that the search neither allocates nor makes virtual calls to it.</typeparam>
/// <param name="search">The state of the whole search.</param>
/// <param name="setups">The family's setup costs per cycle.</param>
/// <param name="runs">The fewest runs of its plans.</param>
/// <param name="holdingBounds">Its bounds on B, the holding cost on a cycle of length 1.</param>
/// <param name="fixedCountsSearch">Searches each choice of counts that the bound does not rule out.</param>
internal readonly struct CountSearch<TBounds>(
    SearchState search,
    double setups,
    int runs,
    TBounds holdingBounds,
    IFixedCountsSearch fixedCountsSearch
)
    where TBounds : struct, IHoldingBounds
{
    /// <summary>The work of one count bound without limits, in steps.</summary>
    private const int StepsPerBound = 2;

    private const int UsualRefinements = 3;

    // In a mean of two bounds on B, each keeps some weight, so that the mean differs from both.
    private const double LowestWeight = 0.1;
    private const double HighestWeight = 0.9;

    /// <summary>A cutoff that no bound reaches, for when the best bound is wanted for its own sake.</summary>
    private const double NoCutoff = double.PositiveInfinity;

    /// <summary>The limits on shipments, orders, stock and the cycle time. A family may narrow them.</summary>
    public ChainLimits? Limits { get; init; } = search.Chain.Limits;

    /// <summary>
    /// How much less a plan may cost than the bounds on B imply, as when setup times delay its runs. It is taken off
    /// every count bound.
    /// </summary>
    public double Discount { get; init; }

    /// <summary>
    /// Whether the boxes must come in the same order whatever the best plan so far. No bound is then cut short or
    /// drawn out to suit the cutoff, since its best fractions say where a walk starts.
    /// </summary>
    public bool KeepsOrder { get; init; }

    /// <summary>How often a box may get a better bound on B before it is split instead.</summary>
    public int MostRefinements { get; init; } = UsualRefinements;

    /// <summary>
    /// A bound on B that is known to hold for the family, such as that of a wider one, or null. Starting from it saves
    /// the work of a first one.
    /// </summary>
    public HoldingBound? KnownHolding { get; init; }

    /// <summary>A family with a single bound on B reports that choosing one takes no steps.</summary>
    private bool HasOtherBounds => holdingBounds.Steps > 0;

    /// <summary>
    /// Whether there is nothing to refine, limit or discount, as in a plain forward chain. Its search is so short that
    /// passing the bound through those steps would show in its time.
    /// </summary>
    private bool NeedsOnlyRelaxation =>
        !HasOtherBounds && Limits is null && Discount == 0 && search.Chain.HoldingDiscount == 0;

    private bool IsPlainSingleRun => runs == 1 && NeedsOnlyRelaxation;

    /// <summary>The count bound on a box. Nothing is ruled out by asking for it.</summary>
    public double Bound(in CountBox box)
    {
        if (box.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        return RefinedBound(box, FirstHoldingBound(box), NoCutoff).Cost;
    }

    /// <summary>Rules out a whole box if its count bound allows that, and tells whether it did.</summary>
    public bool Closes(in CountBox box, out RelaxedOptimum bound) => Closes(box, FirstHoldingBound(box), out bound);

    /// <summary>Accounts for every choice of counts in a box: each is examined, ruled out or left open.</summary>
    public void Scan(in CountBox box) => Scan(box, FirstHoldingBound(box));

    /// <summary>The bound on B to start with, while nothing is known of where the best counts lie.</summary>
    private HoldingBound FirstHoldingBound(in CountBox box)
    {
        if (KnownHolding is { } known)
        {
            return known;
        }

        search.Spend(holdingBounds.Steps);
        return box.IsEmpty ? default : holdingBounds.Near(box.New.High, box.Remanufactured.High);
    }

    private void Scan(in CountBox box, in HoldingBound holding)
    {
        // With a single run, pricing the only plan of a box is as quick as bounding it.
        if (IsPlainSingleRun && box.HasSingleCounts && !box.IsEmpty && !search.IsExhausted)
        {
            Examine(box);
            return;
        }

        if (!Closes(box, holding, out var bound))
        {
            ScanOpen(box, bound);
        }
    }

    /// <summary>Scans a box that its bound does not close.</summary>
    private void ScanOpen(in CountBox box, in RelaxedOptimum bound)
    {
        if (!search.IsExhausted)
        {
            Branch(box, bound);
        }

        // The work may have run out before the branching or in the middle of it. Either way, the box stays open.
        if (search.IsExhausted)
        {
            var refined = RefinedBound(box, bound.Holding, NoCutoff);
            search.LeaveOpen(Math.Max(bound.Cost, refined.Cost));
        }
    }

    /// <summary>Splits a box along one count, or hands it on if no count is left to split.</summary>
    private void Branch(in CountBox box, in RelaxedOptimum bound)
    {
        if (CountToBranchOn(box, bound) is not { } count)
        {
            Examine(box);
            return;
        }

        double start = StartOfWalk(box[count], count, bound);
        if (start == SizeLimits.Count)
        {
            // The best fraction runs off to infinity. With a loose bound it may do so while the best plan is small and
            // a long walk away, so the lowest count is tried first.
            Scan(PartAt(box, count, box[count].Low), bound.Holding);
        }

        ScanFirstPart(PartAt(box, count, start), holdsRelaxedOptimum: start == bound[count], bound);
        WalkDown(box, count, start - 1, bound.Holding);
        WalkUp(box, count, start + 1, bound.Holding);
    }

    /// <summary>A part that holds the relaxed optimum of its box has the same bound, unless that is refined.</summary>
    private void ScanFirstPart(in CountBox part, bool holdsRelaxedOptimum, in RelaxedOptimum boundOfBox)
    {
        if (holdsRelaxedOptimum && IsPlainSingleRun && !part.IsEmpty)
        {
            ScanOpen(part, boundOfBox);
        }
        else
        {
            Scan(part, boundOfBox.Holding);
        }
    }

    private void Examine(in CountBox box)
    {
        search.CountsExamined++;
        fixedCountsSearch.Examine(setups, box);
    }

    /// <summary>
    /// Of the counts that are not fixed yet, the one with the smallest best fraction, because rounding it changes the
    /// cost most. A range of orders needs no branching if the search below takes it in one go.
    /// </summary>
    private CountKind? CountToBranchOn(in CountBox box, in RelaxedOptimum bound)
    {
        CountKind? smallest = null;
        for (var count = CountKind.New; count <= CountKind.Orders; count++)
        {
            if (box[count].IsSingle || (count == CountKind.Orders && fixedCountsSearch.Takes(box.Orders)))
            {
                continue;
            }

            if (smallest is null || bound[count] < bound[smallest.Value])
            {
                smallest = count;
            }
        }

        return smallest;
    }

    private double StartOfWalk(CountRange range, CountKind count, in RelaxedOptimum bound)
    {
        // A negative relaxed cost comes from a bound on B that is too loose to say where the best count lies.
        if (bound.Cost + Discount < 0)
        {
            return range.Low;
        }

        double nearestWhole = Math.Round(bound[count]);
        return range.Nearest(Math.Min(nearestWhole, SizeLimits.Count));
    }

    /// <summary>Scans ever lower values of a count, until all that are left can be ruled out together.</summary>
    private void WalkDown(in CountBox box, CountKind count, double first, HoldingBound holding)
    {
        for (double value = first; !search.IsExhausted; value--)
        {
            var rest = box.Within(count, CountRange.UpTo(value));
            if (Closes(rest, holding, out var restBound))
            {
                return;
            }

            holding = restBound.Holding;
            Scan(PartAt(box, count, value), holding);
        }
    }

    /// <summary>Scans ever higher values in the same way. What lies past the limit of size stays open.</summary>
    private void WalkUp(in CountBox box, CountKind count, double first, HoldingBound holding)
    {
        for (double value = first; !search.IsExhausted; value++)
        {
            var rest = box.Within(count, CountRange.From(value));
            if (Closes(rest, holding, out var restBound))
            {
                return;
            }

            if (value > SizeLimits.Count)
            {
                search.LeaveOpen(restBound.Cost);
                return;
            }

            holding = restBound.Holding;
            Scan(PartAt(box, count, value), holding);
        }
    }

    /// <summary>The part of a box in which one count has a given value.</summary>
    private CountBox PartAt(in CountBox box, CountKind count, double value)
    {
        // The box of a closed loop keeps to m ≤ n1 by itself.
        var part = box.Within(count, CountRange.Exactly(value));
        bool isForwardWithPauses = runs > 1 && part.Remanufactured.High == 0;
        return isForwardWithPauses ? part.WithWholeBatchesPerOrder() : part;
    }

    private bool Closes(in CountBox box, in HoldingBound holding, out RelaxedOptimum bound)
    {
        if (box.IsEmpty)
        {
            bound = RelaxedOptimum.None;
            return true;
        }

        double fewestBatches = box.New.Low + box.Remanufactured.Low;
        double cutoff = search.Shortlist.Cutoff(fewestBatches, runs, box.Orders.Low);
        if (NeedsOnlyRelaxation)
        {
            search.Spend(StepsPerBound);
            bound = Relaxation.Bound(search.Chain, setups, holding, box);
        }
        else
        {
            bound = RefinedBound(box, holding, KeepsOrder ? NoCutoff : cutoff);
        }

        search.Audit?.CheckBox(box, bound.Cost);

        // A bound of NaN proves nothing, and fails this comparison.
        bool closes = bound.Cost >= cutoff;
        if (closes)
        {
            search.RuleOut(bound.Cost);
        }

        return closes;
    }

    /// <summary>The count bound, with the bound on B adapted to the box for as long as that may close it.</summary>
    /// <remarks>
    /// Each round takes the bound on B that is highest at the relaxed optimum so far, and relaxes the box again. Every
    /// bound on B holds for all counts, so every round gives a true bound, and the best of them is kept.
    /// </remarks>
    private RelaxedOptimum RefinedBound(in CountBox box, in HoldingBound holding, double cutoff)
    {
        var best = Relax(box, holding, cutoff);
        for (int round = 0; HasOtherBounds && round < MostRefinements && best.Cost < cutoff; round++)
        {
            search.Spend(holdingBounds.Steps);
            var tighter = holdingBounds.Near(best.New, best.Remanufactured);
            double rise = best.ValueOf(tighter) - best.ValueOf(best.Holding);
            bool isHigher = rise > 0;
            bool isOutOfReach = IsOutOfReach(best, rise, cutoff);

            // The first round is worth its work even so, because the parts of the box start from its bound on B.
            if (!isHigher || (isOutOfReach && round > 0))
            {
                break;
            }

            var next = Relax(box, tighter, cutoff);
            if (next.Cost < cutoff && !isOutOfReach)
            {
                next = ImproveByMean(box, best.Holding, tighter, rise, next, cutoff);
            }

            if (next.Cost < best.Cost)
            {
                break;
            }

            best = next;
        }

        return best;
    }

    /// <summary>Whether a rise in B plainly cannot close the box. At a cycle time T, it adds T·rise.</summary>
    private bool IsOutOfReach(in RelaxedOptimum best, double rise, double cutoff)
    {
        // Without a cutoff, or once the work has run out, a higher bound is of use even if it closes nothing.
        bool onlyClosingCounts = cutoff < NoCutoff && !search.IsExhausted;
        return onlyClosingCounts && best.Cost + (best.CycleTime * rise) < cutoff;
    }

    /// <summary>Tries a weighted mean of two bounds on B, if each is the higher at the other's optimum.</summary>
    /// <remarks>
    /// B is above both, and hence above any weighted mean of them. A mean does better than either where the optimum
    /// lies on the crease at which the two cross.
    /// </remarks>
    /// <param name="box">The counts.</param>
    /// <param name="earlier">The bound on B that was used before.</param>
    /// <param name="later">The bound on B that took its place.</param>
    /// <param name="rise">How far the later bound is above the earlier one at the earlier optimum.</param>
    /// <param name="laterOptimum">The relaxed optimum under the later bound.</param>
    /// <param name="cutoff">The cost that would close the box.</param>
    private RelaxedOptimum ImproveByMean(
        in CountBox box,
        in HoldingBound earlier,
        in HoldingBound later,
        double rise,
        in RelaxedOptimum laterOptimum,
        double cutoff
    )
    {
        double fall = laterOptimum.ValueOf(earlier) - laterOptimum.ValueOf(later);
        bool boundsCross = fall > 0;
        if (!boundsCross)
        {
            return laterOptimum;
        }

        // Any weight gives a true bound. This one is where the two would cross if their difference were linear.
        double weight = Math.Clamp(rise / (rise + fall), LowestWeight, HighestWeight);
        var mean = ((1 - weight) * earlier) + (weight * later);
        var meanOptimum = Relax(box, mean, cutoff);
        return meanOptimum.Cost > laterOptimum.Cost ? meanOptimum : laterOptimum;
    }

    /// <summary>The count bound under one bound on B, less the discounts of the chain and of the family.</summary>
    /// <remarks>
    /// The chain's discount comes off B, so that the bound also holds for nearby remanufactured rates. The family's
    /// <see cref="Discount"/> comes off the cost.
    /// </remarks>
    private RelaxedOptimum Relax(in CountBox box, in HoldingBound holding, double cutoff)
    {
        var chain = search.Chain;
        var discounted = holding with { Base = holding.Base - chain.HoldingDiscount };

        RelaxedOptimum optimum;
        if (Limits is { } limits)
        {
            var relaxation = new LimitedRelaxation<TBounds>(chain, limits, setups, runs, holdingBounds);
            optimum = relaxation.Bound(discounted, box, cutoff + Discount, out int steps);
            search.Spend(steps);
        }
        else
        {
            optimum = Relaxation.Bound(chain, setups, discounted, box);
            search.Spend(StepsPerBound);
        }

        if (Discount + chain.HoldingDiscount == 0)
        {
            return optimum;
        }

        // The bound on B is handed on without its discount, which would otherwise be taken off again.
        return optimum with
        {
            Cost = optimum.Cost - Discount,
            Holding = holding,
        };
    }
}
