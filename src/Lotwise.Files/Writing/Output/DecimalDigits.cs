using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lotwise.Files.Writing;

/// <summary>Writes the digits of whole numbers and fractions as UTF-8, eight at a time.</summary>
/// <remarks>
/// A <i>group</i> is a 64-bit word with a digit in each byte, the first digit in the lowest. Groups are written whole,
/// so the bytes after the length that is returned may be overwritten too.
/// </remarks>
internal static class DecimalDigits
{
    private const int GroupLength = 8;
    private const int BitsPerDigit = 8;
    private const ulong OneGroup = 100_000_000;
    private const ulong TwoGroups = OneGroup * OneGroup;

    /// <summary>The character 0 in each byte.</summary>
    private const ulong Zeros = 0x3030_3030_3030_3030;

    /// <summary>Writes a whole number, and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteWhole(ulong number, Span<byte> room)
    {
        if (number >= OneGroup)
        {
            number.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);
            return length;
        }

        // The last digit is written even if it is 0.
        const ulong LastDigit = 1UL << (BitsPerDigit * (GroupLength - 1));
        ulong group = GroupOf(number);
        int leadingZeros = BitOperations.TrailingZeroCount(group | LastDigit) / BitsPerDigit;
        return WriteEndOf(group, GroupLength - leadingZeros, room);
    }

    /// <summary>Writes the decimals of a fraction, without zeros at their end, and returns their length.</summary>
    /// <param name="digits">The fraction times 10^decimals. It is not 0.</param>
    /// <param name="decimals">From 16 to 24.</param>
    /// <param name="room">At least 24 bytes, or 16 for as many decimals.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteFraction(ulong digits, int decimals, Span<byte> room)
    {
        int length = 0;
        if (decimals > 2 * GroupLength)
        {
            length = WriteEndOf(GroupOf(digits / TwoGroups), decimals - (2 * GroupLength), room);
            digits %= TwoGroups;
            if (digits == 0)
            {
                return room[..length].TrimEnd((byte)'0').Length;
            }
        }

        ulong first = GroupOf(digits / OneGroup);
        ulong second = GroupOf(digits % OneGroup);
        BinaryPrimitives.WriteUInt64LittleEndian(room[length..], first | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(room[(length + GroupLength)..], second | Zeros);
        return length + (second == 0 ? LengthOf(first) : GroupLength + LengthOf(second));
    }

    /// <summary>The digits of a group without the zeros at its end.</summary>
    private static int LengthOf(ulong group) => GroupLength - (BitOperations.LeadingZeroCount(group) / BitsPerDigit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteEndOf(ulong group, int length, Span<byte> room)
    {
        ulong end = group >> (BitsPerDigit * (GroupLength - length));
        BinaryPrimitives.WriteUInt64LittleEndian(room, end | Zeros);
        return length;
    }

    /// <summary>The eight digits of a number below 10⁸.</summary>
    /// <remarks>
    /// The number is halved into two parts of four digits, these into four pairs, and those into eight digits. All
    /// parts are divided at once, by multiplying the whole word: x·10486/2²⁰ rounds down to x/100 for x below 10,000,
    /// and x·103/2¹⁰ to x/10 for x below 100. This is known as SIMD within a register.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong GroupOf(ulong number)
    {
        ulong firstFour = (uint)number / 10_000;
        ulong fours = firstFour | ((number - (10_000 * firstFour)) << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
        ulong pairs = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((pairs - (10 * tens)) << 8);
    }
}
