using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;
using Lotwise.Searches.SingleRun;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The search for one buyer where the line stands between runs: for setups, or in pauses.</summary>
internal sealed class TimedRunSearch(SearchState search)
{
    private readonly Chain chain = search.Chain;
    private readonly LayoutPricer pricer = new(search);

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        if (!problem.Chain.IsClosedLoop)
        {
            new SingleRunSearch(search).Run();
        }
        else if (problem.Chain.HasSetupTimes)
        {
            new TimedRunSearch(search).WithSetupTimes();
        }
        else
        {
            new ShapeSearch(search, Solve).Run();
        }

        if (search.TryBeginPauses())
        {
            new TimedRunSearch(search).WithPauses();
        }

        return search.ToOutcome();
    }

    /// <summary>Every pattern of up to max_runs runs, the most promising first.</summary>
    private void WithPauses()
    {
        var choices = search.Choices;
        var patterns = Pattern.UpTo(
            chain,
            choices.FirstOfTwoRuns is null ? chain.MostRuns : 2,
            everyRotation: choices is not { Sequence: null, MaterialBefore: null }
        );
        foreach (
            var pattern in patterns
                .OrderBy(pattern => Counts(pattern, pattern.Floors(0), null).Bound(pattern.Restrict(choices.Counts)))
                .ToList()
        )
        {
            Scan(pattern, mayPause: true);
            search.EndFamily(
                !search.RecordsFamilies ? "" : $"{pattern}, with pauses",
                search.CountsExamined == 0 ? Bounds.Pattern : Bounds.Pattern | Bounds.Timing
            );
        }
    }

    /// <summary>A closed loop whose runs follow each other as soon as they are set up, with any number of runs.</summary>
    private void WithSetupTimes()
    {
        var choices = search.Choices;
        if (choices.Sequence is { } given)
        {
            Scan(new(chain, Array.ConvertAll(given, run => run.Kind)), mayPause: false);
            search.EndFamily("the fixed sequence", Bounds.Count);
            return;
        }

        Scout();
        var tail = new SetupTail(chain, choices.Counts);
        for (int runs = 2; ; runs++)
        {
            double cutoff = search.Shortlist.Cutoff(runs, runs, 0),
                bound = runs > 2 ? tail.From(runs) : 0;

            // Where setups fill the idle time, a cycle written out twice ties with itself, and no number of runs is the last.
            bool isHopeless =
                search.IsExhausted
                || runs > RunSearch.MostRuns
                || (runs > chain.MostRuns && search.HasPlan && tail.From(RunSearch.MostRuns) < cutoff);
            if (runs > 2 && (bound >= cutoff || isHopeless || choices.FirstOfTwoRuns is not null))
            {
                if (choices.FirstOfTwoRuns is null)
                {
                    (bound >= cutoff ? (Action<double>)search.RuleOut : search.LeaveOpen)(bound);
                    search.ProvenRuns = bound >= cutoff || search.IsExhausted ? null : runs - 1;
                    search.EndFamily($"{runs} or more runs", Bounds.Tail, isTail: true);
                }

                return;
            }

            foreach (
                var first in ((BatchKind[])[BatchKind.Remanufactured, BatchKind.New]).Where(kind =>
                    choices.MayStartWith(kind) && (choices.FirstOfTwoRuns ?? kind) == kind
                )
            )
            {
                var shape = new Shape(first, runs);
                Scan(new(chain, [.. Enumerable.Range(0, runs).Select(shape.KindOf)]), mayPause: false);
                search.EndFamily(
                    !search.RecordsFamilies ? "" : shape.ToString(),
                    search.CountsExamined == 0 ? Bounds.Shape : Bounds.Pattern | Bounds.Timing
                );
            }
        }
    }

    /// <summary>Where a store or fixed orders rule out whole shapes, the walk through one has no end without a plan to beat. So small plans are tried first.</summary>
    private void Scout()
    {
        var (choices, few) = (search.Choices, CountRange.UpTo(12));
        if (choices.Example is { } example)
        {
            var own = choices
                .Counts.Within(CountKind.New, CountRange.Exactly(PlanOutline.Batches(example, BatchKind.New)))
                .Within(
                    CountKind.Remanufactured,
                    CountRange.Exactly(PlanOutline.Batches(example, BatchKind.Remanufactured))
                );
            Scan(
                new(chain, Array.ConvertAll(example, run => run.Kind)),
                mayPause: false,
                example.Length <= SizeLimits.RunsWithSetupTimes ? own : own.Within(CountKind.New, CountRange.None)
            );
        }

        for (
            int shape = 4;
            shape < 14
                && !search.HasPlan
                && choices.FirstOfTwoRuns is null
                && (choices.Example is not null || chain.Limits is { LimitsStock: true });
            shape++
        )
        {
            Scan(
                new(chain, [.. Enumerable.Range(shape, shape / 2).Select(run => (BatchKind)(run % 2))]),
                mayPause: false,
                choices.Counts.Within(CountKind.New, few).Within(CountKind.Remanufactured, few)
            );
        }

        search.ForgetFamily();
    }

    /// <summary>Each number of orders below that of the new runs has a floor of its own.</summary>
    private void Scan(Pattern pattern, bool mayPause, CountBox? within = null)
    {
        var (all, lengths) = (
            pattern.Restrict(within ?? search.Choices.Counts),
            new LengthSearch(search, pricer, pattern, mayPause)
        );
        for (
            int orders = pattern.NewRuns;
            orders >= Math.Min(1, pattern.NewRuns) && (orders == pattern.NewRuns || all.Orders.High > 0);
            orders--
        )
        {
            var counts =
                all.Orders.High == 0
                    ? all
                    : all.Within(
                        CountKind.Orders,
                        orders == pattern.NewRuns ? CountRange.From(orders) : CountRange.Exactly(orders)
                    );
            var floors = pattern.Floors(counts.Orders.High);
            var own = Counts(pattern, floors, lengths);
            if (
                !mayPause
                && Delayed(pattern, floors, counts, lengths) is var delayed
                && delayed.Bound(counts) > own.Bound(counts)
            )
            {
                delayed.Scan(counts);
            }
            else
            {
                own.Scan(counts);
            }
        }
    }

    private CountSearch<ConstantHoldingBounds> Counts(
        Pattern pattern,
        ConstantHoldingBounds floors,
        IFixedCountsSearch? cells
    ) => new(search, pattern.Setups, pattern.Kinds.Length, floors, cells!) { Limits = pattern.Limits };

    /// <summary>The shape bound without setup times, less the most that they can save.</summary>
    /// <remarks>
    /// Setups delay each run by at most their sum G. No opening stock at the buyer falls by that, so its stock does by at most G for each unit
    /// after the first run. Returns in several runs fall by at most r·G, and material only waits longer.
    /// </remarks>
    private CountSearch<DelayedFloors> Delayed(
        Pattern pattern,
        ConstantHoldingBounds floors,
        in CountBox counts,
        IFixedCountsSearch cells
    )
    {
        var kinds = pattern.Kinds;
        double units =
            (chain.BuyerHolding * (kinds.Length == 2 ? chain[kinds[1]].Output : chain.Demand))
            + (pattern.RunsOf(BatchKind.Remanufactured) > 1 ? chain.ReturnsHolding * chain.Remanufacturing.Output : 0);
        var shape = new ShapeBounds(
            new(chain),
            new(kinds[0], kinds.Length),
            counts.Orders.High > 0 && counts.Orders.High < pattern.NewRuns ? (int)counts.Orders.High : null
        );
        return new(search, pattern.Setups, kinds.Length, new(shape, floors.Peak), cells)
        {
            Limits = pattern.Limits,
            Discount = units * kinds.Skip(1).Sum(kind => chain[kind].SetupTime),
        };
    }

    private readonly record struct DelayedFloors(ShapeBounds Shape, HoldingBound Peak) : IHoldingBounds
    {
        public int Steps => Shape.Steps;

        public HoldingBound Near(double newBatches, double remanufacturedBatches) =>
            Shape.Near(newBatches, remanufacturedBatches);

        public HoldingBound PeakNear(double newBatches, double remanufacturedBatches) => Peak;
    }
}
