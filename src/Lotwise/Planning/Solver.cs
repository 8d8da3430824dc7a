using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Takes a scenario through its checks and searches to a result.</summary>
internal readonly struct Solver(SolveOptions options, CancellationToken cancellation)
{
    private const int Alternatives = 5;

    /// <summary>The searches that only tell what the limits cost each get this part of the work limit.</summary>
    private const int SideSearchShare = 4;

    /// <summary>The searches for plans that may suit a safety stock each get this part.</summary>
    private const int CandidateShare = 24;

    /// <summary>A work limit below this leaves time for few simulations.</summary>
    private const int QuickBelow = 1_000_000;

    /// <summary>About what it takes to replay and write a small plan.</summary>
    private const int ReplaySteps = 200;

    private Solver Side =>
        new(
            options with
            {
                WorkLimit = Math.Max(1, options.WorkLimit / SideSearchShare),
                Explain = false,
            },
            cancellation
        );

    public WorkBudget Budget => new(options.WorkLimit, options.Allowance, cancellation);

    /// <summary>The best plan, with what its limits cost and any doubt about its units.</summary>
    public Result Solve(Scenario scenario)
    {
        if (!scenario.HasLimits)
        {
            return UnitCheck.Add(scenario, Best(scenario));
        }

        var free = Side.Best(Limit.WithoutAny(scenario));
        bool fits =
            free is { HasPlan: true, Status: Status.Optimal }
            && !options.Explain
            && !(scenario.MinMaterialOrder > 0 && free.MaterialPolicy is null)
            && Limit.Breach(scenario, free.Figures) is null;
        return UnitCheck.Add(scenario, LimitCosts.Add(scenario, fits ? free : Best(scenario), free, Side.Best));
    }

    /// <summary>A given plan beside the best. What the limits cost is told only if it is the best: otherwise they are not all that holds it back.</summary>
    public Result Price(Scenario scenario, PlanOutline outline)
    {
        var solver = this;
        var priced = Repricing.Price(scenario, outline, () => solver.Best(scenario));
        return UnitCheck.Add(
            scenario,
            scenario.HasLimits && priced.Status == Status.Optimal
                ? LimitCosts.Add(scenario, priced, Side.Best(Limit.WithoutAny(scenario)), Side.Best)
                : priced
        );
    }

    /// <summary>The best plan alone.</summary>
    public Result Best(Scenario scenario) => Best(scenario, null);

    /// <summary>A closed loop's best plan with all batches of one kind first. The chain must be known to have some plan.</summary>
    public Result InTwoRuns(Scenario scenario, BatchKind first) =>
        Best(scenario, first) is var result && result.HasPlan
            ? result with
            {
                ProofScope = $"plans with all {first.Word()} batches first",
            }
            : result;

    private Result Best(Scenario scenario, BatchKind? firstOfTwoRuns)
    {
        if (Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        return scenario.NeedsSafetyStock ? WithSafetyStock(scenario, firstOfTwoRuns)
            : scenario.ChoosesRemanufacturedRate ? AtBestRate(scenario)
            : AtRate(scenario, firstOfTwoRuns);
    }

    private Result WithSafetyStock(Scenario scenario, BatchKind? firstOfTwoRuns)
    {
        var quick = new Solver(
            options with
            {
                WorkLimit = Math.Max(1, options.WorkLimit / CandidateShare),
                Explain = false,
            },
            cancellation
        );
        return new SafetySearch(
            scenario,
            (variant, first) => quick.AtRate(variant, firstOfTwoRuns ?? first, explainsClash: false),
            options.WorkLimit < QuickBelow,
            Budget
        ).From(Best(Fields.FillRate.Without(scenario), firstOfTwoRuns));
    }

    /// <summary>An explanation is that of the search at the best rate, and one line for all others.</summary>
    private Result AtBestRate(Scenario scenario)
    {
        var solver = this;
        var rates = new RateSearch(scenario, options.WorkLimit, Budget).Run();
        var result = RateProof.Of(scenario, rates, atRate => solver.Best(atRate), Budget);
        return
            options.Explain
            && result.HasPlan
            && Best(RemanufacturingRange.At(scenario, result.RemanufacturedRate)).Explanation is { } own
            ? result with
            {
                Explanation = new()
                {
                    Steps = rates.Trials.Steps,
                    Baseline = result.TotalCost,
                    Families =
                    [
                        .. own.Families,
                        new()
                        {
                            Plans = "other rates",
                            LowerBound = result.LowerBound,
                            ClosingBounds = result.Status == Status.Optimal ? Bounds.Rate : Bounds.None,
                            IsTail = true,
                        },
                    ],
                    Alternatives = own.Alternatives,
                },
            }
            : result;
    }

    private Result AtRate(Scenario scenario, BatchKind? firstOfTwoRuns, bool explainsClash = true)
    {
        if (!explainsClash && Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        var chain = new Chain(scenario);
        var choices = FixedDecisions.Resolve(scenario, chain, out string? conflict);
        if ((conflict ?? NoOptimum.OfBuyers(chain, choices)) is { } invalid)
        {
            return Result.Refused(scenario.Item, Status.Invalid, invalid);
        }

        var search = CycleSearch.Solve(
            new(chain, firstOfTwoRuns is null ? choices : choices with { FirstOfTwoRuns = firstOfTwoRuns })
            {
                RecordsFamilies = options.Explain,
            },
            Budget
        );
        Budget.Spend(ReplaySteps + (search.HasPlan ? search.Plans[0].Batches : 0));
        var result =
            search.HasPlan ? Proof.Of(scenario, search)
            : !explainsClash ? Result.Refused(scenario.Item, Status.Infeasible, "")
            : new LimitConflict(scenario, Budget).Explain(
                search.OpenBound < double.PositiveInfinity,
                !search.IsExhausted && scenario.Buyers is null && !chain.HasSetupTimes,
                firstOfTwoRuns is not null
            );
        return search.Families is { } families && result.HasPlan
            ? result with
            {
                Explanation = Explain(scenario, search, families, result),
            }
            : result;
    }

    private Explanation Explain(
        Scenario scenario,
        SearchOutcome search,
        IReadOnlyList<PlanFamily> families,
        Result best
    )
    {
        var wider = CycleSearch.Solve(new(search.Chain, search.Choices) { PlansWanted = 1 + Alternatives }, Budget);
        var others = wider.Plans.Where(plan => !plan.IsSameAs(search.Plans[0]) && !EndlessPlans.IsEndless(wider, plan));
        return new()
        {
            Steps = search.Steps,
            Baseline = best.TotalCost,
            Families =
            [
                .. families.Select(family =>
                    family with
                    {
                        LowerBound =
                            family.LowerBound
                            + (best.Costs?.Charges ?? 0)
                            - (best.Emissions?.OfCycle * scenario.CarbonPrice ?? 0),
                    }
                ),
            ],
            Alternatives =
            [
                .. others.Take(Alternatives).Select(plan => Against(best, Proof.Confirm(scenario, wider, plan))),
            ],
            AlternativesProven = wider.HasPlan && wider.OpenBound >= wider.Plans[^1].Cost,
        };
    }

    private static Result Against(Result best, Result other) =>
        other with
        {
            Gap = Math.Max(0, (other.TotalCost - best.LowerBound) / other.Cost),
        };
}
