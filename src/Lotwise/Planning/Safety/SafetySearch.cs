using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>Chooses a plan with the cost of its safety stock. That depends on the whole plan, so this is no proof.</summary>
/// <remarks>
/// The candidates are the best plans without safety stock at several cycle times, store sizes and rates. Each gets its best cycle time with an
/// estimate of its safety stock. The best is simulated, which corrects the estimate for the next round.
/// </remarks>
/// <param name="scenario">The chain.</param>
/// <param name="solve">Solves a chain without safety stock, with a part of the work limit, and in two runs if a first kind is given.</param>
/// <param name="isQuick">Whether to try fewer plans, as one of a study's many searches does.</param>
/// <param name="budget">Stops the work.</param>
internal sealed class SafetySearch(
    Scenario scenario,
    Func<Scenario, BatchKind?, Result> solve,
    bool isQuick,
    WorkBudget budget
)
{
    private const int Rounds = 6,
        MostFailures = 9;

    private static readonly double[] Times = [0.3, 0.45, 0.6, 0.72, 0.85, 1.2, 1.5, 2.2],
        Stores = [0.9, 0.8, 0.7, 0.55, 0.4, 0.25, 0.1];

    private readonly Scenario certain = Fields.FillRate.Without(scenario);

    /// <summary>For each plan that was simulated: what each buyer's estimate had to be multiplied by.</summary>
    private readonly List<(PlanOutline Outline, double[] Factors)> corrections = [];

    private Result? best;

    /// <param name="bare">The best plan without safety stock, whose bound holds with it too.</param>
    public Result From(Result bare)
    {
        if (!bare.HasPlan)
        {
            return bare;
        }

        Try(bare.Plan.Outline, margin: 1);
        if (best?.Stocks?.Safety != 0)
        {
            var candidates = Variants(bare)
                .SelectMany(variant => Firsts(variant).Select(first => solve(variant, first)))
                .Append(bare)
                .Select(result => result.Plan?.Outline)
                .OfType<PlanOutline>()
                .DistinctBy(Key)
                .ToList();
            for (
                int round = 0, failures = 0;
                round - failures < (isQuick ? 2 : Rounds) && failures < MostFailures;
                round++
            )
            {
                // The estimate is less sure of a plan that has not been simulated, so that one may seem a little dearer.
                var tuned = candidates
                    .Select(Tuned)
                    .OrderBy(each => each.Cost)
                    .Take(best is null ? candidates.Count : Rounds)
                    .ToList();
                var (next, cost) = tuned.Find(each =>
                    !(
                        each.Cost
                        > best?.TotalCost
                            + (
                                best?.Cost
                                * (
                                    corrections.Exists(known => Key(known.Outline) == Key(each.Outline))
                                        ? -0.001
                                        : 0.015
                                )
                            )
                    )
                );
                candidates = tuned.ConvertAll(each => each.Outline);
                if (next is null || double.IsInfinity(cost))
                {
                    break;
                }

                // A plan that is too tight for a store is taken to need ever more.
                failures += Try(next, 1 + (0.002 * (1 << failures))) ? 0 : 1;
            }
        }

        // On a line with little time to spare the estimate fails, and a longer cycle often evens the load out.
        for (
            Result? last = null;
            !ReferenceEquals(best, last)
                && best is { Costs: { } costs }
                && costs.SafetyStock > best.Cost / 2
                && scenario.FixCycleTime is null
                && corrections.Count < (isQuick ? 5 : 20);

        )
        {
            last = best;
            var longer = RemanufacturingRange.At(certain, last.RemanufacturedRate) with
            {
                FixCycleTime = Math.Min(SizeLimits.LargestAmount, 2 * last.CycleTime),
            };
            _ = solve(longer, null).Plan?.Outline is { } outline && Try(outline, margin: 1);
        }

        bool proven =
            bare.Status == Status.Optimal && best?.TotalCost <= bare.TotalCost && !SafetyStock.PilesUp(scenario, best);
        return best is null
            ? Result.Refused(
                scenario.Item,
                Status.Invalid,
                SafetyStock.CannotHold(scenario, bare.Plan)
                    ? "fill_rate cannot be held: the line has no time, or no returns, to catch up after high demand. Raise a rate, set remanufacture to best, or clear fill_rate."
                    : "No plan was found that has room for its safety stock within the limits, though none is ruled out. Raise max_buyer_stock, or lower fill_rate."
            )
            : best with
            {
                Status = proven ? Status.Optimal : Status.Feasible,
                Gap = proven ? 0 : Math.Max(0, (best.TotalCost - bare.LowerBound) / best.Cost),
                ProofScope = $"{bare.ProofScope ?? "plans"} without their safety stock (its size is an approximation)",
                Message = proven
                    ? bare.Message
                    : Words.Join(
                        "Safety stock is sized by simulation, and the plan is chosen with an estimate of it. The gap is mostly what holding fill_rate costs.",
                        bare.Status == Status.Optimal ? null : bare.Message
                    ),
                Explanation = bare.Explanation,
            };
    }

    /// <summary>The order of the kinds changes the safety stock much more than the other costs.</summary>
    private static BatchKind?[] Firsts(Scenario variant) =>
        variant is { RemanufacturedRate: > 0, FixSequence: null, FixMaterialBefore: null, Buyers: null }
        && variant.RemanufacturedRate < variant.Demand
            ? [null, BatchKind.New, BatchKind.Remanufactured]
            : [null];

    private IEnumerable<Scenario> Variants(Result bare)
    {
        var (range, atRate) = (
            RemanufacturingRange.Of(scenario),
            scenario.ChoosesRemanufacturedRate ? RemanufacturingRange.At(certain, bare.RemanufacturedRate) : certain
        );
        return
        [
            .. from factor in scenario.FixCycleTime is null ? Times : []
            where Fields.FixCycleTime.Objection(factor * bare.CycleTime) is null
            select atRate with
            {
                FixCycleTime = factor * bare.CycleTime,
            },
            .. from share in Fields.MaxBuyerStock.Get(scenario) is null ? [] : Stores
            let store = share * Fields.MaxBuyerStock.Get(scenario) ?? 0
            where Fields.MaxBuyerStock.Objection(store) is null
            select Fields.MaxBuyerStock.With(atRate, store),
            .. from step in Enumerable.Range(0, scenario.ChoosesRemanufacturedRate ? 9 : 0)
            select RemanufacturingRange.At(
                certain,
                step == 8 ? range.Highest : range.Lowest + ((range.Highest - range.Lowest) * step / 8)
            ),
        ];
    }

    /// <summary>Simulates a plan, and corrects the estimate by what that shows. False if it does not work.</summary>
    private bool Try(PlanOutline outline, double margin)
    {
        var plan = Timeline.LayOut(scenario, outline);
        if (SafetyStock.CannotHold(scenario, plan))
        {
            return false;
        }

        var levels = Replayer.Walk(scenario, plan).Stocks;
        double[] simulated = SafetyStock.Simulated(scenario, plan, levels, budget),
            estimated = SafetyStock.Estimated(scenario, plan, levels);
        var result = Proof.Replay(scenario, plan, simulated);
        corrections.Add(
            (
                outline,
                [
                    .. simulated.Zip(estimated, (real, guess) =>
                        (result.HasPlan ? 1 : margin) * (guess > 0 ? real / guess : 1)
                    ),
                ]
            )
        );
        best = result.HasPlan && !(best?.TotalCost <= result.TotalCost) ? result : best;
        return result.HasPlan;
    }

    /// <summary>A plan at its best cycle time, by ever shorter steps.</summary>
    private (PlanOutline Outline, double Cost) Tuned(PlanOutline outline)
    {
        (PlanOutline Outline, double Cost) tuned = (outline, Estimate(outline));
        for (double step = 0.3; step > 0.002 && scenario.FixCycleTime is null; )
        {
            var next = new[] { 1 / (1 + step), 1 + step }
                .Select(factor => Stretched(tuned.Outline, factor))
                .Select(other => (Outline: other, Cost: Estimate(other)))
                .MinBy(each => each.Cost);
            (tuned, step) =
                next.Cost < tuned.Cost * (1 - 1e-9) && next.Outline.CycleTime < 3 * outline.CycleTime
                    ? (next, step)
                    : (tuned, step / 2);
        }

        return tuned;
    }

    private static (double?, string, int) Key(PlanOutline outline) =>
        (
            outline.RemanufacturedRate,
            outline.Summary.ToString(),
            outline.Runs.Aggregate(0, (code, run) => unchecked((31 * code) + (run.Buyer * 7919) + run.Batches))
        );

    /// <summary>The last simulation of the same plan near this T counts most.</summary>
    private double Correction(PlanOutline outline, int buyer)
    {
        double[] weights =
        [
            .. corrections.Select(
                (known, index) =>
                    (1 << index)
                    / (
                        Math.Pow(Math.Log(known.Outline.CycleTime / outline.CycleTime), 2)
                        + (
                            known.Outline.RemanufacturedRate == outline.RemanufacturedRate
                            && known.Outline.Sequence == outline.Sequence
                                ? 1e-4
                                : 0.05
                        )
                    )
            ),
        ];
        return corrections.Count == 0
            ? 1
            : corrections.Zip(weights, (known, weight) => known.Factors[buyer] * weight).Sum() / weights.Sum();
    }

    private static PlanOutline Stretched(PlanOutline outline, double factor) =>
        outline with
        {
            CycleTime = outline.CycleTime * factor,
            Runs = Array.ConvertAll(outline.Runs, run => run with { Pause = run.Pause * factor }),
        };

    private double Estimate(PlanOutline outline)
    {
        var plan = Timeline.LayOut(scenario, outline);
        budget.Spend(30L * plan.Runs.Sum(run => run.Batches));
        return
            Replayer.Walk(scenario, plan) is { Fault: null } bare
            && !SafetyStock.CannotHold(scenario, plan)
            && Proof.Replay(
                scenario,
                plan,
                [
                    .. SafetyStock
                        .Estimated(scenario, plan, bare.Stocks)
                        .Select((stock, buyer) => stock * Correction(outline, buyer)),
                ]
            )
                is { HasPlan: true } result
            ? result.TotalCost
            : double.PositiveInfinity;
    }
}
