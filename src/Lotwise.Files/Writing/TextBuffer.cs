using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lotwise.Files.Writing;

/// <summary>UTF-8 text on its way to the output.</summary>
public sealed class TextBuffer
{
    private readonly byte[] lastDigits = new byte[32];
    private double lastNumber = double.NaN;
    private int lastLength;

    public ArrayBufferWriter<byte> Bytes { get; } = new();

    public void Write(char ascii)
    {
        Bytes.GetSpan(1)[0] = (byte)ascii;
        Bytes.Advance(1);
    }

    public void Write(ReadOnlySpan<char> text) =>
        Bytes.Advance(Encoding.UTF8.GetBytes(text, Bytes.GetSpan(3 * text.Length)));

    public void Line(string text = "")
    {
        Write(text);
        Write('\n');
    }

    /// <summary>The shortest digits that read back as the same number.</summary>
    /// <remarks>Finding them is the largest cost of a long table, and cost, total cost and bound are mostly one number.</remarks>
    public void Write(double number)
    {
        if (number != lastNumber)
        {
            lastNumber = number;
            _ =
                (int)number == number
                    ? ((int)number).TryFormat(lastDigits, out lastLength, default, CultureInfo.InvariantCulture)
                    : number.TryFormat(lastDigits, out lastLength, default, CultureInfo.InvariantCulture);
        }

        lastDigits.AsSpan(0, lastLength).CopyTo(Bytes.GetSpan(lastLength));
        Bytes.Advance(lastLength);
    }
}
