using System.Buffers;
using System.Globalization;
using System.Text;

namespace Lotwise.Files.Writing;

/// <summary>UTF-8 text on its way to the output.</summary>
internal sealed class TextBuffer
{
    public ArrayBufferWriter<byte> Bytes { get; } = new();

    public void Write(char ascii)
    {
        Bytes.GetSpan(1)[0] = (byte)ascii;
        Bytes.Advance(1);
    }

    public void Write(ReadOnlySpan<char> text) => Bytes.Advance(Encoding.UTF8.GetBytes(text, Bytes.GetSpan(3 * text.Length)));

    public void Line(string text = "")
    {
        Write(text);
        Write('\n');
    }

    /// <summary>The shortest digits that read back as the same number.</summary>
    public void Write(double number)
    {
        var space = Bytes.GetSpan(32);
        int length;
        _ = (int)number == number
            ? ((int)number).TryFormat(space, out length, default, CultureInfo.InvariantCulture)
            : number.TryFormat(space, out length, default, CultureInfo.InvariantCulture);
        Bytes.Advance(length);
    }

    public override string ToString() => Encoding.UTF8.GetString(Bytes.WrittenSpan);
}
