using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>
/// Finds plans that may be the best once their safety stock is paid for. They are the best plans without safety stock
/// at several cycle times, store sizes and remanufactured rates.
/// </summary>
/// <param name="scenario">The chain.</param>
/// <param name="solve">
/// Gives the best plan of a chain without safety stock, or null. If it is given a kind, the plan has two runs, and that
/// kind comes first.
/// </param>
internal sealed class SafetyCandidates(Scenario scenario, Func<Scenario, BatchKind?, PlanOutline?> solve)
{
    private const int RateIntervals = 8;

    /// <summary>
    /// Multiples of the best cycle time without safety stock. Most are shorter, which needs less of it.
    /// </summary>
    private static readonly double[] CycleFactors = [0.3, 0.45, 0.6, 0.72, 0.85, 1.2, 1.5, 2.2];

    /// <summary>Shares of the buyer's store for the cycle's own stock. The rest is room for the safety stock.</summary>
    private static readonly double[] StoreShares = [0.9, 0.8, 0.7, 0.55, 0.4, 0.25, 0.1];

    private readonly Scenario withoutFillRate = Fields.FillRate.Without(scenario);

    /// <summary>The candidates, each of them once.</summary>
    /// <param name="baseline">The best plan without safety stock, which is a candidate too.</param>
    public List<PlanOutline> Around(Result baseline)
    {
        List<PlanOutline?> plans = [];
        foreach (var variant in Variants(baseline))
        {
            plans.Add(solve(variant, null));

            // The order of the kinds changes the safety stock much more than the other costs.
            if (HasFreeOrderOfKinds(variant))
            {
                plans.Add(solve(variant, BatchKind.New));
                plans.Add(solve(variant, BatchKind.Remanufactured));
            }
        }

        plans.Add(baseline.Plan?.Outline);
        return [.. plans.OfType<PlanOutline>().DistinctBy(PlanKey.Of)];
    }

    /// <summary>The best plan at the rate of another and with twice its cycle time, or null.</summary>
    public PlanOutline? TwiceAsLong(Result other)
    {
        var atSameRate = RemanufacturingRange.At(withoutFillRate, other.RemanufacturedRate);
        double cycleTime = Math.Min(SizeLimits.LargestAmount, 2 * other.CycleTime);
        return solve(atSameRate with { FixCycleTime = cycleTime }, null);
    }

    private static bool HasFreeOrderOfKinds(Scenario variant)
    {
        bool makesBothKinds = variant.RemanufacturedRate > 0 && variant.RemanufacturedRate < variant.Demand;
        return makesBothKinds && variant is { FixSequence: null, FixMaterialBefore: null, Buyers: null };
    }

    private List<Scenario> Variants(Result baseline)
    {
        var atBaselineRate = withoutFillRate;
        if (scenario.ChoosesRemanufacturedRate)
        {
            atBaselineRate = RemanufacturingRange.At(withoutFillRate, baseline.RemanufacturedRate);
        }

        return
        [
            .. WithOtherCycleTimes(atBaselineRate, baseline.CycleTime),
            .. WithSmallerStores(atBaselineRate),
            .. WithOtherRates(),
        ];
    }

    private IEnumerable<Scenario> WithOtherCycleTimes(Scenario atBaselineRate, double baselineCycleTime)
    {
        if (scenario.FixCycleTime is not null)
        {
            return [];
        }

        var cycleTimes = CycleFactors.Select(factor => factor * baselineCycleTime).Where(Fields.FixCycleTime.Allows);
        return cycleTimes.Select(cycleTime => atBaselineRate with { FixCycleTime = cycleTime });
    }

    private IEnumerable<Scenario> WithSmallerStores(Scenario atBaselineRate)
    {
        if (Fields.MaxBuyerStock.Get(scenario) is not { } wholeStore)
        {
            return [];
        }

        var stores = StoreShares.Select(share => share * wholeStore).Where(Fields.MaxBuyerStock.Allows);
        return stores.Select(store => Fields.MaxBuyerStock.With(atBaselineRate, store));
    }

    private IEnumerable<Scenario> WithOtherRates()
    {
        if (!scenario.ChoosesRemanufacturedRate)
        {
            yield break;
        }

        var range = RemanufacturingRange.Of(scenario);
        double width = range.Highest - range.Lowest;
        for (int point = 0; point < RateIntervals; point++)
        {
            yield return RemanufacturingRange.At(withoutFillRate, range.Lowest + (width * point / RateIntervals));
        }

        yield return RemanufacturingRange.At(withoutFillRate, range.Highest);
    }
}
