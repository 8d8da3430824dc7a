using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>Finds the lines of an input's rows as they were typed, which is known even of an unreadable row.</summary>
internal sealed class LineColumn(Input input)
{
    private readonly int index = Array.FindIndex(input.Columns, column => column.Field == Fields.Line);

    /// <summary>The number of lines that some items need. One without a line has one to itself.</summary>
    public static int CountLines(IReadOnlyList<string?> lineOfEachItem)
    {
        int ownLines = lineOfEachItem.Count(name => name is null);
        return ownLines + lineOfEachItem.OfType<string>().Distinct(SameName.IgnoringCase).Count();
    }

    /// <summary>A row's line, or null.</summary>
    public string? Of(Row row)
    {
        if (index < 0)
        {
            return null;
        }

        return row.Buyers.Select(buyer => buyer.Cells[index]).FirstOrDefault(cell => cell != "");
    }
}
