namespace Lotwise.Tests.Support;

/// <summary>
/// Lists every small plan of a scenario with any buyers, setup times and pauses, as a brute-force check on searches.
/// </summary>
internal sealed class TimedEnumeration(Scenario scenario)
{
    /// <summary>The most equal orders in a cycle of a listed plan, and the most cycles that an order lasts.</summary>
    public const int MostOrdersOrCycles = 6;

    /// <summary>The most runs of a plan with pauses, unless the scenario says otherwise.</summary>
    private const int DefaultMostRuns = 6;

    private readonly int buyerCount = scenario.Buyers?.Count ?? 1;

    private bool AllowsPauses => scenario.IdleTime == IdleTime.Anywhere;

    /// <summary>Every plan with exactly some new and some remanufactured batches.</summary>
    public IEnumerable<TimedPlan> Plans(int made, int remade) =>
        Enumeration.Sequences(made, remade).SelectMany(StepLists).Where(IsAllowed).SelectMany(WithEachMaterialPlan);

    private static int RunCount(Step[] steps) => steps.Count(step => step.StartsRun);

    private static bool HasPauseWithinKind(Step[] steps) =>
        Enumerable
            .Range(1, steps.Length - 1)
            .Any(place => steps[place].StartsRun && steps[place].IsNew == steps[place - 1].IsNew);

    /// <summary>Whether no buyer comes back within a run, once another has had a batch.</summary>
    private static bool IsInBlocks(Step[] steps)
    {
        HashSet<int> servedInRun = [];
        for (int place = 0; place < steps.Length; place++)
        {
            if (steps[place].StartsRun)
            {
                servedInRun.Clear();
            }

            bool isFirstForBuyer = servedInRun.Add(steps[place].Buyer);
            if (!isFirstForBuyer && steps[place].Buyer != steps[place - 1].Buyer)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Every way to give the batches of a sequence their buyers and their pauses.</summary>
    private List<Step[]> StepLists(string sequence)
    {
        List<Step[]> lists = [Array.Empty<Step>()];
        for (int place = 0; place < sequence.Length; place++)
        {
            var nextSteps = StepsAt(sequence, place);
            lists = [.. lists.SelectMany(earlier => nextSteps.Select(next => earlier.Append(next).ToArray()))];
        }

        return lists;
    }

    /// <summary>A change of kind always starts a run. Any other batch starts one only after a pause.</summary>
    private List<Step> StepsAt(string sequence, int place)
    {
        bool isNew = sequence[place] == 'M';
        bool changesKind = place == 0 || sequence[place] != sequence[place - 1];
        List<Step> steps = [];
        for (int buyer = 0; buyer < buyerCount; buyer++)
        {
            steps.Add(new Step(isNew, buyer, StartsRun: changesKind));
            if (AllowsPauses && !changesKind)
            {
                steps.Add(new Step(isNew, buyer, StartsRun: true));
            }
        }

        return steps;
    }

    private bool IsAllowed(Step[] steps)
    {
        if (HasPauseWithinKind(steps) && !MayPause(steps))
        {
            return false;
        }

        bool needsBlocks = scenario.DeliveryOrder == DeliveryOrder.Blocks;
        return GivesEveryBuyerEachKind(steps) && (!needsBlocks || IsInBlocks(steps));
    }

    private bool GivesEveryBuyerEachKind(Step[] steps)
    {
        var kinds = steps.GroupBy(step => step.IsNew);
        return kinds.All(batches => batches.DistinctBy(step => step.Buyer).Count() == buyerCount);
    }

    private bool MayPause(Step[] steps)
    {
        int runs = RunCount(steps);
        return AllowsPauses && runs > 1 && runs <= (scenario.MaxRuns ?? DefaultMostRuns);
    }

    private IEnumerable<TimedPlan> WithEachMaterialPlan(Step[] steps)
    {
        var withoutMaterial = new TimedPlan(scenario, steps, Before: null, Orders: 0, Cycles: 1, MayPause(steps));
        foreach (var plan in WithEachPlacingOfOrders(withoutMaterial))
        {
            // Only a single order can last for several cycles.
            int mostCycles = plan.Orders == 1 ? MostOrdersOrCycles : 1;
            for (int cycles = 1; cycles <= mostCycles; cycles++)
            {
                yield return plan with
                {
                    Cycles = cycles,
                };
            }
        }
    }

    /// <summary>A single run has equal orders. With several runs, an order holds whole batches.</summary>
    private IEnumerable<TimedPlan> WithEachPlacingOfOrders(TimedPlan plan)
    {
        bool hasMaterial = scenario.MaterialOrderCost is not null && plan.Steps.Any(step => step.IsNew);
        if (!hasMaterial)
        {
            return [plan];
        }

        if (RunCount(plan.Steps) == 1)
        {
            return Enumerable.Range(1, MostOrdersOrCycles).Select(orders => plan with { Orders = orders });
        }

        string sequence = string.Concat(plan.Steps.Select(step => step.IsNew ? 'M' : 'R'));
        return Enumeration.Arrivals(sequence).Select(before => plan with { Before = before, Orders = before.Length });
    }
}
