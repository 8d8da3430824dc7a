using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;
using Lotwise.Searches;
using Lotwise.Searches.Buyers;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Planning;

/// <summary>The closed loops whose remanufactured rate lies in an interval, and what bounds their cycle's cost.</summary>
internal sealed class RateSpan(Scenario scenario, double from, double until)
{
    public double From => from;

    public double Until => until;

    public double Middle => (from + until) / 2;

    private double Reach => (until - from) / 2;

    private double Demand => scenario.Demand;

    /// <summary>The most by which the time between two events changes, at T = 1, with each unit of the rate.</summary>
    private double Pace => 1 / Math.Min(scenario.ProductionRate ?? 0, scenario.RemanufacturingRate ?? 0);

    /// <summary>A bound for any plan, with any buyers, pauses and setup times: each count at its own best fraction, and each holding at its lower end.</summary>
    /// <remarks>Without pauses the runs of the two kinds alternate, so that neither has more than twice as many.</remarks>
    public double Roughly()
    {
        Chain middle = new(RemanufacturingRange.At(scenario, Middle));
        Chain[] ends = [new(RemanufacturingRange.At(scenario, from)), new(RemanufacturingRange.At(scenario, until))];
        double material = 2 * Math.Sqrt(middle.OrderCost * ends[1].MaterialInUse),
            pooled = BuyerBounds.MostPooled(middle);
        double alone =
            middle.Buyers.Length == 1 && middle.Kinds.All(kind => Pattern.Batching(middle, kind) >= 0)
                ? Sum(middle.BuyerHolding, (chain, _, kind) => Pattern.Batching(chain, kind))
                : 0;
        return material + Math.Max(alone, Math.Max(Pooled(0), Pooled(pooled)));

        double Pooled(double rate) => Sum(rate, (chain, buyer, kind) => BuyerBounds.Batches(chain, buyer, kind, rate));

        double Sum(double finished, Func<Chain, ChainBuyer, BatchKind, double> batches)
        {
            var (made, remade) = (
                ends.Min(end => end.Triangle(BatchKind.New, finished)),
                ends.Min(end => end.Triangle(BatchKind.Remanufactured, finished))
            );
            var (first, second) = (middle.New.SetupCost, middle.Remanufacturing.SetupCost);
            double ratio = new TimeWindow(0.5, 2).Nearest(Math.Sqrt(second * made / (first * remade)));
            double runs = scenario.MayPause
                ? Math.Sqrt(first * made) + Math.Sqrt(second * remade)
                : Math.Sqrt(((first * ratio) + second) * ((made / ratio) + remade));
            return 2
                * (
                    runs
                    + middle.Kinds.Sum(kind =>
                        middle.Buyers.Sum(buyer =>
                            Math.Sqrt(buyer.ShipmentCost * Math.Max(0, ends.Min(end => batches(end, buyer, kind))))
                        )
                    )
                );
        }
    }

    /// <summary>A chain at the middle rate in which every plan of the interval is allowed, and costs no more. For one buyer without setup times.</summary>
    /// <remarks>
    /// Keep a plan's T, sequence and orders, scale its pauses, and move its rate by Δ. Deliveries so far change by at most Δ, and the times between
    /// events by Δ·Pace. So the buyer's stock changes by at most Δ·(2 + D·Pace), the vendor's by Δ, the returns by Δ·(1 + r·Pace), and each unit
    /// of material waits Δ·Pace longer. The chain takes that off every B. Material for later cycles has no such limit, so its cost is scaled down instead.
    /// </remarks>
    public Chain Relaxed()
    {
        var (made, most, least) = (Demand - Middle, Demand - from, Demand - until);
        double idle = Math.Min(Idle(from), Idle(until)) / (scenario.MayPause ? scenario.MostRuns : 1);
        double? longest = Math.Min(
            scenario.FixCycleTime ?? scenario.MaxCycleTime ?? double.PositiveInfinity,
            scenario.MaxBuyerStock / (Demand * idle) ?? 0
        );
        var relaxed = RemanufacturingRange.At(scenario, Middle) with
        {
            MaterialHoldingCost = Lower(scenario.MaterialHoldingCost * least / made),
            MinMaterialOrder = Lower(scenario.MinMaterialOrder * made / most),
            MinShipment = Lower(scenario.MinShipment * Math.Min(Middle / until, made / most)),
            MaxShipment = Upper(scenario.MaxShipment * Math.Max(Middle / from, made / least)),
            MaxBuyerStock = Upper(scenario.MaxBuyerStock + (Reach * (1 + (Demand * Pace)) * longest)),
            EmissionsCap =
                scenario.EmissionsCap is 0 && RemanufacturingRange.EmissionSlope(scenario) == 0
                    ? 0
                    : Upper(scenario.EmissionsCap + (Reach * Math.Abs(RemanufacturingRange.EmissionSlope(scenario)))),
        };
        relaxed =
            relaxed.MaterialHoldingCost == 0 && scenario.MaterialHoldingCost > 0
                ? relaxed with
                {
                    MaterialOrderCost = 0,
                    MinMaterialOrder = null,
                    EmissionsPerMaterialOrder = null,
                }
                : relaxed;
        double slope =
            (scenario.BuyerHoldingCost * (2 + (Demand * Pace)))
            + scenario.VendorHoldingCost
            + ((scenario.ReturnsHoldingCost ?? 0) * (1 + (until * Pace)))
            + ((relaxed.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1) * made * Pace);

        // Each triangle is a product of at most two of each of the rate and new production, and of the time without remanufacturing.
        double share =
            Math.Pow(from / Middle * least / made, 2)
            * ((scenario.RemanufacturingRate - until) / (scenario.RemanufacturingRate - Middle) ?? 0);
        return new(relaxed) { HoldingDiscount = Reach * slope, TriangleShare = Math.Max(0, share) };

        static double? Lower(double? value) => value < SizeLimits.SmallestAmount ? 0 : value;

        static double? Upper(double? value) =>
            value is >= SizeLimits.SmallestAmount and <= SizeLimits.LargestAmount ? value : null;
    }

    /// <summary>The share by which a sequence's holding cost may sag below the line between its ends, whatever its orders.</summary>
    /// <remarks>
    /// B is a quadratic plus maxima of quadratics, whose curvature is at most K in all. With K·Δ²/2 added it is convex, and a convex
    /// function sags nowhere by more than twice what it does in the middle. Material adds at most K·Δ²/2.
    /// </remarks>
    public double Sag(RunOutline[] runs)
    {
        double holding =
            scenario.VendorHoldingCost
            + scenario.BuyerHoldingCost
            + (scenario.ReturnsHoldingCost ?? 0)
            + ((scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1));
        var (left, middle, right) = (Holding(from), Holding(Middle), Holding(until));
        return (
                Math.Max(0, left + right - (2 * middle))
                + (6 * holding * Pace * Reach * Reach)
                + (1e-14 * holding * Demand)
            ) / Math.Min(left, right);

        double Holding(double rate)
        {
            var costs = Replayer
                .Walk(scenario, Timeline.LayOut(scenario, new(1, runs, 0, 1, []) { RemanufacturedRate = rate }))
                .Costs;
            return costs.VendorHolding + costs.BuyerHolding + costs.ReturnsHolding;
        }
    }

    private double Idle(double rate) =>
        Math.Max(0, 1 - ((Demand - rate) / scenario.ProductionRate) - (rate / scenario.RemanufacturingRate) ?? 0);
}
