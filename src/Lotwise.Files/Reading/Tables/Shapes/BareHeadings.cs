using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Finds headings that are only a name in the column of the items, such as "Pumps".</summary>
/// <remarks>
/// One such row may be an item whose values were forgotten. But a table that starts with one, and has more of them, is
/// divided into sections.
/// </remarks>
internal static class BareHeadings
{
    /// <summary>With fewer needed columns, a name alone may be an item whose values come from elsewhere.</summary>
    private const int FewestRequiredColumns = 2;

    public static List<Row> Find(List<Row> rows, Column[] columns)
    {
        int itemColumn = Column.IndexOf(columns, Fields.Item);
        int requiredColumns = columns.Count(column => column.Field is { IsRequired: true });
        if (itemColumn < 0 || requiredColumns < FewestRequiredColumns || !IsHeading(rows, 0, itemColumn))
        {
            return [];
        }

        List<Row> headings = [.. rows.Where((_, index) => IsHeading(rows, index, itemColumn))];
        return headings.Count > 1 ? headings : [];
    }

    private static bool IsHeading(List<Row> rows, int index, int itemColumn)
    {
        if (index + 1 >= rows.Count || !IsNameAlone(rows[index], itemColumn))
        {
            return false;
        }

        var next = rows[index + 1];
        bool isOtherItem = next.HasValue(itemColumn) && next.Cells[itemColumn] != rows[index].Cells[itemColumn];
        return isOtherItem && !IsNameAlone(next, itemColumn);
    }

    private static bool IsNameAlone(Row row, int itemColumn) =>
        row.Problem is null && row.HasValue(itemColumn) && row.Cells.Count(cell => cell != "") == 1;
}
