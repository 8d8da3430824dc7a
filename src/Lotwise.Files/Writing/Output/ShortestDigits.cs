using System.Globalization;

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

    private const double DecimalsPerBit = 0.3010299956639812;

    /// <summary>The decimal place that tells doubles apart near <see cref="SmallestPlain"/>.</summary>
    private const int MostDecimals = 20;

    private static readonly ulong[] PowersOfFive = ListPowersOfFive();

    /// <summary>Writes a number as UTF-8 into room for <see cref="MostBytes"/>, and returns the length.</summary>
    public static int Write(double number, Span<byte> room)
    {
        int whole = (int)number;
        if (whole == number)
        {
            whole.TryFormat(room, out int wholeLength, default, CultureInfo.InvariantCulture);
            return wholeLength;
        }

        if (TryFind(number, out ulong digits, out int decimals))
        {
            return WriteWithPoint(digits, decimals, room);
        }

        number.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>Finds the shortest decimal, as digits / 10^decimals. It is false for a number left to .NET.</summary>
    private static bool TryFind(double number, out ulong digits, out int decimals)
    {
        digits = 0;
        decimals = 0;

        // Doubles are spaced more closely below a power of two than above it, which the argument does not allow for.
        if (number is not (>= SmallestPlain and < LargestPlain) || double.IsInteger(number) || double.IsPow2(number))
        {
            return false;
        }

        // The number is significand / 2^binaryPlaces.
        ulong significand = LeadingBit | (BitConverter.DoubleToUInt64Bits(number) % LeadingBit);
        int binaryPlaces = FractionBits - Math.ILogB(number);
        decimals = (int)Math.Ceiling(binaryPlaces * DecimalsPerBit);

        // Since 10 = 5 · 2, it is significand · 5^decimals / 2^shift units. Distances count in parts of 1 / 2^shift.
        int shift = binaryPlaces - decimals;
        ulong unit = 1UL << shift;
        ulong spacing = PowersOfFive[decimals];
        UInt128 parts = Math.BigMul(significand, spacing);
        ulong units = (ulong)(parts >> shift);
        ulong pastUnit = (ulong)parts & (unit - 1);

        // The spacing is odd, so no multiple of 10 is exactly half of it away.
        ulong pastTen = (units % 10 * unit) + pastUnit;
        ulong toNearestTen = Math.Min(pastTen, (10 * unit) - pastTen);
        if (2 * toNearestTen < spacing)
        {
            digits = (units + 5) / 10 * 10;
            return true;
        }

        digits = 2 * pastUnit < unit ? units : units + 1;
        bool isTie = 2 * pastUnit == unit;
        return !isTie;
    }

    /// <summary>Writes digits / 10^decimals, which is not a whole number, without zeros at its end.</summary>
    private static int WriteWithPoint(ulong digits, int decimals, Span<byte> room)
    {
        digits.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);

        // A number below 1 needs zeros before its digits, as in 0.025.
        int zeros = decimals + 1 - length;
        if (zeros > 0)
        {
            room[..length].CopyTo(room[zeros..]);
            room[..zeros].Fill((byte)'0');
            length += zeros;
        }

        int point = length - decimals;
        var fraction = room[point..length].TrimEnd((byte)'0');
        fraction.CopyTo(room[(point + 1)..]);
        room[point] = (byte)'.';
        return point + 1 + fraction.Length;
    }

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
