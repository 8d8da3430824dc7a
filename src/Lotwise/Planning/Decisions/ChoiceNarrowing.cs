using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>
/// Narrows a plan's counts by one fixed decision after the other. Each count remembers what narrowed it last, so that
/// a conflict can name both of its sides.
/// </summary>
internal sealed class ChoiceNarrowing
{
    private readonly Scenario scenario;
    private readonly Chain chain;
    private readonly FixedArrivals? arrivals;
    private readonly CountDecision newBatches;
    private readonly CountDecision remanufacturedBatches;
    private readonly CountDecision orders;
    private readonly CountDecision cycles;

    /// <param name="scenario">The fixed decisions.</param>
    /// <param name="chain">The same scenario, as the searches see it.</param>
    /// <param name="free">The counts that the chain allows without them.</param>
    public ChoiceNarrowing(Scenario scenario, Chain chain, CountBox free)
    {
        this.scenario = scenario;
        this.chain = chain;
        arrivals = scenario.FixMaterialBefore is { } before ? new FixedArrivals([.. before]) : null;

        var returns = ReturnsAsSource(scenario);
        newBatches = new("new batches", free.New, returns);
        remanufacturedBatches = new("remanufactured batches", free.Remanufactured, returns);
        orders = new("material orders per cycle", free.Orders, returns);
        cycles = new("cycles per material order", free.Cycles, returns);
    }

    /// <summary>The first conflict that was met, or null.</summary>
    public Diagnostic? Conflict { get; private set; }

    private bool MayHaveSeveralRuns => chain.MayPause && chain.MostRuns > 1;

    /// <summary>Applies all fixed decisions, and gives the choices that are left.</summary>
    public AllowedChoices Run()
    {
        ApplyCount(newBatches, Fields.FixNewBatches, scenario.FixNewBatches);
        ApplyCount(remanufacturedBatches, Fields.FixRemanufacturedBatches, scenario.FixRemanufacturedBatches);
        ApplyCount(orders, Fields.FixMaterialOrdersPerCycle, scenario.FixMaterialOrdersPerCycle);
        ApplyCount(cycles, Fields.FixCyclesPerMaterialOrder, scenario.FixCyclesPerMaterialOrder);
        ApplySequence();
        ApplyPolicy();
        ApplyNumberOfArrivals();
        ApplyBuyers();
        ApplyRulesOfOrders();
        var batchesOfOneRun = ApplyArrivalsInForwardChain();
        CheckLengthOfSequence();

        var counts = new CountBox(newBatches.Range, remanufacturedBatches.Range, orders.Range, cycles.Range);
        counts = counts.Tightened();
        if (!chain.IsClosedLoop || Conflict is not null)
        {
            return new(counts, MaterialBefore: arrivals?.Before) { NewBatchesOfOneRun = batchesOfOneRun };
        }

        return ChoicesInClosedLoop(counts);
    }

    /// <summary>Before any decision is fixed, the returns alone decide which kinds of batch there are.</summary>
    private static DecisionSource ReturnsAsSource(Scenario scenario)
    {
        if (scenario.Returns is not > 0)
        {
            return new(Fields.Returns, $"a chain with no returns");
        }

        double rate = scenario.RemanufacturedRate;
        string what = rate == scenario.Returns ? "returns" : "a remanufactured rate";
        return new(Fields.Returns, $"{what} of {Words.Exact(rate)} against a demand of {Words.Exact(scenario.Demand)}");
    }

    private void ApplyCount(CountDecision decision, Field field, int? fixedCount)
    {
        if (fixedCount is { } count)
        {
            Narrow(decision, CountRange.Exactly(count), new(field, $"{field} {count}"));
        }
    }

    private void ApplySequence()
    {
        if (scenario.FixSequence is not { } sequence)
        {
            return;
        }

        var source = DecisionSource.Of(Fields.FixSequence, Words.Quote(sequence));
        Narrow(newBatches, CountRange.Exactly(BatchKind.New.CountIn(sequence)), source);
        Narrow(remanufacturedBatches, CountRange.Exactly(BatchKind.Remanufactured.CountIn(sequence)), source);
    }

    private void ApplyPolicy()
    {
        if (scenario.FixMaterialPolicy is not { } policy || chain.New.Output <= 0)
        {
            return;
        }

        var source = DecisionSource.Of(Fields.FixMaterialPolicy, Fields.FixMaterialPolicy.Word(policy));
        Narrow(orders, policy.FixesOneOrderPerCycle() ? CountRange.Exactly(1) : CountRange.Any, source);
        Narrow(cycles, policy.FixesOneCyclePerOrder() ? CountRange.Exactly(1) : CountRange.Any, source);
    }

    private void ApplyNumberOfArrivals()
    {
        if (arrivals is not null)
        {
            Narrow(orders, CountRange.Exactly(arrivals.Before.Length), arrivals.Source);
        }
    }

    private void ApplyBuyers()
    {
        if (scenario.Buyers is not { } buyers)
        {
            return;
        }

        bool hasOneRun = !chain.IsClosedLoop && !MayHaveSeveralRuns;
        if (hasOneRun && arrivals is { IsOneOrderAtStart: false })
        {
            Conflict ??= DecisionDiagnostics.ArrivalsWithSeveralBuyers(arrivals);
        }

        var list = new DecisionSource(Fields.Buyer, $"a list of {buyers.Count} buyers");
        var source = list.Because("each gets its share of each kind");
        foreach (var batches in new[] { newBatches, remanufacturedBatches })
        {
            if (batches.Range.High > 0)
            {
                Narrow(batches, CountRange.From(buyers.Count), source);
            }
        }
    }

    /// <summary>Applies what the number of material orders means for the other counts.</summary>
    private void ApplyRulesOfOrders()
    {
        double fewestOrders = orders.Range.Low;
        if (!MaterialOrdering.MaySpanCycles(fewestOrders))
        {
            Narrow(cycles, CountRange.Exactly(1), orders.Source.Because("several orders in a cycle"));
        }

        if (chain.IsClosedLoop && fewestOrders > 1)
        {
            Narrow(newBatches, CountRange.From(fewestOrders), orders.Source.Because("each order holds whole batches"));
        }
    }

    /// <returns>The numbers of new batches for which a single run's equal orders arrive where they must.</returns>
    private CountRange ApplyArrivalsInForwardChain()
    {
        if (chain.IsClosedLoop || arrivals is null)
        {
            return CountRange.From(0);
        }

        var batchesOfOneRun = arrivals.BatchesOfOneRun(hasSeveralBuyers: scenario.Buyers is not null);
        bool canBeMet = arrivals.Before[0] == 1 && (MayHaveSeveralRuns || !batchesOfOneRun.IsEmpty);
        if (!canBeMet)
        {
            Conflict ??= DecisionDiagnostics.UnevenArrivals(arrivals);
        }

        var allowed = MayHaveSeveralRuns ? CountRange.From(arrivals.Before[^1]) : batchesOfOneRun;
        Narrow(newBatches, allowed, arrivals.Source.Because("a forward chain's orders are equal"));
        return batchesOfOneRun;
    }

    private void CheckLengthOfSequence()
    {
        if (!chain.HasSetupTimes || scenario.FixSequence is not { } sequence)
        {
            return;
        }

        int runs = PlanOutline.RunsOf(sequence).Length;
        if (runs > SizeLimits.RunsWithSetupTimes)
        {
            Conflict ??= DecisionDiagnostics.SequenceTooLong(runs);
        }
    }

    private AllowedChoices ChoicesInClosedLoop(CountBox counts)
    {
        string? sequence = scenario.FixSequence;
        if (arrivals is null)
        {
            return new(counts, sequence is null ? null : PlanOutline.RunsOf(sequence));
        }

        // All batches before the first arrival are remanufactured.
        var narrowed = counts.Within(CountKind.Remanufactured, CountRange.From(arrivals.Before[0] - 1));
        if (sequence is not null)
        {
            if (MaterialArrivals.Misfit(sequence, arrivals.Before) is { } misfit)
            {
                Conflict = DecisionDiagnostics.ArrivalsAgainstSequence(arrivals, sequence, misfit);
            }

            return new(narrowed, PlanOutline.RunsOf(sequence), arrivals.Before);
        }

        string example = arrivals.ExampleSequence(counts);
        bool hasAllowedCounts =
            counts.New.Contains(BatchKind.New.CountIn(example))
            && counts.Remanufactured.Contains(BatchKind.Remanufactured.CountIn(example));
        if (!hasAllowedCounts)
        {
            Conflict = DecisionDiagnostics.ArrivalsAgainstCounts(arrivals);
        }

        return new(narrowed, Sequence: null, arrivals.Before, PlanOutline.RunsOf(example));
    }

    private void Narrow(CountDecision decision, CountRange wanted, DecisionSource source)
    {
        if (!decision.TryNarrow(wanted, source))
        {
            Conflict ??= DecisionDiagnostics.Contradiction(decision, wanted, source);
        }
    }
}
