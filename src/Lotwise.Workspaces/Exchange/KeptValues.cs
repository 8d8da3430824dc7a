using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Keeps a table's unreadable cells out of the rows that a plant has already, and says so.</summary>
internal sealed class KeptValues(CleanTable table)
{
    private readonly List<string> names = [];

    public bool IsUnreadable(string column, string text) => table.Unreadable.Contains(new(column, text));

    /// <summary>Notes the name of an item or a line that keeps an old value.</summary>
    public void Note(string name) => names.Add(name);

    /// <summary>Those of some cells of a row that may replace old ones.</summary>
    public Dictionary<string, string> Readable(CleanRow row, IEnumerable<string> columns, string name)
    {
        var byFault = columns.ToLookup(column => IsUnreadable(column, row[column]));
        if (byFault[true].Any())
        {
            Note(name);
        }

        return byFault[false].ToDictionary(column => column, column => row[column]);
    }

    public void Report(Findings findings)
    {
        List<string> distinct = [.. names.Distinct()];
        if (distinct.Count > 0)
        {
            Phrase problem = $"where a cell cannot be read, the old value stays: for {Headers.Quoted(distinct)}.";
            var kept = new Diagnostic("old-values-kept", problem).WithValue("names", distinct);
            findings.Warn(kept.PrefixedWithFile(table.Name));
        }
    }
}
