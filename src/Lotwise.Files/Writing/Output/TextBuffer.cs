using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lotwise.Files.Writing;

/// <summary>UTF-8 text on its way to the output.</summary>
public sealed class TextBuffer
{
    /// <summary>A UTF-16 character takes at most this many bytes in UTF-8.</summary>
    private const int MostBytesPerCharacter = 3;

    /// <summary>Room for any double, with its sign and its exponent.</summary>
    private const int MostDigits = 32;

    // Finding a number's digits is the largest cost of a long table. A result's cost, total cost and lower bound stand
    // side by side and are mostly one number, so the digits of the last number are kept.
    private readonly byte[] lastDigits = new byte[MostDigits];
    private double lastNumber = double.NaN;
    private int lastLength;

    /// <summary>What has been written so far.</summary>
    public ArrayBufferWriter<byte> Bytes { get; } = new();

    /// <summary>Writes a character that takes one byte, such as a delimiter.</summary>
    public void Write(char ascii)
    {
        Bytes.GetSpan(1)[0] = (byte)ascii;
        Bytes.Advance(1);
    }

    public void Write(ReadOnlySpan<char> text)
    {
        var room = Bytes.GetSpan(MostBytesPerCharacter * text.Length);
        int length = Encoding.UTF8.GetBytes(text, room);
        Bytes.Advance(length);
    }

    /// <summary>Writes the fewest digits that read back as the same number.</summary>
    public void Write(double number)
    {
        if (number != lastNumber)
        {
            FindDigits(number);
        }

        lastDigits.AsSpan(0, lastLength).CopyTo(Bytes.GetSpan(lastLength));
        Bytes.Advance(lastLength);
    }

    /// <summary>Writes a text and ends the line, in the same way on every system.</summary>
    public void Line(string text = "")
    {
        Write(text);
        Write('\n');
    }

    private void FindDigits(double number)
    {
        lastNumber = number;

        // An integer's digits are much quicker to find.
        int whole = (int)number;
        if (whole == number)
        {
            whole.TryFormat(lastDigits, out lastLength, default, CultureInfo.InvariantCulture);
        }
        else
        {
            number.TryFormat(lastDigits, out lastLength, default, CultureInfo.InvariantCulture);
        }
    }
}
