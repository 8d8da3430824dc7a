namespace Lotwise;

/// <summary>How long to simulate, and with which random numbers.</summary>
public sealed record SimulationOptions
{
    /// <summary>The fewest <see cref="Cycles"/>.</summary>
    public const int FewestCycles = 100;

    /// <summary>The most <see cref="Cycles"/>.</summary>
    public const int MostCycles = 10_000_000;

    /// <summary>The highest <see cref="Seed"/>.</summary>
    public const int MostSeed = 1_000_000_000;

    /// <summary>
    /// The cycles that count, from 100 to 10,000,000; 20,000 by default. They are rounded down to a multiple of 20.
    /// </summary>
    public int Cycles
    {
        get;
        init
        {
            if (value is < FewestCycles or > MostCycles)
            {
                throw new ArgumentOutOfRangeException(nameof(Cycles), "There must be from 100 to 10,000,000 cycles.");
            }

            field = value;
        }
    } = 20_000;

    /// <summary>From 0 to 1,000,000,000; 1 by default. The same seed gives the same figures.</summary>
    public int Seed
    {
        get;
        init
        {
            if (value is < 0 or > MostSeed)
            {
                throw new ArgumentOutOfRangeException(nameof(Seed), "The seed must be from 0 to 1,000,000,000.");
            }

            field = value;
        }
    } = 1;
}
