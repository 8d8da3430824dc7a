using Lotwise.Model;

namespace Lotwise.Searches;

/// <summary>The cheapest plans so far, and the cutoff that they set for the rest of the search.</summary>
internal sealed class Shortlist(int capacity, double costToBeat = double.PositiveInfinity)
{
    /// <summary>Costs this close are a tie.</summary>
    public const double Tie = 1e-12;

    /// <summary>A plan that saves less than this is not searched for. The rest of the promised 1e-9 is left to rounding.</summary>
    public const double Tolerance = 1e-10;

    /// <summary>Among plans with as many batches as the best, ties are searched for up to this many runs: there can be millions.</summary>
    private const int TieRuns = 4;

    private readonly List<Candidate> plans = new(capacity + 1);
    private double bar = costToBeat;
    private int barBatches,
        barRuns,
        barOrders;

    public IReadOnlyList<Candidate> Plans => plans;

    /// <summary>The cost from which on plans with at least these counts are of no interest.</summary>
    public double Cutoff(double batches, int runs, double orders)
    {
        bool couldWinTie =
            batches < barBatches
            || (
                batches == barBatches && runs <= TieRuns && (runs < barRuns || (runs == barRuns && orders <= barOrders))
            );
        return bar * (couldWinTie ? 1 + Tie : 1 - Tolerance);
    }

    public bool MayTake(double cost) => !(cost > bar * (1 + Tie));

    public void Offer(Candidate plan)
    {
        int place = plans.Count;
        while (place > 0 && Precedes(plan, plans[place - 1]))
        {
            place--;
        }

        if (place == capacity || plans.Exists(plan.IsSameAs))
        {
            return;
        }

        plans.Insert(place, plan);
        if (plans.Count > capacity)
        {
            plans.RemoveAt(capacity);
        }

        if (plans.Count == capacity)
        {
            var last = plans[^1];
            bar = Math.Min(bar, last.Cost);

            // A plan at the limit of size ends in a refusal, so its ties are of no interest.
            bool atLimit = last.Batches >= SizeLimits.Count || last.Orders >= SizeLimits.Count;
            (barBatches, barRuns, barOrders) = (atLimit ? 0 : last.Batches, last.Runs.Length, last.Orders);
        }
    }

    /// <summary>Cheaper; among ties the fewest batches, the fewest runs and pauses, the first sequence in the alphabet, the fewest orders.</summary>
    private static bool Precedes(Candidate a, Candidate b)
    {
        if (Math.Abs(a.Cost - b.Cost) > Tie * b.Cost)
        {
            return a.Cost < b.Cost;
        }

        int order = (a.Batches, a.Runs.Length).CompareTo((b.Batches, b.Runs.Length));
        order = order != 0 ? order : a.Pauses - b.Pauses;
        order = order != 0 ? order : Alphabetically(a.Runs, b.Runs);
        return order != 0 ? order < 0 : a.Orders < b.Orders;
    }

    /// <summary>Compares sequences with as many batches and runs. At the first run that differs, more Ms or fewer Rs come first.</summary>
    private static int Alphabetically(RunOutline[] a, RunOutline[] b)
    {
        int run = a.AsSpan().CommonPrefixLength(b);
        return run == a.Length ? 0
            : a[run].Kind != b[run].Kind ? a[run].Kind - b[run].Kind
            : (a[run].Batches - b[run].Batches) * (a[run].Kind == BatchKind.New ? -1 : 1);
    }
}
