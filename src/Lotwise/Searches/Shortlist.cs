using Lotwise.Model;

namespace Lotwise.Searches;

/// <summary>
/// The cheapest plans so far (the incumbents of a branch and bound), and the cutoff that they set for the rest of the
/// search.
/// </summary>
/// <param name="capacity">How many plans to keep.</param>
/// <param name="costToBeat">A cost above which no plan is of interest, even while the list has room.</param>
internal sealed class Shortlist(int capacity, double costToBeat = double.PositiveInfinity)
{
    /// <summary>Costs that differ by no more than this share are a tie.</summary>
    public const double Tie = 1e-12;

    /// <summary>
    /// A plan that saves less than this share is not searched for. The rest of the promised 1e-9 is left to rounding.
    /// </summary>
    public const double Tolerance = 1e-10;

    /// <summary>
    /// Among plans with as many batches as the last on the list, ties are searched for up to this many runs. With more
    /// runs, there can be millions of them.
    /// </summary>
    private const int MostRunsInTies = 4;

    private readonly List<Candidate> plans = new(capacity + 1);

    /// <summary>The cost that a plan must beat or tie to get on the list.</summary>
    private double entryCost = costToBeat;

    // The counts of the last plan on a full list, which decide whether another plan could win a tie with it.
    private int lastBatches;
    private int lastRuns;
    private int lastOrders;

    /// <summary>The plans, best first.</summary>
    public IReadOnlyList<Candidate> Plans => plans;

    /// <summary>The cost from which on plans with at least these counts are of no interest.</summary>
    public double Cutoff(double batches, int runs, double orders)
    {
        double share = CouldWinTie(batches, runs, orders) ? 1 + Tie : 1 - Tolerance;
        return entryCost * share;
    }

    /// <summary>Whether a plan with this cost is worth building and offering.</summary>
    public bool MayTake(double cost)
    {
        // Asking the question this way round lets a cost of NaN pass, since it is not known to be too dear.
        bool isTooDear = cost > entryCost * (1 + Tie);
        return !isTooDear;
    }

    /// <summary>Puts a plan in its place on the list, unless it is too poor or is there already.</summary>
    /// <remarks>Of the plans that differ only in where their orders arrive, the list keeps the cheapest.</remarks>
    public void Offer(Candidate plan)
    {
        int place = plans.Count;
        while (place > 0 && Precedes(plan, plans[place - 1]))
        {
            place--;
        }

        if (place == capacity)
        {
            return;
        }

        int placeOfSame = PlaceOfSame(plan);
        if (placeOfSame < place)
        {
            return;
        }

        if (placeOfSame < plans.Count)
        {
            plans.RemoveAt(placeOfSame);
        }

        plans.Insert(place, plan);
        if (plans.Count > capacity)
        {
            plans.RemoveAt(capacity);
        }

        if (plans.Count == capacity)
        {
            TightenCutoff(plans[^1]);
        }
    }

    /// <summary>
    /// Whether one plan is better than another. The cheaper one is. A tie goes to the fewest batches, then the fewest
    /// runs, the fewest pauses, the first sequence in the alphabet, and the fewest orders.
    /// </summary>
    private static bool Precedes(Candidate plan, Candidate other)
    {
        if (Math.Abs(plan.Cost - other.Cost) > Tie * other.Cost)
        {
            return plan.Cost < other.Cost;
        }

        if (plan.Batches != other.Batches)
        {
            return plan.Batches < other.Batches;
        }

        if (plan.Runs.Length != other.Runs.Length)
        {
            return plan.Runs.Length < other.Runs.Length;
        }

        if (plan.Pauses != other.Pauses)
        {
            return plan.Pauses < other.Pauses;
        }

        int alphabetically = CompareSpelling(plan, other);
        if (alphabetically != 0)
        {
            return alphabetically < 0;
        }

        return plan.Orders < other.Orders;
    }

    /// <summary>
    /// Compares two sequences with as many batches and runs, as if they were spelt with an M for each new batch and an
    /// R for each remanufactured one. The result is negative if the first comes earlier in the alphabet.
    /// </summary>
    private static int CompareSpelling(Candidate plan, Candidate otherPlan)
    {
        int firstDifference = plan.RunsInCommon(otherPlan);
        if (firstDifference == plan.Runs.Length)
        {
            return 0;
        }

        var run = plan.Runs[firstDifference];
        var other = otherPlan.Runs[firstDifference];
        if (run.Kind != other.Kind)
        {
            return run.Kind == BatchKind.New ? -1 : 1;
        }

        // The other letter follows the shorter run, so more Ms or fewer Rs come first.
        int extraBatches = run.Batches - other.Batches;
        return run.Kind == BatchKind.New ? -extraBatches : extraBatches;
    }

    /// <summary>
    /// The place of the plan with the same runs and number of orders, or else the length of the list.
    /// </summary>
    private int PlaceOfSame(Candidate plan)
    {
        int place = 0;
        while (place < plans.Count && !plan.IsSameAs(plans[place]))
        {
            place++;
        }

        return place;
    }

    private bool CouldWinTie(double batches, int runs, double orders)
    {
        if (batches != lastBatches)
        {
            return batches < lastBatches;
        }

        if (runs > MostRunsInTies)
        {
            return false;
        }

        return runs < lastRuns || (runs == lastRuns && orders <= lastOrders);
    }

    private void TightenCutoff(Candidate last)
    {
        entryCost = Math.Min(entryCost, last.Cost);
        lastRuns = last.Runs.Length;
        lastOrders = last.Orders;

        // A plan at the limit of size ends in a refusal, so its ties are of no interest. No plan has under 0 batches.
        bool isAtSizeLimit = last.Batches >= SizeLimits.Count || last.Orders >= SizeLimits.Count;
        lastBatches = isAtSizeLimit ? 0 : last.Batches;
    }
}
