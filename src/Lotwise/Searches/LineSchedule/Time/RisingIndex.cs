using System.Runtime.CompilerServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Finds a value's place among rising numbers in about constant time. A table of equal buckets tells where to start
/// looking. The search does this several times for each move, which is too often for a binary search.
/// </summary>
internal readonly struct RisingIndex
{
    private const int BucketsPerNumber = 2;

    private readonly long[] numbers;
    private readonly int[] placeOfBucket;

    /// <summary>A bucket is 2 to this power wide.</summary>
    private readonly int bucketBits;

    /// <param name="numbers">One or more, from 0 up.</param>
    public RisingIndex(long[] numbers)
    {
        this.numbers = numbers;
        while (numbers[^1] >> bucketBits > (long)BucketsPerNumber * numbers.Length)
        {
            bucketBits++;
        }

        placeOfBucket = new int[(numbers[^1] >> bucketBits) + 1];
        int place = -1;
        for (int bucket = 0; bucket < placeOfBucket.Length; bucket++)
        {
            place = Advance(place, (long)bucket << bucketBits);
            placeOfBucket[bucket] = place;
        }
    }

    /// <summary>The place of the last number that is at most a value, or −1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastAtMost(long value)
    {
        if (value < 0)
        {
            return -1;
        }

        long bucket = Math.Min(value >> bucketBits, placeOfBucket.Length - 1);
        return Advance(placeOfBucket[bucket], value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Advance(int place, long value)
    {
        while (place + 1 < numbers.Length && numbers[place + 1] <= value)
        {
            place++;
        }

        return place;
    }
}
