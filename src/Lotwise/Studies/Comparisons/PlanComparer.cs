using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Sets a scenario's best plan, with none of its decisions fixed, beside the alternatives.</summary>
public sealed class PlanComparer
{
    private readonly Scenario given,
        free;
    private readonly ParallelSolver workshop;
    private readonly Findings findings;

    /// <summary>Solves a scenario with none of its decisions fixed, to have a best plan to compare with.</summary>
    public static PlanComparer For(
        Scenario scenario,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new(scenario, new(options, cancellationToken));

    internal PlanComparer(Scenario scenario, ParallelSolver workshop)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        scenario = BuyerList.Resolve(scenario);
        (given, this.workshop, findings) = (scenario, workshop, new(scenario));
        free = scenario.WithoutFixedDecisions();
        Best = workshop.Solver.Solve(free);
        Best =
            !Best.HasPlan && scenario.HasFixedDecisions && workshop.Solver.Best(scenario).HasPlan
                ? Best with
                {
                    Message =
                        $"The fixed decisions give a plan, but without them there is no best one to compare it with. {Best.Message}",
                }
                : Best;
    }

    /// <summary>The best plan.</summary>
    public Result Best { get; }

    /// <summary>The scenario that it is the best plan of.</summary>
    public Scenario Free => free;

    /// <summary>Comparisons within a cycle keep to the best remanufactured rate.</summary>
    private Scenario AtRate =>
        free.ChoosesRemanufacturedRate ? RemanufacturingRange.At(free, Best.RemanufacturedRate) : free;

    private bool HasMaterial => Best.MaterialPolicy is not null;

    private bool IsClosedLoop => Best is { NewBatches: > 0, RemanufacturedBatches: > 0 };

    /// <summary>The comparisons.</summary>
    public IReadOnlyList<Comparison> Compare(IReadOnlyCollection<Topic>? topics) =>
        !Best.HasPlan
            ? []
            :
            [
                .. Enum.GetValues<Topic>()
                    .Where(topic => topics is null || topics.Contains(topic))
                    .Select(topic =>
                        topic switch
                        {
                            Topic.Current when given.HasFixedDecisions => WithCurrent(workshop.Solver.Best(given)),
                            Topic.Agreement when free.Buyers is null => Agreement(),
                            Topic.Policies when HasMaterial => Policies(),
                            Topic.Remanufacturing when Best.RemanufacturedBatches > 0 => Remanufacturing(),
                            Topic.Stages when HasMaterial => Stages(),
                            Topic.Sequence when IsClosedLoop => Sequences(),
                            Topic.Pauses when IsClosedLoop || free.MayPause => findings.Pauses(
                                Either("Idle time anywhere", free.MayPause, free with { IdleTime = IdleTime.Anywhere }),
                                Either("Idle time at the end", !free.MayPause, free with { IdleTime = IdleTime.End })
                            ),
                            Topic.Deliveries
                                when free.Buyers is not null
                                    && (free.DeliveryOrder == DeliveryOrder.Blocks) is var inBlocks =>
                                findings.Deliveries(
                                    Either("A free order", !inBlocks, free with { DeliveryOrder = DeliveryOrder.Free }),
                                    Either("In blocks", inBlocks, free with { DeliveryOrder = DeliveryOrder.Blocks })
                                ),
                            Topic.Emissions when Best.Emissions?.Total > 0 => Emissions(),
                            Topic.Counts => Counts(),
                            _ => null,
                        }
                    )
                    .OfType<Comparison>(),
            ];

    /// <summary>Against a plan in use.</summary>
    public Comparison WithCurrent(Result current) =>
        findings.Current(new("Best plan", free, Best), new("Current plan", given, current) { IsGiven = true });

    /// <summary>Against a second scenario.</summary>
    public Comparison WithScenario(Scenario other) =>
        findings.Scenarios(new("This scenario", free, Best), Solved("Second scenario", other));

    /// <summary>An earlier scenario's best plan: as it was, and as it would be today.</summary>
    public Comparison WithPinned(Scenario other)
    {
        var pinned = Solved("Pinned", other.WithoutFixedDecisions());
        var kept = pinned.Result is { HasPlan: true } then
            ? Repricing.Price(free, then.Plan.Outline, () => Best)
            : pinned.Result;
        return findings.Pinned(
            new("Now", free, Best),
            pinned,
            new("The pinned plan now", free, kept) { IsGiven = true }
        );
    }

    private ComparedOption Solved(string name, Scenario other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var converted = Fields
            .All.OfType<NumberField>()
            .Aggregate(BuyerList.Resolve(other) with { TimeUnit = free.TimeUnit }, (scenario, field) =>
                other.TimeUnit != free.TimeUnit && field.Get(scenario) is > 0 and var value
                    ? field.With(
                        scenario,
                        Math.Clamp(
                            field.Converted(value, other.TimeUnit.Days(), free.TimeUnit.Days()),
                            SizeLimits.SmallestAmount,
                            SizeLimits.LargestAmount
                        )
                    )
                    : scenario
            );
        return new(name, converted, workshop.Solver.Best(converted));
    }

    private ComparedOption Either(string name, bool isOwn, Scenario scenario) =>
        new(name, scenario, isOwn ? Best : workshop.Solver.Best(scenario));

    /// <summary>The chain without an agreement is defined for new product alone, with no carbon and no safety stock. Null if the line could not make all demand new.</summary>
    private Comparison? Agreement()
    {
        var plain = free with { Returns = null, CarbonPrice = null, EmissionsCap = null, FillRate = null };
        var with = new ComparedOption("With the agreement", plain, plain == free ? Best : workshop.Solver.Best(plain));
        string? caveat = (free.CarbonPrice ?? free.EmissionsCap ?? free.FillRate) is null
            ? null
            : "Carbon and safety stock are left out on both sides.";
        return with.Costs is null
            ? null
            : findings.Agreement(with, NoAgreement.Of(plain), isRecast: free.Returns > 0, caveat);
    }

    /// <summary>Without remanufacturing, the returns still come, and are disposed of.</summary>
    private Comparison Remanufacturing() =>
        findings.Remanufacturing(
            new("Closed loop", free, Best),
            Either("Forward chain", isOwn: false, RemanufacturingRange.At(free, 0))
        );

    /// <summary>The caps lie evenly between the cheapest plan's emissions and the least.</summary>
    private Comparison Emissions()
    {
        const int Steps = 10;
        var cheapest = Either("No cap", free.EmissionsCap is null, free with { EmissionsCap = null });
        double most = cheapest.Result?.Emissions?.Total ?? 0,
            least = LeastEmissions.Of(free, workshop.Solver.Budget)?.Value ?? most;
        Scenario[] capped =
        [
            .. Enumerable
                .Range(1, least < most * (1 - 1e-6) ? Steps : 0)
                .Select(step => free with { EmissionsCap = Words.Tidy(most - ((most - least) * step / (Steps + 1))) }),
        ];
        var steps = capped.Zip(workshop.Best(capped), (scenario, result) =>
            new ComparedOption($"A cap of {Words.Rounded(scenario.EmissionsCap ?? 0, 6)}", scenario, result)
        );
        return findings.Emissions([
            .. steps
                .Where(step => step.Costs is not null)
                .Prepend(cheapest)
                .DistinctBy(step => Words.Rounded(step.Result?.Emissions?.Total ?? 0, 9)),
        ]);
    }

    private Comparison Policies()
    {
        Scenario[] scenarios =
        [
            .. Enum.GetValues<MaterialPolicy>().Select(policy => AtRate with { FixMaterialPolicy = policy }),
        ];
        var results = workshop.Best(scenarios);
        var options = scenarios.Select(
            (scenario, index) =>
                new ComparedOption(
                    Words.Capital(Fields.FixMaterialPolicy.Text(scenario) ?? ""),
                    scenario,
                    results[index]
                )
        );

        // The two policies of "many" include one-to-one. Where they end there, the nearest plan that is their own is shown too.
        Scenario[] forced =
        [
            .. scenarios
                .Where(
                    (scenario, index) =>
                        results[index].HasPlan && results[index].MaterialPolicy != scenario.FixMaterialPolicy
                )
                .Select(scenario =>
                    scenario.FixMaterialPolicy == MaterialPolicy.ManyToOne
                        ? AtRate with
                        {
                            FixMaterialOrdersPerCycle = 2,
                        }
                        : AtRate with
                        {
                            FixCyclesPerMaterialOrder = 2,
                        }
                ),
        ];
        return findings.Policies([
            .. options.OrderBy(option => option.Scenario.FixMaterialPolicy != Best.MaterialPolicy),
            .. forced.Zip(workshop.Best(forced), (scenario, result) =>
                new ComparedOption(
                    scenario.FixCyclesPerMaterialOrder is null ? "Two orders in a cycle" : "Two cycles to an order",
                    scenario,
                    result
                )
            ),
        ]);
    }

    /// <summary>The plan that ignores material keeps its cycle and sequence, and buys material as cheaply as these allow.</summary>
    private Comparison Stages()
    {
        var twoStages = AtRate with
        {
            MaterialOrderCost = null,
            MaterialHoldingCost = null,
            MinMaterialOrder = null,
            EmissionsPerMaterialOrder = null,
        };
        var blind = workshop.Solver.Best(twoStages);
        var kept = blind.HasPlan
            ? AtRate with
            {
                FixSequence = blind.Sequence,
                FixCycleTime = Math.Clamp(blind.CycleTime, SizeLimits.SmallestAmount, SizeLimits.LargestAmount),
            }
            : free;
        return findings.Stages(
            new("Three stages", free, Best),
            new("Two stages, material paid", kept, blind.HasPlan ? workshop.Solver.Best(kept) : blind),
            new("Two stages, on paper", twoStages, blind)
        );
    }

    private Comparison Sequences()
    {
        BatchKind[] kinds = [BatchKind.New, BatchKind.Remanufactured];
        var results = workshop.Solve(kinds.Length, (solver, index) => solver.InTwoRuns(AtRate, kinds[index]));
        return findings.Sequences(
            new("Best sequence", free, Best),
            new("All new first", free, results[0]),
            new("All remanufactured first", free, results[1])
        );
    }

    private Comparison Counts()
    {
        Scenario[] scenarios =
        [
            .. Around(Best.NewBatches)
                .SelectMany(made =>
                    Around(Best.RemanufacturedBatches)
                        .Select(remade => AtRate with { FixNewBatches = made, FixRemanufacturedBatches = remade })
                )
                .OrderBy(scenario =>
                    (scenario.FixNewBatches, scenario.FixRemanufacturedBatches)
                    != (Best.NewBatches, Best.RemanufacturedBatches)
                ),
        ];
        var results = workshop.Solve(scenarios.Length, (solver, index) =>
            index == 0 ? Best : solver.Best(scenarios[index])
        );
        var options = scenarios.Select(
            (scenario, index) => new ComparedOption(Name(scenario), scenario, results[index])
        );

        // A best plan without a proof may be beaten here.
        var cheapest = results
            .Where(result => result.HasPlan)
            .MinBy(result => result.Cost * (ReferenceEquals(result, Best) ? 1 - 1e-9 : 1));
        return findings.Counts(
            [.. options.OrderBy(option => !ReferenceEquals(option.Result, cheapest))],
            beatsBest: !ReferenceEquals(cheapest, Best)
        );

        // Nine counts: from 1 if the best is small, and otherwise from about a third of it to two thirds more.
        IEnumerable<int> Around(int best) =>
            best == 0
                ? [0]
                : Enumerable
                    .Range(best < 6 ? 1 - best : -4, 9)
                    .Select(steps => best + (steps * Math.Max(1, best / 6)))
                    .Where(count => count >= (free.Buyers?.Count ?? 1) && count <= SizeLimits.Count);

        static string Name(Scenario s) =>
            string.Join(
                ", ",
                new[]
                {
                    (Count: s.FixNewBatches, Kind: BatchKind.New),
                    (Count: s.FixRemanufacturedBatches, Kind: BatchKind.Remanufactured),
                }
                    .Where(batches => batches.Count > 0)
                    .Select(batches => $"{Words.Count(batches.Count ?? 0)} {batches.Kind.Word()}")
            );
    }
}
