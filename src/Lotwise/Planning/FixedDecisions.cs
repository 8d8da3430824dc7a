using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>Turns a scenario's <c>fix_</c> fields into choices, or names the two that contradict each other.</summary>
internal sealed class FixedDecisions(Scenario scenario, Chain chain)
{
    private string? conflict;

    private bool MayPause => chain is { MayPause: true, MostRuns: > 1 };

    /// <summary>The choices, which are only meaningful if there is no <paramref name="message"/>.</summary>
    public static AllowedChoices Resolve(Scenario scenario, Chain chain, out string? message)
    {
        bool material =
            chain.New.Output > 0
            && (
                chain.OrderCost > 0
                || chain.MaterialHolding > 0
                || scenario.MinMaterialOrder > 0
                || scenario.EmissionsPerMaterialOrder > 0
                || scenario.FixesMaterial
            );
        var free = new CountBox(
            chain.New.Output > 0 ? CountRange.Any : CountRange.None,
            chain.Remanufacturing.Output > 0 ? CountRange.Any : CountRange.None,
            material ? CountRange.Any : CountRange.None,
            material ? CountRange.Any : CountRange.Exactly(1)
        );
        if (!scenario.HasFixedDecisions)
        {
            message = null;
            return new(free);
        }

        var decisions = new FixedDecisions(scenario, chain);
        var choices = decisions.Narrow(free);
        message = decisions.conflict;
        return choices;
    }

    private AllowedChoices Narrow(CountBox free)
    {
        string? sequence = scenario.FixSequence;
        var arrivals = scenario.FixMaterialBefore is { } numbers ? new FixedArrivals([.. numbers]) : null;
        int[]? before = arrivals?.Before;
        string given =
            scenario.Returns > 0
                ? $"{(scenario.RemanufacturedRate == scenario.Returns ? "returns" : "a remanufactured rate")} of {Words.Exact(scenario.RemanufacturedRate)} against a demand of {Words.Exact(scenario.Demand)}"
                : "a chain with no returns";
        var newBatches = new Decision("new batches", free.New, given);
        var remanufactured = new Decision("remanufactured batches", free.Remanufactured, given);
        var orders = new Decision("material orders per cycle", free.Orders, given);
        var cycles = new Decision("cycles per material order", free.Cycles, given);

        Fix(newBatches, scenario.FixNewBatches, Fields.FixNewBatches);
        Fix(remanufactured, scenario.FixRemanufacturedBatches, Fields.FixRemanufacturedBatches);
        Fix(orders, scenario.FixMaterialOrdersPerCycle, Fields.FixMaterialOrdersPerCycle);
        Fix(cycles, scenario.FixCyclesPerMaterialOrder, Fields.FixCyclesPerMaterialOrder);
        if (sequence is not null)
        {
            string source = $"{Fields.FixSequence.Name} {Words.Quote(sequence)}";
            Narrow(newBatches, CountRange.Exactly(sequence.AsSpan().Count('M')), source);
            Narrow(remanufactured, CountRange.Exactly(sequence.AsSpan().Count('R')), source);
        }

        if (scenario.FixMaterialPolicy is { } policy && chain.New.Output > 0)
        {
            string source = $"{Fields.FixMaterialPolicy.Name} {Fields.FixMaterialPolicy.Word(policy)}";
            Narrow(orders, policy == MaterialPolicy.ManyToOne ? CountRange.Any : CountRange.Exactly(1), source);
            Narrow(cycles, policy == MaterialPolicy.OneToMany ? CountRange.Any : CountRange.Exactly(1), source);
        }

        if (before is not null)
        {
            Narrow(orders, CountRange.Exactly(before.Length), $"{arrivals}");
        }

        if (scenario.Buyers is { Count: var buyers })
        {
            conflict ??=
                before is not (null or [1]) && !chain.IsClosedLoop && !MayPause
                    ? $"{arrivals} does not fit one run for several buyers, whose equal orders do not line up with batches. Use fix_material_orders_per_cycle."
                    : null;
            foreach (var batches in new[] { newBatches, remanufactured }.Where(batches => batches.Range.High > 0))
            {
                Narrow(
                    batches,
                    CountRange.From(buyers),
                    $"a list of {buyers} buyers (each gets its share of each kind)"
                );
            }
        }

        if (orders.Range.Low > 1)
        {
            Narrow(cycles, CountRange.Exactly(1), $"{orders.Source} (several orders in a cycle)");
        }

        if (chain.IsClosedLoop && orders.Range.Low > 1)
        {
            Narrow(newBatches, CountRange.From(orders.Range.Low), $"{orders.Source} (each order holds whole batches)");
        }

        var oneRun =
            chain.IsClosedLoop || arrivals is null ? CountRange.From(0)
            : scenario.Buyers is not null && before is not [1] ? new(1, 0)
            : arrivals.EvenRun;
        if (!chain.IsClosedLoop && before is not null)
        {
            conflict ??=
                before[0] == 1 && (MayPause || !oneRun.IsEmpty)
                    ? null
                    : $"{arrivals} does not fit a forward chain, whose orders are equal and start with batch 1. Enter evenly spaced numbers from 1, or use {Fields.FixMaterialOrdersPerCycle.Name} instead.";
            Narrow(
                newBatches,
                MayPause ? CountRange.From(before[^1]) : oneRun,
                $"{arrivals} (a forward chain's orders are equal)"
            );
        }

        conflict ??=
            chain.HasSetupTimes
            && sequence is not null
            && PlanOutline.RunsOf(sequence).Length > SizeLimits.RunsWithSetupTimes
                ? $"fix_sequence has more than {Words.Count(SizeLimits.RunsWithSetupTimes)} runs, which is the limit with setup times. Enter a shorter cycle."
                : null;

        var counts = new CountBox(newBatches.Range, remanufactured.Range, orders.Range, cycles.Range).Tightened();
        return !chain.IsClosedLoop || conflict is not null
            ? new(counts, MaterialBefore: before) { OneRun = oneRun }
            : arrivals?.InClosedLoop(counts, sequence, out conflict)
                ?? new(counts, sequence is null ? null : PlanOutline.RunsOf(sequence));
    }

    private void Fix(Decision decision, int? value, Field field)
    {
        if (value is { } count)
        {
            Narrow(decision, CountRange.Exactly(count), $"{field.Name} {count}");
        }
    }

    private void Narrow(Decision decision, CountRange range, string source)
    {
        var both = decision.Range & range;
        if (both.IsEmpty)
        {
            conflict ??=
                $"{source} does not go with {decision.Source}: the {decision.Name} would be both {Describe(range)} and {Describe(decision.Range)}. "
                + "Change or clear one of them.";
        }
        else if (both != decision.Range)
        {
            (decision.Range, decision.Source) = (both, source);
        }

        static string Describe(CountRange range) => Words.Count((long)range.Low) + (range.IsSingle ? "" : " or more");
    }

    /// <summary>A count, the values still allowed for it, and what narrowed them last.</summary>
    private sealed class Decision(string name, CountRange range, string source)
    {
        public string Name => name;

        public CountRange Range { get; set; } = range;

        public string Source { get; set; } = source;
    }
}
