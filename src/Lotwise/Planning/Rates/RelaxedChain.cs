using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>
/// Builds one chain, at the middle of an interval of remanufactured rates, that stands in for the whole interval. It is
/// for one buyer without setup times.
/// </summary>
/// <remarks>
/// <para>Claim: every plan at any rate of the interval is allowed in this chain, and costs no more there.</para>
/// <para>
/// Argument: keep a plan's cycle time, sequence and orders, scale its pauses, and move its rate by up to Δ. Lay it out
/// on a cycle of length 1, where its holding cost is B. The deliveries up to any event then change by at most Δ. The
/// times between events change by at most Δ·p, where p is <see cref="RateInterval.TimePerUnit"/>. So with the demand D
/// and the rate r:
/// </para>
/// <code>
/// the buyer's stock changes by at most    Δ·(2 + D·p)
/// the vendor's stock changes by at most   Δ
/// the returns change by at most           Δ·(1 + r·p)
/// each unit of material waits at most     Δ·p longer
/// </code>
/// <para>
/// The chain takes the cost of all that off every B. Material for later cycles has no such limit, so its holding cost
/// is scaled down instead. Each limit is loosened by as much as its figure can change.
/// </para>
/// <para>Name: a Lipschitz bound. Its error falls in proportion to Δ.</para>
/// </remarks>
internal sealed class RelaxedChain
{
    private readonly Scenario scenario;
    private readonly RateInterval rates;

    private RelaxedChain(Scenario scenario, RateInterval rates)
    {
        this.scenario = scenario;
        this.rates = rates;
    }

    private double Demand => scenario.Demand;

    private double TimePerUnit => RateInterval.TimePerUnit(scenario);

    // The new units per time, at the middle of the interval and at its two ends.
    private double NewAtMiddle => Demand - rates.Middle;

    private double MostNew => Demand - rates.Low;

    private double LeastNew => Demand - rates.High;

    public static Chain Of(Scenario scenario, RateInterval rates) => new RelaxedChain(scenario, rates).Build();

    /// <summary>A cost or a minimum that is too small for a field to hold becomes 0, which only loosens it.</summary>
    private static double? ZeroIfTiny(double? value) => value < SizeLimits.SmallestAmount ? 0 : value;

    /// <summary>A maximum that a field cannot hold is dropped, which only loosens it.</summary>
    private static double? NoneIfExtreme(double? value) =>
        value is >= SizeLimits.SmallestAmount and <= SizeLimits.LargestAmount ? value : null;

    private Chain Build()
    {
        var relaxed = RelaxedScenario();
        return new(relaxed) { HoldingDiscount = rates.Radius * HoldingSlope(relaxed), TriangleShare = TriangleShare() };
    }

    private Scenario RelaxedScenario()
    {
        // A batch of either kind grows and shrinks with the output of its kind.
        double mostShrinking = Math.Min(rates.Middle / rates.High, NewAtMiddle / MostNew);
        double mostGrowth = Math.Max(rates.Middle / rates.Low, NewAtMiddle / LeastNew);
        var relaxed = RemanufacturingRange.At(scenario, rates.Middle) with
        {
            MaterialHoldingCost = ZeroIfTiny(scenario.MaterialHoldingCost * LeastNew / NewAtMiddle),
            MinMaterialOrder = ZeroIfTiny(scenario.MinMaterialOrder * NewAtMiddle / MostNew),
            MinShipment = ZeroIfTiny(scenario.MinShipment * mostShrinking),
            MaxShipment = NoneIfExtreme(scenario.MaxShipment * mostGrowth),
            MaxBuyerStock = LoosenedBuyerStock(),
            EmissionsCap = LoosenedEmissionsCap(),
        };

        // With free holding, an order would last for ever and cost nothing per time. So material is left out.
        if (relaxed.MaterialHoldingCost == 0 && scenario.MaterialHoldingCost > 0)
        {
            return relaxed with { MaterialOrderCost = 0, MinMaterialOrder = null, EmissionsPerMaterialOrder = null };
        }

        return relaxed;
    }

    private double? LoosenedBuyerStock()
    {
        if (scenario.MaxBuyerStock is not { } store)
        {
            return null;
        }

        // The buyer's stock must last through the longest stretch of idle time, which limits the cycle.
        int idleStretches = scenario.MayPause ? scenario.MostRuns : 1;
        double longestIdleShare = Math.Min(IdleShare(rates.Low), IdleShare(rates.High)) / idleStretches;
        double cycleLimit = scenario.FixCycleTime ?? scenario.MaxCycleTime ?? double.PositiveInfinity;
        double longestCycle = Math.Min(cycleLimit, store / (Demand * longestIdleShare));
        return NoneIfExtreme(store + (rates.Radius * (1 + (Demand * TimePerUnit)) * longestCycle));
    }

    private double? LoosenedEmissionsCap()
    {
        double slope = RemanufacturingRange.EmissionSlope(scenario);
        if (scenario.EmissionsCap == 0 && slope == 0)
        {
            return 0;
        }

        return NoneIfExtreme(scenario.EmissionsCap + (rates.Radius * Math.Abs(slope)));
    }

    /// <summary>The Lipschitz constant: the most by which B changes with each unit of the rate.</summary>
    private double HoldingSlope(Scenario relaxed)
    {
        double buyer = scenario.BuyerHoldingCost * (2 + (Demand * TimePerUnit));
        double returns = (scenario.ReturnsHoldingCost ?? 0) * (1 + (rates.High * TimePerUnit));
        double material =
            (relaxed.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1) * NewAtMiddle * TimePerUnit;
        return buyer + scenario.VendorHoldingCost + returns + material;
    }

    /// <summary>The share of each <see cref="Chain.Triangle"/> at the middle that all rates are sure to have.</summary>
    /// <remarks>
    /// A triangle is a product. Among its factors are the rate and the new units, each at most twice, and the time
    /// without remanufacturing. Each factor is taken at its least.
    /// </remarks>
    private double TriangleShare()
    {
        double shareOfOutputs = Math.Pow(rates.Low / rates.Middle * LeastNew / NewAtMiddle, 2);
        double? speed = scenario.RemanufacturingRate;
        double shareOfTime = ((speed - rates.High) / (speed - rates.Middle)) ?? 0;
        return Math.Max(0, shareOfOutputs * shareOfTime);
    }

    private double IdleShare(double rate)
    {
        double? producing = (Demand - rate) / scenario.ProductionRate;
        double? remanufacturing = rate / scenario.RemanufacturingRate;
        return Math.Max(0, (1 - producing - remanufacturing) ?? 0);
    }
}
