using System.Text;

namespace Lotwise.Files.Reading;

/// <summary>
/// Splits a list whose columns are lined up with spaces. The rule under its header has a run of dashes for each column,
/// which shows where that column starts.
/// </summary>
internal static class AlignedRecords
{
    /// <summary>Stands for this layout among the separators.</summary>
    public const char Delimiter = ' ';

    private const int BufferCharacters = 4096;

    /// <summary>A row for each line. One that stands above the header or does not fit has a single cell.</summary>
    public static IEnumerable<Row> Read(TextReader reader)
    {
        List<int> starts = [];
        string? previous = null;
        int number = 0;
        foreach (string line in Lines(reader))
        {
            if (StartsOfRuns(line) is { Count: > 1 } runs)
            {
                starts = runs;
            }

            if (previous is not null)
            {
                yield return new Row(number, Split(previous, starts));
            }

            previous = line;
            number++;
        }

        if (previous is not null)
        {
            yield return new Row(number, Split(previous, starts));
        }
    }

    /// <summary>Where each run of dashes starts, or null if the line is no rule.</summary>
    private static List<int>? StartsOfRuns(string line)
    {
        if (!line.All(character => character == ' ' || Frames.DrawsLine(character)))
        {
            return null;
        }

        return
        [
            .. Enumerable
                .Range(0, line.Length)
                .Where(index => line[index] != ' ' && (index == 0 || line[index - 1] == ' ')),
        ];
    }

    private static string[] Split(string line, List<int> starts)
    {
        List<string> cells = [];
        int from = 0;
        foreach (int start in starts.Skip(1).TakeWhile(start => start < line.Length))
        {
            // A cut through a value would make two wrong ones.
            if (line[start - 1] != ' ')
            {
                return [Cell.Clean(line)];
            }

            cells.Add(Cell.Clean(line[from..start]));
            from = start;
        }

        return [.. cells, Cell.Clean(line[from..])];
    }

    /// <summary>A <see cref="TextSource"/> can only be read in blocks.</summary>
    private static IEnumerable<string> Lines(TextReader reader)
    {
        char[] buffer = new char[BufferCharacters];
        var line = new StringBuilder();
        bool followsReturn = false;
        int length = reader.Read(buffer, 0, buffer.Length);
        while (length > 0)
        {
            for (int index = 0; index < length; index++)
            {
                char character = buffer[index];
                if (character is not ('\r' or '\n'))
                {
                    line.Append(character);
                }
                else if (character == '\r' || !followsReturn)
                {
                    yield return line.ToString();
                    line.Clear();
                }

                followsReturn = character == '\r';
            }

            length = reader.Read(buffer, 0, buffer.Length);
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }
}
