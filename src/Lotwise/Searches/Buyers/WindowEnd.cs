using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// An end of a short window of cycle times T. A plan with the fixed costs A and the holding cost B costs A/T + B·T,
/// which is taken here as A·Frequency + B·Time.
/// </summary>
/// <remarks>
/// <para><b>Claim.</b> Nowhere in the window does a plan cost less than the lower of its values at the two ends.</para>
/// <para>
/// <b>Argument.</b> 1/T is convex, so it lies above its tangent at the middle of the window. With the tangent in its
/// place, every plan's cost is linear in T, and a linear function is least at an end.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a linear underestimator, from the tangent inequality of a convex function.
/// </para>
/// </remarks>
/// <param name="Window">The whole window.</param>
/// <param name="Frequency">The value of the tangent to 1/T at this end.</param>
/// <param name="Time">T at this end.</param>
internal readonly record struct WindowEnd(TimeWindow Window, double Frequency, double Time)
{
    public static WindowEnd[] BothOf(TimeWindow window) => [ShortOf(window), LongOf(window)];

    public static WindowEnd ShortOf(TimeWindow window) => At(window, window.Shortest, otherEnd: window.Longest);

    public static WindowEnd LongOf(TimeWindow window) => At(window, window.Longest, otherEnd: window.Shortest);

    /// <summary>A window of a single T, at which costs are exact.</summary>
    public static WindowEnd Exactly(double time) => new(new TimeWindow(time, time), 1 / time, time);

    private static WindowEnd At(TimeWindow window, double time, double otherEnd)
    {
        // The tangent is (2·middle − T)/middle², and 2·middle − T is the other end.
        double middle = (window.Shortest + window.Longest) / 2;
        return new(window, otherEnd / middle / middle, time);
    }
}
