namespace Lotwise.Studies;

/// <summary>Sets a scenario's best plan, with none of its decisions fixed, beside the alternatives.</summary>
public sealed class PlanComparer
{
    private readonly Baseline baseline;

    private PlanComparer(Baseline baseline) => this.baseline = baseline;

    /// <summary>The best plan, or why there is none.</summary>
    public Result Best => baseline.Best;

    /// <summary>The scenario with none of its decisions fixed, which that is the best plan of.</summary>
    private Scenario Free => baseline.Free;

    /// <summary>Solves a scenario with none of its decisions fixed, to have a best plan to compare with.</summary>
    /// <param name="scenario">The chain. Its fixed decisions count as the current plan.</param>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work, now and in later comparisons.</param>
    public static PlanComparer For(
        Scenario scenario,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return new(Baseline.Of(scenario, solved: null, new(options, cancellationToken)));
    }

    /// <summary>As <see cref="For"/>, but a scenario that fixes no decision is not solved again.</summary>
    /// <param name="scenario">The chain. Its fixed decisions count as the current plan.</param>
    /// <param name="solved">What <see cref="Planner.Solve"/> gave for it.</param>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work, now and in later comparisons.</param>
    public static PlanComparer ForSolved(
        Scenario scenario,
        Result solved,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(solved);
        return new(Baseline.Of(scenario, solved, new(options, cancellationToken)));
    }

    /// <summary>The comparisons that apply to the chain. There are none without a best plan.</summary>
    /// <param name="topics">What to compare; null for all.</param>
    public IReadOnlyList<Comparison> Compare(IReadOnlyCollection<Topic>? topics)
    {
        if (!Best.HasPlan)
        {
            return [];
        }

        var asked = Array.FindAll(Enum.GetValues<Topic>(), topic => topics is null || topics.Contains(topic));
        var comparisons = baseline.Solvers.SideBySide(asked.Length, index => CompareIfItApplies(asked[index]));
        return [.. comparisons.OfType<Comparison>()];
    }

    /// <summary>Sets the best plan beside one that is in use.</summary>
    /// <param name="current">That plan, priced under this scenario.</param>
    public Comparison WithCurrent(Result current) => new CurrentPlanComparison(baseline).Make(current);

    /// <summary>Sets the best plan beside that of a second scenario, which keeps its fixed decisions.</summary>
    public Comparison WithScenario(Scenario other) => new ScenarioComparison(baseline).WithSecond(other);

    /// <summary>Sets the best plan beside that of an earlier scenario: as it was, and as it would be today.</summary>
    public Comparison WithPinned(Scenario other) => new ScenarioComparison(baseline).WithPinned(other);

    /// <summary>To add a comparison, name it in <see cref="Topic"/>, give it a class, and list it here.</summary>
    private Comparison? CompareIfItApplies(Topic topic)
    {
        bool hasMaterial = Best.MaterialPolicy is not null;
        bool remanufactures = Best.RemanufacturedBatches > 0;
        bool makesBothKinds = remanufactures && Best.NewBatches > 0;
        bool hasSeveralBuyers = Free.Buyers is not null;
        return topic switch
        {
            Topic.Current when baseline.Given.HasFixedDecisions => WithCurrent(baseline.Solve(baseline.Given)),
            Topic.Agreement when !hasSeveralBuyers => new AgreementComparison(baseline).Make(),
            Topic.Policies when hasMaterial => new PolicyComparison(baseline).Make(),
            Topic.Remanufacturing when remanufactures => new RemanufacturingComparison(baseline).Make(),
            Topic.Stages when hasMaterial => new StagesComparison(baseline).Make(),
            Topic.Sequence when makesBothKinds => new SequenceComparison(baseline).Make(),
            Topic.Pauses when makesBothKinds || Free.MayPause => new PausesComparison(baseline).Make(),
            Topic.Deliveries when hasSeveralBuyers => new DeliveriesComparison(baseline).Make(),
            Topic.Emissions when Best.Emissions?.Total > 0 => new EmissionsComparison(baseline).Make(),
            Topic.Counts => new CountsComparison(baseline).Make(),
            _ => null,
        };
    }
}
