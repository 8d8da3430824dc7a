using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>A plan that a search found, with the cost that the search claims for it.</summary>
/// <param name="Priced">Its cost, its cycle time and the cycles that a material order lasts.</param>
/// <param name="Runs">Its runs.</param>
/// <param name="Orders">Its material orders per cycle, or 0 without material.</param>
/// <param name="MaterialBefore">
/// The batches at whose start its orders arrive, or null if they split its only run of new batches evenly.
/// </param>
internal sealed record Candidate(PricedCycle Priced, RunOutline[] Runs, int Orders, int[]? MaterialBefore)
{
    public double Cost => Priced.Cost;

    /// <summary>Its batches of both kinds.</summary>
    public int Batches { get; } =
        PlanOutline.Batches(Runs, BatchKind.New) + PlanOutline.Batches(Runs, BatchKind.Remanufactured);

    public int Pauses
    {
        get
        {
            int pauses = 0;
            foreach (var run in Runs)
            {
                if (run.Pause > 0)
                {
                    pauses++;
                }
            }

            return pauses;
        }
    }

    /// <summary>How many of its first runs another plan has too.</summary>
    /// <remarks>The runtime would have to compile a span's or a record's own comparison at every start.</remarks>
    public int RunsInCommon(Candidate other)
    {
        int most = Math.Min(Runs.Length, other.Runs.Length);
        int common = 0;
        while (common < most && AreEqual(Runs[common], other.Runs[common]))
        {
            common++;
        }

        return common;
    }

    /// <summary>Whether another plan has the same runs and number of orders, and so is no real alternative.</summary>
    public bool IsSameAs(Candidate other) =>
        Orders == other.Orders && Runs.Length == other.Runs.Length && RunsInCommon(other) == Runs.Length;

    /// <summary>Its decisions in the form that the replay takes.</summary>
    public PlanOutline ToOutline(Scenario scenario)
    {
        int cyclesPerOrder = (int)Math.Min(Priced.Cycles, SizeLimits.Count);
        return new(Priced.CycleTime, Runs, Orders, cyclesPerOrder, MaterialBefore ?? EvenArrivals())
        {
            TimeUnit = scenario.TimeUnit,
            RemanufacturedRate = scenario.RemanufacturedRate,
            Buyers = BuyerNames(scenario),
        };
    }

    private static bool AreEqual(RunOutline run, RunOutline other) =>
        run.Kind == other.Kind
        && run.Batches == other.Batches
        && run.Pause == other.Pause
        && run.BuyerIndex == other.BuyerIndex;

    private static string[] BuyerNames(Scenario scenario)
    {
        if (scenario.Buyers is not { } buyers)
        {
            return [];
        }

        return [.. buyers.Select(buyer => buyer.Name)];
    }

    /// <summary>The batches at whose start evenly spread orders arrive. Empty if they arrive amid batches.</summary>
    private int[] EvenArrivals()
    {
        if (Orders <= 0)
        {
            return [];
        }

        // The orders of a closed loop hold whole batches. Those of a single run are equal, whether they line up or not.
        int newBatches = PlanOutline.Batches(Runs, BatchKind.New);
        bool holdWholeBatches = Runs.Length > 1 || newBatches % Orders == 0;
        if (!holdWholeBatches)
        {
            return [];
        }

        int batchesBefore = Runs[0].Kind == BatchKind.New ? 0 : Runs[0].Batches;
        return PlanOutline.EvenOrders(batchesBefore, newBatches, Orders);
    }
}
