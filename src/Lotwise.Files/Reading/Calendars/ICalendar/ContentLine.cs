using System.Text;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>A property of an iCalendar file, such as <c>DTSTART;VALUE=DATE:20270104</c> (RFC 5545, 3.1).</summary>
/// <param name="Number">The line of the file on which it starts.</param>
/// <param name="Name">Its name, in capitals.</param>
/// <param name="Parameters">What stands between its name and its value.</param>
/// <param name="Value">Its value, as it is written.</param>
internal sealed record ContentLine(int Number, string Name, string Parameters, string Value)
{
    /// <summary>The value as a text for people, without its escapes.</summary>
    public string Text =>
        Value
            .Replace("\\n", "\n", StringComparison.OrdinalIgnoreCase)
            .Replace("\\,", ",", StringComparison.Ordinal)
            .Replace("\\;", ";", StringComparison.Ordinal);

    /// <summary>The properties of a file. A line that starts with a space or a tab continues the one before.</summary>
    public static IEnumerable<ContentLine> All(string text)
    {
        using var reader = new StringReader(text);
        var unfolded = new StringBuilder();
        int firstLine = 1;
        int number = 0;
        while (reader.ReadLine() is { } line)
        {
            number++;
            if (line is "" or [' ' or '\t', ..])
            {
                unfolded.Append(line.AsSpan(Math.Min(1, line.Length)));
                continue;
            }

            yield return Parse(unfolded.ToString(), firstLine);
            unfolded.Clear().Append(line);
            firstLine = number;
        }

        yield return Parse(unfolded.ToString(), firstLine);
    }

    /// <summary>The value of a parameter, or null if the property lacks it.</summary>
    public string? Parameter(string name)
    {
        int index = Parameters.IndexOf($";{name}=", StringComparison.OrdinalIgnoreCase);
        if (index < 0)
        {
            return null;
        }

        string rest = Parameters[(index + $";{name}=".Length)..];
        return rest.StartsWith('"') ? rest.Split('"', 3)[1] : rest.Split(';', 2)[0].Trim();
    }

    /// <summary>Whether the value is a keyword, in any letter case.</summary>
    public bool Is(string keyword) => Value.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    /// <summary>A line without a colon gets an empty value.</summary>
    private static ContentLine Parse(string line, int number)
    {
        // Files that were joined end to end each bring their byte-order mark.
        line = line.Trim('\uFEFF', '\0', ' ', '\t');
        int colon = IndexOfColon(line);
        string head = colon < 0 ? line : line[..colon];
        string name = head.Split(';', 2)[0];
        string value = colon < 0 ? "" : line[(colon + 1)..].Trim();
        return new(number, name.TrimEnd().ToUpperInvariant(), head[name.Length..], value);
    }

    /// <summary>
    /// The colon before the value. A parameter may have one too, as in the zone "(UTC+01:00) Berlin".
    /// </summary>
    private static int IndexOfColon(string line)
    {
        bool isEnclosed = false;
        for (int index = 0; index < line.Length; index++)
        {
            if (line[index] == '"')
            {
                isEnclosed = !isEnclosed;
            }
            else if (line[index] == ':' && !isEnclosed)
            {
                bool hasZone = line.AsSpan(0, index).Contains(";TZID=", StringComparison.OrdinalIgnoreCase);
                return hasZone ? line.LastIndexOf(':') : index;
            }
        }

        return -1;
    }
}
