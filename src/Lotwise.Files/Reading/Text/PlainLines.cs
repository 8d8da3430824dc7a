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

    private readonly char[] ahead = new char[BufferLength];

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
                start += stop + fromStop.IndexOf('\n') + 1;
                return Split(waiting[..stop]);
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

    private string[] Split(ReadOnlySpan<char> line)
    {
        string[] cells = new string[line.Count(delimiter) + 1];

        // Storing through a span spares a check of the array's type for each cell.
        var places = cells.AsSpan();
        for (int index = 0; index < places.Length - 1; index++)
        {
            int length = line.IndexOf(delimiter);
            places[index] = Cell.Clean(line[..length].ToString());
            line = line[(length + 1)..];
        }

        places[^1] = Cell.Clean(line.ToString());
        return cells;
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
