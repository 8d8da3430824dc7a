using System.Globalization;
using System.Runtime.CompilerServices;

namespace Lotwise.Files.Writing;

/// <summary>
/// Writes the fewest digits that read back as the same double, exactly as .NET does. Finding digits is the largest cost
/// of a long table, so numbers of everyday size take a quicker way, and .NET writes the rest.
/// </summary>
/// <remarks>
/// <para>
/// The quicker way is the choice of digits from Schubfach (Giulietti, 2020). A decimal reads back as a double if it is
/// within half the spacing of doubles from it. Count in units of the decimal place at which that spacing is from 1 up
/// to 10 units. Then at most one multiple of 10 is near enough, and if there is one, it is the shortest decimal.
/// Otherwise the nearest whole unit is.
/// </para>
/// <para>For numbers of everyday size, this takes only integers of up to 128 bits, so nothing is rounded.</para>
/// </remarks>
internal static class ShortestDigits
{
    /// <summary>Room for any double, with its sign and its exponent.</summary>
    public const int MostBytes = 32;

    /// <summary>.NET writes the numbers in this range without an exponent.</summary>
    private const double SmallestPlain = 1e-4;
    private const double LargestPlain = 1e15;

    /// <summary>A double is a significand of a leading 1 and this many further bits, times a power of two.</summary>
    private const int FractionBits = 52;
    private const ulong LeadingBit = 1UL << FractionBits;

    /// <summary>The bits above these hold the exponent plus this.</summary>
    private const int ExponentBias = 1023;

    private const int DecimalsPerMillionBits = 301_030;

    /// <summary>
    /// <see cref="DecimalDigits.WriteFraction"/> takes at least this many, and drops the final zeros.
    /// </summary>
    private const int FewestWrittenDecimals = 16;

    /// <summary>The decimal place that tells doubles apart near <see cref="SmallestPlain"/>.</summary>
    private const int MostDecimals = 20;

    private static readonly ulong[] PowersOfFive = ListPowersOfFive();

    /// <summary>Writes a number as UTF-8 into room for <see cref="MostBytes"/>, and returns the length.</summary>
    public static int Write(double number, Span<byte> room)
    {
        int whole = double.ConvertToIntegerNative<int>(number);
        if (whole == number && whole >= 0)
        {
            return DecimalDigits.WriteWhole((ulong)whole, room);
        }

        if (TryFind(number, out ulong digits, out int decimals))
        {
            return WriteWithPoint(number, digits, decimals, room);
        }

        number.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>Finds the shortest decimal, as digits / 10^decimals. It is false for a number left to .NET.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryFind(double number, out ulong digits, out int decimals)
    {
        digits = 0;
        decimals = 0;

        // Doubles are spaced more closely below a power of two than above it, which the argument does not allow for.
        ulong bits = BitConverter.DoubleToUInt64Bits(number);
        bool isPowerOfTwo = bits % LeadingBit == 0;
        if (number is not (>= SmallestPlain and < LargestPlain) || number == Math.Floor(number) || isPowerOfTwo)
        {
            return false;
        }

        // The number is significand / 2^binaryPlaces.
        ulong significand = LeadingBit | (bits % LeadingBit);
        int binaryPlaces = FractionBits + ExponentBias - (int)(bits >> FractionBits);
        decimals = (binaryPlaces * DecimalsPerMillionBits / 1_000_000) + 1;

        // Since 10 = 5 · 2, it is significand · 5^decimals / 2^shift units. Distances count in parts of 1 / 2^shift.
        int shift = binaryPlaces - decimals;
        ulong unit = 1UL << shift;
        ulong spacing = PowersOfFive[decimals];
        ulong highParts = Math.BigMul(significand, spacing, out ulong lowParts);
        ulong units = (highParts << (64 - shift)) | (lowParts >> shift);
        ulong pastUnit = lowParts & (unit - 1);

        // The spacing is odd, so no multiple of 10 is exactly half of it away.
        ulong pastTen = (units % 10 * unit) + pastUnit;
        ulong toNearestTen = Math.Min(pastTen, (10 * unit) - pastTen);
        ulong nearestTen = (units + 5) / 10 * 10;
        ulong nearestUnit = units + (pastUnit >> (shift - 1));
        digits = 2 * toNearestTen < spacing ? nearestTen : nearestUnit;
        bool isTie = 2 * pastUnit == unit;
        return !isTie;
    }

    /// <summary>Writes digits / 10^decimals, which is not a whole number, without zeros at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteWithPoint(double number, ulong digits, int decimals, Span<byte> room)
    {
        // Whole numbers of this size are doubles, so none lies between a number and its shortest decimal.
        ulong whole = (ulong)double.ConvertToIntegerNative<long>(number);
        int point = DecimalDigits.WriteWhole(whole, room);
        room[point] = (byte)'.';

        ulong fraction = digits - TimesPowerOfTen(whole, decimals);
        int padding = Math.Max(0, FewestWrittenDecimals - decimals);
        ulong padded = TimesPowerOfTen(fraction, padding);
        return point + 1 + DecimalDigits.WriteFraction(padded, decimals + padding, room[(point + 1)..]);
    }

    private static ulong TimesPowerOfTen(ulong number, int exponent) => (number * PowersOfFive[exponent]) << exponent;

    private static ulong[] ListPowersOfFive()
    {
        ulong[] powers = new ulong[MostDecimals + 1];
        powers[0] = 1;
        for (int exponent = 1; exponent < powers.Length; exponent++)
        {
            powers[exponent] = 5 * powers[exponent - 1];
        }

        return powers;
    }
}
