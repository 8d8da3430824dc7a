namespace Lotwise.Benchmarks;

/// <summary>Sums up repeated measurements.</summary>
internal static class Samples
{
    /// <summary>The middle value, or the higher of the two in the middle.</summary>
    public static double Median(this IEnumerable<double> values) => values.Percentile(50);

    /// <summary>The lowest value that has some percentage of the values, rounded down, before it in order.</summary>
    public static double Percentile(this IEnumerable<double> values, int percent)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count * percent / 100];
    }
}
