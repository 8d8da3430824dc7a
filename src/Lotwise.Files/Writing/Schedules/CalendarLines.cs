using System.Text;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// Writes the lines of an iCalendar file (RFC 5545, 3.1). A long one is folded between two characters.
/// </summary>
internal sealed class CalendarLines(TextBuffer output)
{
    private const int MostBytesOfLine = 75;

    private readonly StringBuilder folded = new();

    /// <summary>Writes a text for people, if there is one, with the escapes that keep it one value.</summary>
    public void WriteText(string name, string? text)
    {
        if (text is null)
        {
            return;
        }

        var escaped = new StringBuilder(text.ReplaceLineEndings("\n"));
        escaped.Replace("\\", "\\\\").Replace(";", "\\;").Replace(",", "\\,").Replace("\n", "\\n");
        Write(name, escaped.ToString());
    }

    public void Write(string name, string value)
    {
        Span<char> units = stackalloc char[2];
        int bytes = 0;
        folded.Clear();
        foreach (var character in $"{name}:{value}".EnumerateRunes())
        {
            if (bytes + character.Utf8SequenceLength > MostBytesOfLine)
            {
                folded.Append("\r\n ");
                bytes = 1;
            }

            folded.Append(units[..character.EncodeToUtf16(units)]);
            bytes += character.Utf8SequenceLength;
        }

        output.Write(folded.Append("\r\n").ToString());
    }
}
