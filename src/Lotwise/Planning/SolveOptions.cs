using Lotwise.Numerics;

namespace Lotwise;

/// <summary>How hard to search, and how much to tell.</summary>
public sealed record SolveOptions
{
    /// <summary>
    /// The steps after which a search settles for its best plan and a bound. A step is about one evaluation of a bound.
    /// Steps are counted, not timed, so results repeat on every machine. The default takes about two seconds.
    /// </summary>
    public long WorkLimit
    {
        get;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(nameof(WorkLimit), "The work limit must be 1 or more.");
            }

            field = value;
        }
    } = 40_000_000;

    /// <summary>
    /// The searches that a <see cref="Study"/> runs at once; all cores by default. Results do not depend on it.
    /// </summary>
    public int Threads
    {
        get;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(nameof(Threads), "There must be 1 thread or more.");
            }

            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>
    /// Whether to fill in <see cref="Result.Explanation"/>. Its alternatives take a second search with the same limit.
    /// </summary>
    public bool Explain { get; init; }

    /// <summary>
    /// A hard limit on all work that is done with these options, or null. Use it with one thread only.
    /// </summary>
    public StepAllowance? Allowance { get; init; }
}
