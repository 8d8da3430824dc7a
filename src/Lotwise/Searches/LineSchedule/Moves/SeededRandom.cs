namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// The SplitMix64 generator of Steele, Lea and Flood (2014). Unlike <see cref="Random"/>, it is promised to give the
/// same numbers in every version of .NET, and it is several times as fast.
/// </summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    public double Share() => (Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>A whole number from 0 up to, but not including, a count.</summary>
    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    public bool Chance(double probability) => Share() < probability;

    /// <summary>1 or −1.</summary>
    public int Sign() => (2 * Below(2)) - 1;

    /// <summary>A number from 1 to some most. Each doubling of size is about as likely as the one before.</summary>
    public long AnySize(long most)
    {
        int doublings = Below((int)long.Log2(Math.Max(1, most)) + 1);
        return Math.Min(most, (long)((1 + Share()) * (1L << doublings)));
    }

    /// <summary>Rounds up or down by chance, so that the number is kept on average.</summary>
    public int Round(double number) => (int)(number + Share());

    private ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
