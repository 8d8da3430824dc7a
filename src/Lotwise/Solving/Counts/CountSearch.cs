using Lotwise.Scenarios;

namespace Lotwise.Solving.Counts;

/// <summary>Finds the best plan within one cell of counts, and offers it to the shortlist.</summary>
internal interface ICellSearch
{
    void Examine(in Cell cell);
}

/// <summary>
/// Branch and bound over a family's counts. It fixes one count at its relaxed optimum, then walks outwards until the
/// count bound closes everything further out. Ranges are endless: a bound ends the walk, not a cap.
/// </summary>
internal readonly struct CountSearch(Search search, FamilyCosts family, int runs, ICellSearch cells)
{
    private const int BoundSteps = 3;

    /// <summary>Whether the bound rules out the whole box.</summary>
    public bool Closes(in CountBox box, out Relaxed bound)
    {
        if (box.IsEmpty)
        {
            bound = new(double.PositiveInfinity, 0, 0, 0);
            return true;
        }

        double cutoff = search.Shortlist.Cutoff(box.New.Low + box.Remanufactured.Low, runs, box.Orders.Low);
        search.Spend(BoundSteps);
        bound = Relaxation.Bound(search.Chain, family, box, cutoff);
        search.Audit?.CheckBox(box, bound.Cost);
        if (bound.Cost < cutoff)
        {
            return false;
        }

        search.Close(bound.Cost);
        return true;
    }

    public void Scan(in CountBox box)
    {
        if (Closes(box, out var bound))
        {
            return;
        }

        if (!search.IsExhausted)
        {
            Branch(box, bound);
        }

        if (search.IsExhausted)
        {
            search.LeaveOpen(bound.Cost);
        }
    }

    private void Branch(in CountBox box, in Relaxed bound)
    {
        if (box.IsSingle)
        {
            search.CountsExamined++;
            cells.Examine(new(search.Chain, family.Setups, box));
            return;
        }

        var count = Smallest(box, bound);
        var range = box[count];
        double start = range.Nearest(Math.Min(Math.Round(bound[count]), Limits.Count));
        Scan(box.Within(count, CountRange.Exactly(start)));

        for (double next = start - 1; next >= range.Low && !search.IsExhausted; next--)
        {
            if (Closes(box.Within(count, CountRange.UpTo(next)), out _))
            {
                break;
            }

            Scan(box.Within(count, CountRange.Exactly(next)));
        }

        for (double next = start + 1; !search.IsExhausted && !Closes(box.Within(count, CountRange.From(next)), out var rest); next++)
        {
            if (next > Limits.Count)
            {
                search.LeaveOpen(rest.Cost);
                break;
            }

            Scan(box.Within(count, CountRange.Exactly(next)));
        }
    }

    /// <summary>The open count with the smallest relaxed value: rounding it changes the cost most.</summary>
    private static Count Smallest(in CountBox box, in Relaxed bound)
    {
        Count? smallest = null;
        for (var count = Count.New; count <= Count.Orders; count++)
        {
            if (!box[count].IsSingle && (smallest is not { } other || bound[count] < bound[other]))
            {
                smallest = count;
            }
        }

        return smallest.GetValueOrDefault();
    }
}
