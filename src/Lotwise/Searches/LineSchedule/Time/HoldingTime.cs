using System.Runtime.CompilerServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// How long things are held if they stay until the horizon.
/// </summary>
/// <remarks>
/// The area under a stock's curve is the sum over all that enters it of units × time to the horizon, less the same sum
/// over all that leaves it. So each run can be priced alone, whatever the other runs do.
/// </remarks>
internal sealed class HoldingTime
{
    private readonly WorkClock line;
    private readonly long horizon;

    /// <summary>For each period of the line, <see cref="OfOutputUntil"/> at its start.</summary>
    private readonly double[] ofOutputBefore;

    public HoldingTime(WorkClock line, long horizon)
    {
        this.line = line;
        this.horizon = horizon;
        ofOutputBefore = new double[line.Periods.Count + 1];
        for (int period = 0; period < line.Periods.Count; period++)
        {
            var range = line.Periods[period];
            ofOutputBefore[period + 1] = ofOutputBefore[period] + OfOutputFrom(range.Start, range.End - range.Start);
        }
    }

    /// <summary>The minutes from a calendar time to the horizon, or 0 after it.</summary>
    public long From(long time) => Math.Max(0, horizon - time);

    /// <summary>The unit-minutes of what the line makes between two worked times, at one unit a minute.</summary>
    public double OfOutput(long start, double end) => OfOutputUntil(end) - OfOutputUntil(start);

    private double OfOutputUntil(double worked)
    {
        int period = line.PeriodAfter((long)worked);
        return ofOutputBefore[period] + OfOutputFrom(line.StartOf(period), worked - line.WorkedBefore(period));
    }

    /// <summary>The same for some minutes without a break. Its units are made, on average, halfway through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OfOutputFrom(long start, double minutes)
    {
        double timeLeft = From(start);
        double counted = minutes < timeLeft ? minutes : timeLeft;
        return counted * (timeLeft - (counted / 2));
    }
}
