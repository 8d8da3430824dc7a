using System.Runtime.CompilerServices;

namespace Lotwise.Numerics;

/// <summary>Reads uniform and normal samples from the numbers of a seed.</summary>
/// <remarks>
/// Streams that start from the same block share their work: a normal sample is only computed by the first that needs
/// it. The samples are the same as if each stream were alone.
/// </remarks>
/// <param name="block">The first block.</param>
internal sealed class RandomStream(RandomBlock block)
{
    private RandomBlock.Entry[] entries = block.Entries;
    private int place;

    /// <summary>A number from 0 up to, but not including, 1. It is that of <see cref="Random.NextDouble"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform()
    {
        if (place == RandomBlock.Length)
        {
            StartNextBlock();
        }

        int number = entries[place].Number;
        place++;
        return number * (1.0 / int.MaxValue);
    }

    /// <summary>A sample of the standard normal distribution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal()
    {
        if (place == RandomBlock.Length)
        {
            StartNextBlock();
        }

        ref var entry = ref entries[place];
        int end = entry.EndOfNormal;
        if (end == 0)
        {
            return NewNormal(ref entry);
        }

        place = end;
        return entry.Normal;
    }

    /// <summary>
    /// Computes a normal sample, and notes it at its first number unless it reaches into the next block.
    /// </summary>
    private double NewNormal(ref RandomBlock.Entry first)
    {
        var entriesAtStart = entries;
        double normal = ByPolarMethod();
        if (entries == entriesAtStart)
        {
            // The end is set last, since it tells other threads that the sample is there.
            first.Normal = normal;
            first.EndOfNormal = place;
        }

        return normal;
    }

    /// <summary>Marsaglia's polar method.</summary>
    private double ByPolarMethod()
    {
        while (true)
        {
            double x = (2 * Uniform()) - 1;
            double y = (2 * Uniform()) - 1;
            double squaredRadius = (x * x) + (y * y);
            if (squaredRadius is > 0 and < 1)
            {
                return x * Math.Sqrt(-2 * Math.Log(squaredRadius) / squaredRadius);
            }
        }
    }

    private void StartNextBlock()
    {
        block = block.Next();
        entries = block.Entries;
        place = 0;
    }
}
