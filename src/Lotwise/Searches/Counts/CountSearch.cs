using Lotwise.Model;

namespace Lotwise.Searches.Counts;

/// <summary>Finds the best plans for given counts, and offers them to the shortlist.</summary>
internal interface IFixedCountsSearch
{
    /// <summary>Whether it takes this range of orders in one go. Otherwise it is given one m at a time.</summary>
    bool Takes(CountRange orders) => orders.IsSingle;

    /// <param name="setups">The setup costs per cycle.</param>
    /// <param name="counts">A single n1 and n2, and orders that it takes.</param>
    void Examine(double setups, in CountBox counts);
}

/// <summary>
/// Branch and bound over a family's counts. It fixes one count at its relaxed optimum, then walks outwards until the
/// count bound closes everything further out. Ranges are endless: a bound ends the walk, not a cap.
/// </summary>
internal readonly struct CountSearch<TFloors>(
    SearchState search,
    double setups,
    int runs,
    TFloors floors,
    IFixedCountsSearch cells
)
    where TFloors : struct, IHoldingBounds
{
    private const int BoundSteps = 2,
        Refinements = 3;

    /// <summary>The limits, which a family may narrow.</summary>
    public ChainLimits? Limits { get; init; } = search.Chain.Limits;

    /// <summary>How much less than its floors give a plan may cost.</summary>
    public double Discount { get; init; }

    /// <summary>The bound on a box, with nothing closed.</summary>
    public double Bound(in CountBox box) =>
        box.IsEmpty ? double.PositiveInfinity : Bound(box, FirstFloor(box), double.PositiveInfinity).Cost;

    /// <summary>Whether the bound rules out the whole box.</summary>
    public bool Closes(in CountBox box, out RelaxedOptimum bound) => Closes(box, FirstFloor(box), out bound);

    public void Scan(in CountBox box) => Scan(box, FirstFloor(box));

    private HoldingBound FirstFloor(in CountBox box)
    {
        search.Spend(floors.Steps);
        return box.IsEmpty ? default : floors.Near(box.New.High, box.Remanufactured.High);
    }

    private bool Closes(in CountBox box, HoldingBound floor, out RelaxedOptimum bound)
    {
        if (box.IsEmpty)
        {
            bound = RelaxedOptimum.None;
            return true;
        }

        double cutoff = search.Shortlist.Cutoff(box.New.Low + box.Remanufactured.Low, runs, box.Orders.Low);
        bound = Bound(box, floor, cutoff);
        search.Audit?.CheckBox(box, bound.Cost);
        if (!(bound.Cost >= cutoff))
        {
            return false;
        }

        search.RuleOut(bound.Cost);
        return true;
    }

    /// <summary>The count bound, with the floor adapted to the box for as long as that may close it.</summary>
    /// <remarks>B is above all floors, hence above any weighted mean of two. A mean is best where the optimum lies on their crease.</remarks>
    private RelaxedOptimum Bound(in CountBox box, in HoldingBound floor, double cutoff)
    {
        var best = Relax(box, floor, cutoff);
        for (int round = 0; round < Refinements && best.Cost < cutoff && floors.Steps > 0; round++)
        {
            search.Spend(floors.Steps);
            var near = floors.Near(best.New, best.Remanufactured);
            double rise = near.At(best.New, best.Remanufactured) - best.Floor.At(best.New, best.Remanufactured);
            bool outOfReach =
                best.Cost + (best.CycleTime * rise) < cutoff && cutoff < double.PositiveInfinity && !search.IsExhausted;
            if (!(rise > 0) || (outOfReach && round > 0))
            {
                break;
            }

            var next = Relax(box, near, cutoff);
            double fall = best.Floor.At(next.New, next.Remanufactured) - near.At(next.New, next.Remanufactured);
            if (fall > 0 && next.Cost < cutoff && !outOfReach)
            {
                double weight = Math.Clamp(rise / (rise + fall), 0.1, 0.9);
                var mean = Relax(box, ((1 - weight) * best.Floor) + (weight * near), cutoff);
                next = mean.Cost > next.Cost ? mean : next;
            }

            if (next.Cost < best.Cost)
            {
                break;
            }

            best = next;
        }

        return best;
    }

    private RelaxedOptimum Relax(in CountBox box, in HoldingBound floor, double cutoff)
    {
        int steps = BoundSteps;
        var lowered = floor with { Base = floor.Base - search.Chain.HoldingDiscount };
        var bound = Limits is { } limits
            ? LimitedRelaxation.Bound(
                search.Chain,
                limits,
                setups,
                runs,
                lowered,
                floors,
                box,
                cutoff + Discount,
                out steps
            )
            : Relaxation.Bound(search.Chain, setups, lowered, box);
        search.Spend(steps);
        return Discount + search.Chain.HoldingDiscount == 0
            ? bound
            : bound with
            {
                Cost = bound.Cost - Discount,
                Floor = floor,
            };
    }

    private void Scan(in CountBox box, in HoldingBound floor)
    {
        if (Closes(box, floor, out var bound))
        {
            return;
        }

        if (!search.IsExhausted)
        {
            Branch(box, bound);
        }

        if (search.IsExhausted)
        {
            search.LeaveOpen(Math.Max(bound.Cost, Bound(box, bound.Floor, double.PositiveInfinity).Cost));
        }
    }

    private void Branch(in CountBox box, in RelaxedOptimum bound)
    {
        if (Smallest(box, bound) is not { } count)
        {
            search.CountsExamined++;
            cells.Examine(setups, box);
            return;
        }

        var range = box[count];
        double start =
            bound.Cost + Discount < 0 ? range.Low : range.Nearest(Math.Min(Math.Round(bound[count]), SizeLimits.Count));
        if (start == SizeLimits.Count)
        {
            // The bound runs off to infinity, but a loose one may do so while the best plan is small and a long walk away.
            Scan(box.Within(count, CountRange.Exactly(range.Low)), bound.Floor);
        }

        Scan(box.Within(count, CountRange.Exactly(start)), bound.Floor);

        var rest = bound;
        for (
            double next = start - 1;
            !search.IsExhausted && !Closes(box.Within(count, CountRange.UpTo(next)), rest.Floor, out rest);
            next--
        )
        {
            Scan(box.Within(count, CountRange.Exactly(next)), rest.Floor);
        }

        rest = bound;
        for (
            double next = start + 1;
            !search.IsExhausted && !Closes(box.Within(count, CountRange.From(next)), rest.Floor, out rest);
            next++
        )
        {
            if (next > SizeLimits.Count)
            {
                search.LeaveOpen(rest.Cost);
                break;
            }

            Scan(box.Within(count, CountRange.Exactly(next)), rest.Floor);
        }
    }

    /// <summary>The open count with the smallest relaxed value: rounding it changes the cost most.</summary>
    private CountKind? Smallest(in CountBox box, in RelaxedOptimum bound)
    {
        CountKind? smallest = null;
        for (var count = CountKind.New; count <= CountKind.Orders; count++)
        {
            bool isOpen = !box[count].IsSingle && (count != CountKind.Orders || !cells.Takes(box.Orders));
            if (isOpen && (smallest is not { } other || bound[count] < bound[other]))
            {
                smallest = count;
            }
        }

        return smallest;
    }
}
