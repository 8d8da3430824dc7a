using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Planning;

/// <summary>
/// The rough bound on an interval of remanufactured rates, raised by the rules that tie its terms together. It is for
/// one buyer with setup times, and it also holds next to a rate with one kind of run or with no idle time.
/// </summary>
/// <remarks>
/// <para>Claim: <see cref="Value"/> is a bound on the cycle's cost for any multipliers.</para>
/// <para>
/// Argument: <see cref="RoughRateBound"/> chooses the times between runs, between batches and between orders freely.
/// Three rules tie them together, and each may be priced instead of kept:
/// </para>
/// <list type="bullet">
/// <item>The setups fit the idle time. So charge for each setup's time, and pay as much back for all idle time.</item>
/// <item>
/// Each run has a batch. So a part of the shipment cost may be charged for each run in place of each batch.
/// </item>
/// <item>
/// Material that waits for a later run is stock (see <see cref="Pattern"/>). So a part of the new runs' triangle may
/// go with the time between orders in place of that between runs.
/// </item>
/// </list>
/// <para>Name: a Lagrangian relaxation. A compass search finds good multipliers.</para>
/// </remarks>
internal sealed class SetupRateBound
{
    /// <summary>About what it takes to work the bound out.</summary>
    public const int Steps = 300;

    /// <summary>The compass search ends at this step. Each multiplier is a share of its highest useful value.</summary>
    private const double LastStep = 1.0 / 256;

    // The places of the multipliers.
    private const int LineTime = 0;
    private const int NewShipment = 1;
    private const int RemanufacturedShipment = 2;
    private const int Waiting = 3;

    private readonly double[] shares = new double[4];
    private readonly Chain atMiddle;
    private readonly Chain atHigh;
    private readonly KindHolding newHolding;
    private readonly KindHolding otherHolding;
    private readonly double mostIdle;

    private SetupRateBound(Scenario scenario, RateInterval rates)
    {
        var atLow = new Chain(RemanufacturingRange.At(scenario, rates.Low));
        atMiddle = new(RemanufacturingRange.At(scenario, rates.Middle));
        atHigh = new(RemanufacturingRange.At(scenario, rates.High));
        newHolding = KindHolding.Least(atLow, atHigh, BatchKind.New);
        otherHolding = KindHolding.Least(atLow, atHigh, BatchKind.Remanufactured);
        mostIdle = Math.Max(atLow.Idle, atHigh.Idle);
    }

    public static double Of(Scenario scenario, RateInterval rates) => new SetupRateBound(scenario, rates).Highest();

    private double Highest()
    {
        if (!atMiddle.IsClosedLoop || mostIdle == 0)
        {
            return 0;
        }

        double highest = Value();
        for (double step = 0.5; step >= LastStep; step /= 2)
        {
            for (int multiplier = 0; multiplier < shares.Length; multiplier++)
            {
                highest = Climb(multiplier, step, highest);
                highest = Climb(multiplier, -step, highest);
            }
        }

        return highest;
    }

    /// <summary>Moves one multiplier for as long as that raises the bound, and gives the bound.</summary>
    private double Climb(int multiplier, double step, double highest)
    {
        while (true)
        {
            double before = shares[multiplier];
            shares[multiplier] = Math.Clamp(before + step, 0, 1);
            double value = Value();
            bool isHigher = value > highest;
            if (!isHigher)
            {
                shares[multiplier] = before;
                return highest;
            }

            highest = value;
        }
    }

    private double Value()
    {
        // At this price of the line's time, the best runs leave time to spare whatever else they cost.
        double setupTime = atMiddle.New.SetupTime + atMiddle.Remanufacturing.SetupTime;
        double highestPrice = 2 * (newHolding.Runs + otherHolding.Runs) * setupTime / (mostIdle * mostIdle);
        double price = shares[LineTime] * highestPrice;

        // The least material is used, and the least of it waits, where the most is remanufactured.
        double waiting = shares[Waiting] * Pattern.MaterialWaiting(atHigh);
        double material = Math.Sqrt(atMiddle.OrderCost * (atHigh.MaterialInUse + waiting));

        var newRuns = new RunTerm(CostOfRun(atMiddle.New, price, NewShipment), Math.Max(0, newHolding.Runs - waiting));
        var otherRuns = new RunTerm(
            CostOfRun(atMiddle.Remanufacturing, price, RemanufacturedShipment),
            otherHolding.Runs
        );
        double runs = RunTerm.HalfOfBoth(newRuns, otherRuns, atMiddle.Scenario.MayPause);
        double batches = HalfOfBatches(newHolding, NewShipment) + HalfOfBatches(otherHolding, RemanufacturedShipment);
        return (2 * (runs + batches + material)) - (price * mostIdle);
    }

    private double CostOfRun(BatchProcess process, double price, int multiplier) =>
        process.SetupCost + (price * process.SetupTime) + (shares[multiplier] * atMiddle.ShipmentCost);

    private double HalfOfBatches(KindHolding holding, int multiplier) =>
        Math.Sqrt((1 - shares[multiplier]) * atMiddle.ShipmentCost * holding.Batches);

    /// <summary>What a kind holds in its runs and in its batches, if there is one of each in a cycle.</summary>
    private readonly record struct KindHolding(double Runs, double Batches)
    {
        public static KindHolding Least(Chain atLow, Chain atHigh, BatchKind kind)
        {
            var low = Of(atLow, kind);
            var high = Of(atHigh, kind);
            return new(Math.Min(low.Runs, high.Runs), Math.Min(low.Batches, high.Batches));
        }

        /// <summary>Where large batches save stock, they save most if each is a whole run.</summary>
        private static KindHolding Of(Chain chain, BatchKind kind)
        {
            double batching = Pattern.Batching(chain, kind);
            return new(Pattern.Triangle(chain, kind) + Math.Min(0, batching), Math.Max(0, batching));
        }
    }
}
