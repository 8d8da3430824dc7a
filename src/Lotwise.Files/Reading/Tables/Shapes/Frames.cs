namespace Lotwise.Files.Reading;

/// <summary>Knows the bars and rules around a list that SAP, a database's console or Markdown has printed.</summary>
internal static class Frames
{
    /// <summary>A single dash or two may stand for a blank.</summary>
    private const int ShortestRule = 3;

    private const char FirstBoxCharacter = '\u2500';
    private const char LastBoxCharacter = '\u257F';

    public static bool IsBar(char? delimiter) => delimiter is '|' or '│';

    /// <summary>Whether a row is only a line that is drawn across the table.</summary>
    public static bool IsRule(Row row)
    {
        int length = 0;
        foreach (string cell in row.Cells)
        {
            foreach (char character in cell)
            {
                if (!DrawsLine(character) && character is not ('+' or ':' or '|' or ' '))
                {
                    return false;
                }
            }

            length += cell.Length;
        }

        return length >= ShortestRule;
    }

    /// <summary>Whether a character is a piece of a rule.</summary>
    public static bool DrawsLine(char character) =>
        character is '-' or '=' or '_' or (>= FirstBoxCharacter and <= LastBoxCharacter);

    /// <summary>The table without the blank cells that bars at both ends of each line leave.</summary>
    public static Table Remove(Table table)
    {
        if (!IsBar(table.Delimiter) || table.Header.Cells is not ["", _, .., ""])
        {
            return table;
        }

        return table with
        {
            Header = table.Header with { Cells = table.Header.Cells[1..^1] },
            Titles = [.. table.Titles.Select(WithoutLeftBar)],
            Records = table.Records.Select(WithoutLeftBar),
            IsFramed = true,
        };
    }

    private static Row WithoutLeftBar(Row row) => row.Cells is ["", _, ..] ? row with { Cells = row.Cells[1..] } : row;
}
