using Lotwise.Plans;
using Lotwise.Solving.ClosedLoop;
using Lotwise.Solving.Counts;

namespace Lotwise.Solving;

/// <summary>The state that all parts of one search share: the best plans, the work done, and what is left open.</summary>
internal sealed class Search(Chain chain, Choices choices, long workLimit, int places = 1, CancellationToken cancellation = default)
{
    private double familyBound = double.PositiveInfinity;
    private bool familyOpen;

    public Chain Chain => chain;

    public Choices Choices => choices;

    public Shortlist Shortlist { get; } = new(places);

    /// <summary>Whether the search is for the best plan alone, so that plans known to be second best can be skipped.</summary>
    public bool WantsBestOnly => places == 1;

    public Audit? Audit { get; init; }

    /// <summary>Where to note each family, or null.</summary>
    public List<PlanFamily>? Families { get; init; }

    public long Steps { get; private set; }

    public long CountsExamined { get; set; }

    public long PlansPriced { get; private set; }

    /// <summary>The search never stops before it has a plan.</summary>
    public bool IsExhausted => Steps >= workLimit && Shortlist.Plans.Count > 0;

    /// <summary>The lowest bound among the plans that were not ruled out, or infinity if all were.</summary>
    public double OpenBound { get; private set; } = double.PositiveInfinity;

    /// <summary>How far rounding may have moved B in the price of a plan.</summary>
    public double HoldingError { get; set; }

    public Search Run()
    {
        if (chain.IsClosedLoop)
        {
            new ShapeSearch(this).Run();
        }
        else
        {
            new SingleRunSearch(this).Run();
        }

        return this;
    }

    public void Spend(long steps)
    {
        Steps += steps;
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Notes plans that were ruled out, and their bound.</summary>
    public void Close(double bound) => familyBound = bound < familyBound ? bound : familyBound;

    /// <summary>Notes plans that were not ruled out, and their bound.</summary>
    public void LeaveOpen(double bound)
    {
        bound = bound > 0 ? bound : 0;
        OpenBound = Math.Min(OpenBound, bound);
        familyOpen = true;
        Close(bound);
    }

    public void Offer(in Priced priced, ReadOnlySpan<RunOutline> runs, int orders, int[]? materialBefore)
    {
        PlansPriced++;
        Close(priced.Cost);
        if (Shortlist.MayTake(priced.Cost))
        {
            Shortlist.Offer(new(priced, runs.ToArray(), orders, materialBefore));
        }
    }

    /// <summary>Records everything since the last call as one family.</summary>
    public void EndFamily(string plans, string closedBy)
    {
        if (familyBound < double.PositiveInfinity)
        {
            Families?.Add(new()
            {
                Plans = plans,
                ClosedBy = familyOpen ? null : closedBy,
                LowerBound = familyBound,
                CountsExamined = CountsExamined,
                PlansPriced = PlansPriced,
            });
        }

        (familyBound, familyOpen, CountsExamined, PlansPriced) = (double.PositiveInfinity, false, 0, 0);
    }
}
