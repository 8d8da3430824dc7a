using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Leaves out the rows that a grouped export puts above or below the items of each group.</summary>
/// <remarks>
/// The rows that are read ahead show whether a table is grouped. Only then is all of it held in memory, since a group
/// is told by the rows that follow it.
/// </remarks>
internal static class GroupRows
{
    /// <summary>The most rows of a grouped table.</summary>
    public const int MostRows = 200_000;

    /// <summary>The rows that were read ahead, and perhaps more, without those of groups.</summary>
    /// <exception cref="UnreadableException">The table is grouped, and too long.</exception>
    public static List<Row> Remove(
        List<Row> preview,
        IEnumerator<Row> rest,
        Table table,
        Column[] columns,
        Action<Diagnostic> warn
    )
    {
        var search = Search(preview, columns);
        List<Row> rows = [.. preview];
        if (search.Groups.Count > 0 || search.HasOpenGroup)
        {
            bool isWhole = HeldRows.TryAddAll(rows, rest, MostRows);
            search = rows.Count > preview.Count ? Search(rows, columns) : search;
            if (!isWhole && search.Groups.Count > 0)
            {
                throw new UnreadableException(TooLong(table.Name));
            }
        }

        if (search.Groups.Count > 0)
        {
            warn(List(search.Groups, search).Describe("groups-left-out", "rows of groups are left out", table.Name));
        }

        if (search.Doubtful.Count > 0)
        {
            var doubt = List(search.Doubtful, search)
                .Describe("group-planned-as-item", "what may be a group is planned as an item", table.Name);
            warn(doubt.WithRemedy($"If it is a group, remove its row."));
        }

        rows.RemoveAll(search.Groups.Contains);
        return rows;
    }

    private static GroupSearch Search(List<Row> rows, Column[] columns)
    {
        var search = GroupChoice.Of(rows, columns);
        search.Groups.UnionWith(BareHeadings.Find(rows, columns));
        return search;
    }

    private static SkippedRows List(IEnumerable<Row> rows, GroupSearch search)
    {
        var list = new SkippedRows();
        foreach (var row in rows.OrderBy(row => row.Number))
        {
            list.Add(row, search.LabelOf(row));
        }

        return list;
    }

    private static Diagnostic TooLong(string file)
    {
        string limits = $"{Words.Count(MostRows)} rows and {Words.Count(HeldRows.MostCharacters)} characters";
        return new Diagnostic("grouped-table-too-long", $"{file} is grouped, and past the limits of {limits} for that.")
            .InFile(file)
            .WithValue("limit", MostRows)
            .WithRemedy($"Export it without groups.");
    }
}
