using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lotwise.Files.Writing;

/// <summary>UTF-8 text on its way to the output.</summary>
/// <remarks>
/// It keeps an array of its own, since a table is mostly written a few bytes at a time, and
/// <see cref="ArrayBufferWriter{T}"/> checks too much for that.
/// </remarks>
public sealed class TextBuffer : IBufferWriter<byte>
{
    /// <summary>A UTF-16 character takes at most this many bytes in UTF-8.</summary>
    private const int MostBytesPerCharacter = 3;

    private const int FirstCapacity = 256;

    private byte[] bytes = new byte[FirstCapacity];
    private int length;

    /// <summary>What has been written so far.</summary>
    public ReadOnlyMemory<byte> Written => bytes.AsMemory(0, length);

    /// <summary>Forgets what has been written, and keeps the room.</summary>
    public void Clear() => length = 0;

    /// <summary>Writes a character that takes one byte, such as a delimiter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char ascii)
    {
        MakeRoom(1);
        bytes[length] = (byte)ascii;
        length++;
    }

    public void Write(ReadOnlySpan<char> text) =>
        length += Encoding.UTF8.GetBytes(text, GetSpan(MostBytesPerCharacter * text.Length));

    /// <summary>Writes the fewest digits that read back as the same number.</summary>
    public void Write(double number) => WriteJoined([number], delimiter: ' ');

    /// <summary>Writes one or more numbers with a delimiter between them. A null takes no room.</summary>
    internal void WriteJoined(ReadOnlySpan<double?> numbers, char delimiter)
    {
        var room = GetSpan(numbers.Length * (ShortestDigits.MostBytes + 1));
        int written = 0;
        double previous = double.NaN;
        Span<byte> previousDigits = [];
        foreach (double? number in numbers)
        {
            // A table is full of zeros. Neighbours are often equal too, such as a cost and its bound.
            if (number == 0)
            {
                room[written] = (byte)'0';
                written++;
            }
            else if (number == previous)
            {
                previousDigits.CopyTo(room[written..]);
                written += previousDigits.Length;
            }
            else if (number is { } value)
            {
                previous = value;
                previousDigits = room.Slice(written, ShortestDigits.Write(value, room[written..]));
                written += previousDigits.Length;
            }

            room[written] = (byte)delimiter;
            written++;
        }

        // The last delimiter is left out.
        length += written - 1;
    }

    /// <summary>
    /// Writes a text such as a number or a code, which is ASCII without spaces, quotes or delimiters. For any other it
    /// writes nothing, and is false. For a short text, one pass is quicker than a search and an encoder.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryWriteSimple(string text)
    {
        MakeRoom(text.Length);
        var room = bytes.AsSpan(length, text.Length);
        for (int index = 0; index < text.Length; index++)
        {
            char letter = text[index];
            if (!char.IsBetween(letter, '-', 'z') || letter == ';')
            {
                return false;
            }

            room[index] = (byte)letter;
        }

        length += text.Length;
        return true;
    }

    /// <summary>Writes a text and ends the line, in the same way on every system.</summary>
    public void Line(string text = "")
    {
        Write(text);
        Write('\n');
    }

    /// <inheritdoc/>
    public Span<byte> GetSpan(int sizeHint = 0)
    {
        MakeRoom(Math.Max(sizeHint, 1));
        return bytes.AsSpan(length);
    }

    /// <inheritdoc/>
    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        MakeRoom(Math.Max(sizeHint, 1));
        return bytes.AsMemory(length);
    }

    /// <inheritdoc/>
    public void Advance(int count) => length += count;

    private void MakeRoom(int count)
    {
        if (count > bytes.Length - length)
        {
            Grow(count);
        }
    }

    private void Grow(int count)
    {
        int needed = checked(length + count);
        int doubled = (int)Math.Min(2L * bytes.Length, Array.MaxLength);
        Array.Resize(ref bytes, Math.Max(needed, doubled));
    }
}
