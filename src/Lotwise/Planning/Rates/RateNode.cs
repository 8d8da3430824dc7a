namespace Lotwise.Planning;

/// <summary>
/// An interval of remanufactured rates that the search has not ruled out, and what is known about it.
/// </summary>
/// <param name="Rates">The interval.</param>
/// <param name="Bound">No plan costs less at these rates, as <see cref="RateTrials"/> counts costs.</param>
/// <param name="Steps">The work limit of a search in it. It grows where searches end unfinished.</param>
/// <param name="Sequences">The only sequences that may beat the best plan at these rates, if they are known.</param>
internal sealed record RateNode(RateInterval Rates, double Bound, long Steps, string[]? Sequences)
{
    /// <summary>The work limit of a search in an interval that has not yet proved hard.</summary>
    public const int FirstSteps = 20_000;

    /// <summary>
    /// Orders nodes by their work limit, and then by their bound. Easy intervals thus come first, so that one which
    /// cannot be closed does not keep the best plan from being found.
    /// </summary>
    public static Comparer<RateNode> EasiestFirst { get; } = Comparer<RateNode>.Create(Compare);

    /// <summary>Orders nodes by their bound, so that the work goes to the one that sets the gap.</summary>
    public static Comparer<RateNode> LowestFirst { get; } =
        Comparer<RateNode>.Create((left, right) => left.Bound.CompareTo(right.Bound));

    /// <summary>Whether to search the same interval again before it is halved.</summary>
    public bool IsSearchedAgain { get; init; }

    /// <summary>With setup times: the share of the gap to the best plan that the next search tries to close.</summary>
    public double Aim { get; init; } = 1;

    /// <summary>The same node with the higher of its bound and another.</summary>
    public RateNode WithBound(double bound) => this with { Bound = Math.Max(Bound, bound) };

    private static int Compare(RateNode left, RateNode right)
    {
        int bySteps = left.Steps.CompareTo(right.Steps);
        return bySteps != 0 ? bySteps : left.Bound.CompareTo(right.Bound);
    }
}
