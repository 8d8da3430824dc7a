namespace Lotwise.Numerics;

/// <summary>
/// Some consecutive numbers of a <see cref="RandomStream"/>, and the normal samples that were made from them. Several
/// threads may use it at once, since whatever one of them adds is what any other would add.
/// </summary>
/// <remarks>
/// The numbers are those of <see cref="Random"/> with a seed, which is Knuth's subtractive generator. Each is the
/// difference of two earlier ones, so a block follows from the one before it.
/// </remarks>
internal sealed class RandomBlock
{
    /// <summary>A block of this length stays off the heap for large objects.</summary>
    public const int Length = 4096;

    // A number is the one that came the long lag before it, less the one that came the short lag before it.
    private const int LongLag = 55;
    private const int ShortLag = 34;

    /// <summary>How many further blocks are kept for the next reader.</summary>
    private readonly int blocksToKeep;

    private RandomBlock? next;

    private RandomBlock(int blocksToKeep) => this.blocksToKeep = blocksToKeep;

    public Entry[] Entries { get; } = new Entry[Length];

    /// <summary>The first block of a seed.</summary>
    /// <param name="seed">The seed.</param>
    /// <param name="blocksToKeep">How many further blocks stay in memory with it, once they have been read.</param>
    public static RandomBlock First(int seed, int blocksToKeep = 0)
    {
        var random = new Random(seed);
        var block = new RandomBlock(blocksToKeep);
        for (int place = 0; place < LongLag; place++)
        {
            block.Entries[place].Number = random.Next();
        }

        block.FillAfterLongLag();
        return block;
    }

    /// <summary>The block that follows this one.</summary>
    public RandomBlock Next() => blocksToKeep > 0 ? LazyInitializer.EnsureInitialized(ref next, MakeNext) : MakeNext();

    /// <summary>
    /// The difference modulo <see cref="int.MaxValue"/>, without a branch that could not be predicted.
    /// </summary>
    private static int Difference(int one, int other)
    {
        int difference = unchecked(one - other);
        int allBitsIfNegative = difference >> 31;
        return difference + (allBitsIfNegative & int.MaxValue);
    }

    private RandomBlock MakeNext()
    {
        var block = new RandomBlock(Math.Max(0, blocksToKeep - 1));
        for (int place = 0; place < LongLag; place++)
        {
            var recent = place < ShortLag ? Entries[Length + place - ShortLag] : block.Entries[place - ShortLag];
            block.Entries[place].Number = Difference(Entries[Length + place - LongLag].Number, recent.Number);
        }

        block.FillAfterLongLag();
        return block;
    }

    private void FillAfterLongLag()
    {
        var entries = Entries;
        for (int place = LongLag; place < entries.Length; place++)
        {
            entries[place].Number = Difference(entries[place - LongLag].Number, entries[place - ShortLag].Number);
        }
    }

    /// <summary>One place in the stream.</summary>
    internal struct Entry
    {
        /// <summary>The random number, from 0 up to, but not including, <see cref="int.MaxValue"/>.</summary>
        public int Number;

        /// <summary>The place after the numbers that <see cref="Normal"/> took, or 0 while that is not known.</summary>
        public volatile int EndOfNormal;

        /// <summary>The normal sample that the numbers from this place on give.</summary>
        public double Normal;
    }
}
