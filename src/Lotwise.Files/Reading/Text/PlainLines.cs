using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Lotwise.Files.Reading;

/// <summary>
/// Splits the lines of delimited text for as long as they have no quotes, which needs no parser. As a reader, it then
/// gives the rest of the text.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="delimiter">What separates cells.</param>
internal sealed class PlainLines(TextReader text, char delimiter) : TextReader
{
    /// <summary>A longer line is left to the parser. It is also how far the parser itself reads ahead.</summary>
    private const int BufferLength = 4096;

    /// <summary>A vector that starts within the buffer may reach past its length.</summary>
    private readonly char[] ahead = new char[BufferLength + Vector128<ushort>.Count];

    /// <summary>The characters from the start up to the end have been taken from the text, and not yet given.</summary>
    private int start;
    private int end;

    /// <summary>Whether all of the text has been given.</summary>
    public bool IsAtEnd => start == end && !TryFill();

    /// <summary>The cleaned cells of the next line, or null if that is not a plain line with a line feed.</summary>
    public string[]? TrySplitNext()
    {
        while (true)
        {
            var waiting = ahead.AsSpan(start, end - start);
            int stop = waiting.IndexOfAny('\n', '\r', '"');
            var fromStop = stop < 0 ? [] : waiting[stop..];
            if (fromStop is ['\n', ..] or ['\r', '\n', ..])
            {
                string[] cells = SplitNext(length: stop);
                start += stop + fromStop.IndexOf('\n') + 1;
                return cells;
            }

            bool mayEndLater = fromStop is [] or ['\r'];
            if (!mayEndLater || !TryFill())
            {
                return null;
            }
        }
    }

    /// <inheritdoc/>
    public override int Read(char[] buffer, int index, int count)
    {
        if (start == end)
        {
            return text.Read(buffer, index, count);
        }

        int copied = Math.Min(count, end - start);
        Array.Copy(ahead, start, buffer, index, copied);
        start += copied;
        return copied;
    }

    private string[] SplitNext(int length)
    {
        var line = ahead.AsSpan(start, length);
        string[] cells = new string[line.Count(delimiter) + 1];

        // Storing through a span spares a check of the array's type for each cell.
        var places = cells.AsSpan();
        int index = 0;
        int cellStart = 0;
        for (int offset = 0; index < places.Length - 1; offset += Vector128<ushort>.Count)
        {
            uint marks = DelimitersAt(start + offset);
            while (marks != 0 && index < places.Length - 1)
            {
                int cellEnd = offset + BitOperations.TrailingZeroCount(marks);
                places[index] = Cell.Clean(line[cellStart..cellEnd].ToString());
                index++;
                cellStart = cellEnd + 1;
                marks &= marks - 1;
            }
        }

        places[^1] = Cell.Clean(line[cellStart..].ToString());
        return cells;
    }

    /// <summary>
    /// A bit for each delimiter among the next few characters. Cells are too short to search one by one.
    /// </summary>
    private uint DelimitersAt(int place)
    {
        var characters = Vector128.Create(MemoryMarshal.Cast<char, ushort>(ahead.AsSpan(place)));
        return Vector128.Equals(characters, Vector128.Create((ushort)delimiter)).ExtractMostSignificantBits();
    }

    /// <summary>Reads on behind what is waiting. It is false if the text has ended or the buffer is full.</summary>
    private bool TryFill()
    {
        Array.Copy(ahead, start, ahead, 0, end - start);
        end -= start;
        start = 0;
        int added = end < BufferLength ? text.Read(ahead, end, BufferLength - end) : 0;
        end += added;
        return added > 0;
    }
}
