using Lotwise.Model;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>Bounds an interval of remanufactured rates in which only a few sequences are left, one at a time.</summary>
/// <remarks>
/// <para>
/// Claim: take the share that <see cref="Sag"/> gives off a sequence's least cost at each end of the interval, and add
/// the charges there. The lower of the two is a bound for that sequence at every rate between them.
/// </para>
/// <para>
/// Argument: at a fixed cycle time, only the holding cost B depends on the rate, and the charges are linear in it. A
/// cost that followed the line between the ends would be least at one of them. B is a quadratic plus maxima of
/// quadratics, whose curvature is at most some K in all. With K·Δ²/2 added it is convex, where Δ is the distance from
/// the middle. A convex function sags below its chord nowhere by more than twice what it does in the middle. Material
/// adds at most K·Δ²/2, whatever its orders.
/// </para>
/// <para>Name: a secant (chord) bound for a semiconvex function. Its error falls with the square of the width.</para>
/// </remarks>
internal sealed class BoundFromEnds(Scenario scenario, RateTrials trials)
{
    /// <summary>
    /// All allowances for curvature together are this many times Δ², the sum of the holding costs, and
    /// <see cref="RateInterval.TimePerUnit"/>.
    /// </summary>
    private const double CurvatureFactor = 6;

    /// <summary>The replay's rounding, as a share of what it costs to hold all demand in every stock.</summary>
    private const double Rounding = 1e-14;

    /// <summary>The most by which a sequence's B sags below the line between its ends, as a share of B.</summary>
    public static double Sag(Scenario scenario, RateInterval rates, RunOutline[] runs)
    {
        double atLow = Holding(scenario, runs, rates.Low);
        double atMiddle = Holding(scenario, runs, rates.Middle);
        double atHigh = Holding(scenario, runs, rates.High);
        double twiceSagInMiddle = Math.Max(0, atLow + atHigh - (2 * atMiddle));

        double materialCost = (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);
        double returnsCost = scenario.ReturnsHoldingCost ?? 0;
        double holdingCosts = scenario.VendorHoldingCost + scenario.BuyerHoldingCost + returnsCost + materialCost;
        double timePerUnit = RateInterval.TimePerUnit(scenario);
        double curvature = CurvatureFactor * holdingCosts * timePerUnit * rates.Radius * rates.Radius;
        double rounding = Rounding * holdingCosts * scenario.Demand;
        return (twiceSagInMiddle + curvature + rounding) / Math.Min(atLow, atHigh);
    }

    /// <summary>The node with a bound that may be higher, and without the sequences that are now ruled out.</summary>
    public RateNode Tighten(RateNode node, string[] sequences)
    {
        double[] bounds = Array.ConvertAll(sequences, sequence => BoundOf(sequence, node.Rates));
        double lowest = bounds.Length == 0 ? double.PositiveInfinity : bounds.Min();
        string[] stillOpen = [.. sequences.Where((_, index) => bounds[index] < trials.Cutoff)];
        return node.WithBound(lowest) with { Sequences = stillOpen };
    }

    /// <summary>B without material: what a sequence's stocks cost per time on a cycle of length 1.</summary>
    private static double Holding(Scenario scenario, RunOutline[] runs, double rate)
    {
        var outline = new PlanOutline(CycleTime: 1, runs, MaterialOrders: 0, CyclesPerMaterialOrder: 1, [])
        {
            RemanufacturedRate = rate,
        };
        var costs = Replayer.Walk(scenario, Timeline.LayOut(scenario, outline)).Costs;
        return costs.VendorHolding + costs.BuyerHolding + costs.ReturnsHolding;
    }

    private double BoundOf(string sequence, RateInterval rates)
    {
        double certainShare = Math.Max(0, 1 - Sag(scenario, rates, PlanOutline.RunsOf(sequence)));
        double atLow = BoundAtEnd(sequence, rates.Low, certainShare);
        double atHigh = BoundAtEnd(sequence, rates.High, certainShare);
        return Math.Min(atLow, atHigh);
    }

    private double BoundAtEnd(string sequence, double rate, double certainShare)
    {
        double cycleCost = certainShare > 0 ? certainShare * trials.SolveAt(rate, RateNode.FirstSteps, sequence) : 0;
        return cycleCost + trials.Charges(rate);
    }
}
