using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>
/// The most that a plan changes when it is moved from any rate of an interval to one end, if the times for which the
/// line stands stay as they are. <see cref="StandInChain"/> tells why it is moved so.
/// </summary>
/// <remarks>
/// The idle time of the cycle stays, so the cycle time goes with 1/ρ, where ρ is the share of idle time. A kind's
/// batches then go with its output over ρ. Each such factor moves one way with the rate, and so is furthest from 1 for
/// a plan that comes from the other end.
/// </remarks>
internal sealed class RateMove
{
    private readonly Chain from;
    private readonly Chain to;

    private RateMove(RateInterval rates, Chain from, Chain to)
    {
        Rates = rates;
        this.from = from;
        this.to = to;
    }

    public RateInterval Rates { get; }

    /// <summary>The end that plans are moved to.</summary>
    public double Rate => to.Remanufacturing.Output;

    /// <summary>1 + e: the most by which a new batch is multiplied. None shrinks.</summary>
    public double NewGrowth => Math.Max(1, Growth(BatchKind.New));

    /// <summary>e.</summary>
    public double Excess => NewGrowth - 1;

    /// <summary>The most by which any batch is multiplied.</summary>
    public double MostGrowth => Math.Max(NewGrowth, Growth(BatchKind.Remanufactured));

    /// <summary>The least by which any batch is multiplied.</summary>
    public double LeastGrowth => Math.Min(1, Growth(BatchKind.Remanufactured));

    /// <summary>The most by which the cycles per time are multiplied.</summary>
    public double MostFrequency => Math.Max(1, Frequency);

    /// <summary>The least by which the cycles per time are multiplied.</summary>
    public double LeastFrequency => Math.Min(1, Frequency);

    /// <summary>The most by which any part of the cycle gains weight in an average over time.</summary>
    public double MostTimeShare => Math.Max(1, Frequency * MostGrowth);

    /// <summary>The cover that the larger batches need, for each unit of the vendor's average stock.</summary>
    /// <remarks>
    /// As a new batch of size q ends, W is at least q·(1 + D/P). The finished stock has then gained e·q·(1 − (D/P)²)
    /// of the e·q that the batch needs. The vendor holds τ1·q/2 on average, where τ1 is the share of time for new
    /// production. Remanufactured batches likewise hold τ2·q/2 there. Only the higher of the two covers is needed.
    /// </remarks>
    public double CoverPerVendorUnit
    {
        get
        {
            double demandOverSpeed = to.Demand * to.New.Time / to.New.Output;
            double forNew = 2 * Excess * demandOverSpeed * demandOverSpeed / Math.Min(from.New.Time, to.New.Time);
            if (!VendorCoversRemanufacturing)
            {
                return forNew;
            }

            double leastTime = Math.Min(from.Remanufacturing.Time, to.Remanufacturing.Time);
            return Math.Max(forNew, 2 * RemanufacturedExcess / leastTime);
        }
    }

    /// <summary>The cover that larger remanufactured batches need, for each unit of the average g.</summary>
    /// <remarks>
    /// With batches of size q, the returns average at least (1 − τ2)·q/2, where τ2 is the share of time for
    /// remanufacturing. They are g times the rate.
    /// </remarks>
    public double CoverPerAge
    {
        get
        {
            if (VendorCoversRemanufacturing)
            {
                return 0;
            }

            double mostTime = Math.Max(from.Remanufacturing.Time, to.Remanufacturing.Time);
            return 2 * RemanufacturedExcess * Rates.High / (1 - mostTime);
        }
    }

    private double RemanufacturedExcess => Math.Max(0, Growth(BatchKind.Remanufactured) - 1);

    /// <summary>
    /// Whether the cover for remanufactured batches is measured by the vendor's stock, in place of the returns. Either
    /// gives a bound. The first is closer where these batches make up much of that stock.
    /// </summary>
    private bool VendorCoversRemanufacturing => to.Remanufacturing.Time >= to.New.Time;

    private double Frequency => to.Idle / from.Idle;

    /// <summary>The move to the end with the larger new batches. Null if an end has one kind or no idle time.</summary>
    public static RateMove? Across(Scenario scenario, RateInterval rates)
    {
        var atLow = new Chain(RemanufacturingRange.At(scenario, rates.Low));
        var atHigh = new Chain(RemanufacturingRange.At(scenario, rates.High));
        if (atLow is not { IsClosedLoop: true, Idle: > 0 } || atHigh is not { IsClosedLoop: true, Idle: > 0 })
        {
            return null;
        }

        // New output over ρ falls with the rate just if remanufacturing is faster than demand.
        bool growsTowardsLow = scenario.RemanufacturingRate >= scenario.Demand;
        return growsTowardsLow ? new(rates, from: atHigh, to: atLow) : new(rates, from: atLow, to: atHigh);
    }

    private double Growth(BatchKind kind) => to[kind].Output / from[kind].Output / Frequency;
}
