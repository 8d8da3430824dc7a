using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>The search for several buyers: a local search for the plan, floors for the bound and, for one run, a proof where it is within reach.</summary>
internal sealed class BuyerSearch(SearchState search)
{
    /// <summary>A bound on slices of this width is within a few parts in a million of the floor's own least.</summary>
    private const double Width = 0.004;

    /// <summary>No proof is tried where the best plan's deliveries have more than e to this power of orders.</summary>
    private const double Reach = 42;

    private readonly Chain chain = search.Chain;
    private readonly BuyerBounds formulas = new(search.Chain, search.Choices.Counts);
    private readonly CycleScan scan = new(search);

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        var buyers = new BuyerSearch(search);
        buyers.WithoutPauses();
        if (search.TryBeginPauses())
        {
            buyers.WithPauses();
        }

        return search.ToOutcome();
    }

    private void WithoutPauses()
    {
        if (search.Choices.OneRun.IsEmpty)
        {
            return;
        }

        var pricer = new DeliverySequencePricer(search, mayPause: false);
        var floors = formulas.AnyOrder(
            chain.IsClosedLoop ? double.PositiveInfinity : 1,
            stops: chain is { IsClosedLoop: true, HasSetupTimes: true } ? double.PositiveInfinity : 1
        );
        var plain = floors[0];
        if (!chain.IsClosedLoop)
        {
            // Blocks are a free order too, and their floor is exact: the best counts of each slice are a plan.
            var blocks = formulas.Blocks();
            bool isClosed = !scan.Open([blocks], TimeWindow.Slack, slice =>
                    Array.ForEach(Edge.Of(slice.Window), edge =>
                        pricer.OfferBlocks(
                            blocks.Deliveries.Select(term => (int)Math.Min(term.Least(edge).Count, SizeLimits.Count))
                        )
                    )
                )
                .Any();
            (floors, plain) = pricer.KeepsBlocks ? ([blocks], blocks) : (floors, plain);
            if (isClosed && pricer.KeepsBlocks)
            {
                search.EndFamily("one run, in blocks", Bounds.Cycle);
                return;
            }
        }

        Anneal(
            pricer,
            floors,
            plain,
            [
                .. Enumerable
                    .Range(0, 15)
                    .Select(step => scan.Usual * Math.Pow(2, (step + 1) / 2 * (step % 2 == 0 ? -1 : 1) / 2.0)),
            ]
        );
        if (!chain.IsClosedLoop && !pricer.KeepsBlocks)
        {
            PriceTheLine(floors, plain);
        }

        var lowest = scan.Open(floors, Width).Take(1).ToList();
        if (
            lowest.Count > 0
            && (
                chain.IsClosedLoop
                || !IsWithinReach(pricer)
                || !new DeliverySearch(search, pricer).Closes(scan.Open(floors, 5 * Width), StepsLeft)
            )
        )
        {
            search.LeaveOpen(lowest[0].Bound);
        }

        search.EndFamily(
            chain.IsClosedLoop ? "all runs without pauses" : "one run",
            Bounds.Cycle | Bounds.Count | Bounds.Order
        );
    }

    private void WithPauses()
    {
        if (chain.MostRuns > 1)
        {
            var floors = formulas.AnyOrder(chain.MostRuns - chain.Kinds.Length + 1, stops: chain.MostRuns);
            double time = search.HasPlan ? search.Shortlist.Plans[0].Priced.CycleTime : scan.Usual;
            Anneal(
                new(search, mayPause: true),
                floors,
                floors[0],
                [1.3 * time, time, 1.7 * time, 2.2 * time, 3 * time]
            );
            scan.Open(floors, Width).Take(1).ToList().ForEach(lowest => search.LeaveOpen(lowest.Bound));
            search.EndFamily("runs with pauses", Bounds.Cycle);
        }
    }

    private long StepsLeft =>
        search.HasPlan ? Math.Min(search.WorkLimit / 2, search.StepsLeft) : search.FirstPlanSteps / 2;

    /// <summary>Tight limits leave few cycle times, so those with the lowest bounds are tried too.</summary>
    private void Anneal(DeliverySequencePricer pricer, List<CostBound> floors, CostBound plain, double[] times)
    {
        var slices = scan.Open(floors, 10 * Width).Take(chain.Scenario.HasLimits ? 12 : 1).ToList();
        if (slices.Count > 0)
        {
            var allowed = chain.Limits?.Cycle ?? chain.Cycle;
            var likely = slices.Where(slice => slice.IsShort).Select(slice => slice.Middle);
            new Annealing(search, pricer).Run(
                plain,
                [.. times.Concat(likely).Select(allowed.Nearest).Distinct()],
                search.WorkLimit / 3
            );
        }
    }

    /// <summary>Each round prices the line for the cycle time at which the bound is lowest.</summary>
    private void PriceTheLine(List<CostBound> floors, CostBound plain)
    {
        const int Rounds = 4;
        var prices = new LagrangianBound(search, plain);
        for (int round = 0; round < Rounds && search is { HasPlan: true, IsExhausted: false }; round++)
        {
            var (best, lowest) = (search.Shortlist.Plans[0], scan.Open(floors, 10 * Width).Take(1).ToList());
            if (
                lowest.Count > 0
                && (round == 0 ? best.Priced.CycleTime : lowest[0].Middle)
                    is > 0
                        and < double.PositiveInfinity
                        and var time
            )
            {
                floors.Add(
                    prices.Improve(
                        time,
                        best.Cost,
                        (round == 0 ? 30 : 10) * Math.Min(chain.Buyers.Length, 16),
                        search.WorkLimit / (round == 0 ? 8 : 24)
                    )
                );
            }
        }
    }

    private bool IsWithinReach(DeliverySequencePricer pricer)
    {
        int[] counts =
            search.HasPlan && !pricer.KeepsBlocks
                ?
                [
                    .. search
                        .Shortlist.Plans[0]
                        .Runs.GroupBy(run => run.Buyer, (_, runs) => runs.Sum(run => run.Batches)),
                ]
                : [];
        return LogFactorial(counts.Sum()) - counts.Sum(LogFactorial) <= Reach;

        static double LogFactorial(int count) => Enumerable.Range(1, count).Sum(factor => Math.Log(factor));
    }
}
