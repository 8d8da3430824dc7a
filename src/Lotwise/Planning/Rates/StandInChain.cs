using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>
/// A chain at one end of an interval of remanufactured rates, with lower holding costs, that stands in for the whole
/// interval. It is for one buyer with setup times. It is an ordinary chain, so every bound of the searches holds in it.
/// </summary>
/// <remarks>
/// <para>
/// Claim: every plan at any rate of the interval costs at least <see cref="CostShare"/> of some plan of this chain.
/// </para>
/// <para>
/// Argument: setups do not stretch. So move a plan to the end's rate by resizing its batches alone, and keep each time
/// for which the line stands. Its new batches grow by a factor 1 + e, and the end is the one at which e ≥ 0.
/// </para>
/// <para>
/// At any moment, let F be the finished stock, and g the time that the returns in stock took to come in. With the
/// demand D, the sum W = F + D·g rises by each new unit, falls in remanufacturing, and stays while the line stands. So
/// with the production rate P, the moved plan can have these stocks at the matching moment:
/// </para>
/// <code>
/// F + e·(1 − D/P)·W + what its larger batches need as cover
/// g + e·W/P
/// </code>
/// <para>
/// If P ≥ D, neither runs short. Each new stock is thus at most a weighted sum of the old ones, however long the cycle
/// is. The holding costs are lowered until the new stocks cost no more than the old ones did. Each limit is loosened by
/// as much as its figure can change, and the buyer's store only limits the shipments.
/// </para>
/// <para>Name: a relaxation by a cost-dominated mapping. Its error falls in proportion to the width.</para>
/// </remarks>
/// <param name="Chain">The chain.</param>
/// <param name="CostShare">The share of its costs that the interval is sure to have.</param>
internal sealed record StandInChain(Chain Chain, double CostShare)
{
    /// <summary>Keeps rounding from making a cap tighter.</summary>
    private const double RoundingMargin = 1 + 1e-14;

    /// <summary>
    /// Whether narrow intervals have a stand-in. The argument needs P ≥ D, and holding costs to lower.
    /// </summary>
    public static bool Suits(Scenario scenario) =>
        scenario is { Buyers: null, HasSetupTimes: true, VendorHoldingCost: > 0, BuyerHoldingCost: > 0 }
        && scenario.ReturnsHoldingCost > 0
        && scenario.ProductionRate >= scenario.Demand;

    /// <summary>
    /// The stand-in, or null if the interval is too wide or reaches a rate with one kind or no idle time.
    /// </summary>
    public static StandInChain? Of(Scenario scenario, RateInterval rates)
    {
        if (RateMove.Across(scenario, rates) is not { } move || Holding(scenario, move) is not { } cheaper)
        {
            return null;
        }

        var atEnd = RemanufacturingRange.At(WithLooserLimits(cheaper, move), move.Rate);
        return new(new Chain(atEnd), 1 / move.MostFrequency);
    }

    /// <summary>
    /// About the share by which a plan is cheaper here. It guides the search, and is no part of a bound.
    /// </summary>
    public double LikelyDiscount(Scenario scenario)
    {
        double rate = Chain.Remanufacturing.Output;
        double lowered = (Chain.BuyerHolding * Chain.Demand) + (Chain.ReturnsHolding * rate);
        double original = (scenario.BuyerHoldingCost * Chain.Demand) + ((scenario.ReturnsHoldingCost ?? 0) * rate);
        return 1 - (CostShare * Math.Sqrt(lowered / original));
    }

    /// <summary>The scenario with its holding costs lowered, or null if one of them would not stay above 0.</summary>
    private static Scenario? Holding(Scenario scenario, RateMove move)
    {
        // What the finished stock and the age of the returns gain from each unit of W.
        double speed = scenario.SpeedOf(BatchKind.New);
        double finishedGain = move.Excess * (1 - (scenario.Demand / speed));
        double ageGain = move.Excess / speed;

        // Two equations: a unit at the buyer, and a unit of age, must each cost what they did with all that they cause.
        double finishedPerAge = (finishedGain * scenario.Demand) + move.CoverPerAge;
        double agePerAge = 1 + (ageGain * scenario.Demand);
        double oldAgeCost = (scenario.ReturnsHoldingCost ?? 0) * move.Rates.Low;
        double determinant = ((1 + finishedGain) * agePerAge) - (ageGain * finishedPerAge);
        double buyer = ((scenario.BuyerHoldingCost * agePerAge) - (ageGain * oldAgeCost)) / determinant;
        double age = (((1 + finishedGain) * oldAgeCost) - (finishedPerAge * scenario.BuyerHoldingCost)) / determinant;

        // A unit at the vendor is a part of W too. What a batch gains there, the buyer's stock lacks.
        double caused = (buyer * (finishedGain + move.CoverPerVendorUnit)) + (age * ageGain);
        double overBuyer = scenario.VendorHoldingCost - caused - buyer;
        double vendor = buyer + Math.Min(overBuyer / move.MostGrowth, overBuyer / move.LeastGrowth);

        // Fixed costs come up to MostFrequency times as often. CostShare takes that off all costs, so holding gets it.
        double scale = move.MostFrequency / move.MostTimeShare;
        double returns = scale * age / move.Rate;
        double? material = scale * scenario.MaterialHoldingCost / move.NewGrowth;
        bool materialFits = material is null or 0 || IsAmount(material.Value);
        if (
            determinant <= 0
            || !IsAmount(scale * buyer)
            || !IsAmount(scale * vendor)
            || !IsAmount(returns)
            || !materialFits
        )
        {
            return null;
        }

        return scenario with
        {
            BuyerHoldingCost = scale * buyer,
            VendorHoldingCost = scale * vendor,
            ReturnsHoldingCost = returns,
            MaterialHoldingCost = material,
        };
    }

    /// <summary>Orders only grow, so their minimum stays. A fixed cycle time becomes a longest one.</summary>
    private static Scenario WithLooserLimits(Scenario scenario, RateMove move)
    {
        double largestShipment = Math.Min(
            scenario.MaxShipment ?? double.PositiveInfinity,
            scenario.MaxBuyerStock ?? double.PositiveInfinity
        );
        return scenario with
        {
            MinShipment = AmountOrNone(scenario.MinShipment * move.LeastGrowth),
            MaxShipment = AmountOrNone(largestShipment * move.MostGrowth),
            MaxBuyerStock = null,
            FixCycleTime = null,
            MaxCycleTime = AmountOrNone((scenario.FixCycleTime ?? scenario.MaxCycleTime) / move.LeastFrequency),
            EmissionsCap = LooserCap(scenario, move),
        };
    }

    private static double? LooserCap(Scenario scenario, RateMove move)
    {
        if (scenario.EmissionsCap is not { } cap)
        {
            return null;
        }

        double atLow = RemanufacturingRange.UnitEmissions(scenario, move.Rates.Low);
        double atHigh = RemanufacturingRange.UnitEmissions(scenario, move.Rates.High);
        double ofCycle = Math.Max(0, cap - Math.Min(atLow, atHigh)) * move.MostFrequency;
        return AmountOrNone((RemanufacturingRange.UnitEmissions(scenario, move.Rate) + ofCycle) * RoundingMargin);
    }

    private static bool IsAmount(double value) => value is >= SizeLimits.SmallestAmount and <= SizeLimits.LargestAmount;

    /// <summary>A limit that a field cannot hold is dropped, which only loosens it.</summary>
    private static double? AmountOrNone(double? limit) => limit is { } value && IsAmount(value) ? value : null;
}
