using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Warns of items that stand on several rows. Each row is planned as an item of its own, which is wrong if the rows are
/// the months of one item.
/// </summary>
internal sealed class RepeatedItems(Input table, int itemColumn, Action<Diagnostic> warn)
{
    /// <summary>So that memory stays flat, later names are only compared with these and with the row above.</summary>
    private const int MostRemembered = 5000;

    /// <summary>Each name that is remembered, and whether it has been named as repeated.</summary>
    private readonly Dictionary<string, bool> isNamed = [];

    private SkippedRows repeated = new();
    private string previous = "";

    /// <summary>The same table. It warns at once of repeats among its first rows, and of others at its end.</summary>
    public static Input Watch(Input table, Action<Diagnostic> warn)
    {
        int itemColumn = Column.IndexOf(table.Columns, Fields.Item);
        if (itemColumn < 0 || table.Columns[itemColumn].IsSet)
        {
            return table;
        }

        var watcher = new RepeatedItems(table, itemColumn, warn);
        foreach (var row in table.Preview)
        {
            watcher.Take(row);
        }

        watcher.Report();
        return table with { Rows = watcher.AllRows() };
    }

    private IEnumerable<Row> AllRows()
    {
        long count = 0;
        foreach (var row in table.Rows)
        {
            count++;
            if (count > table.Preview.Count)
            {
                Take(row);
            }

            yield return row;
        }

        Report();
    }

    private void Take(Row row)
    {
        string name = SameName.Decompose(row.Cells[itemColumn]);
        if (name == "" || row.Problem is not null)
        {
            return;
        }

        bool isKnown = isNamed.TryGetValue(name, out bool wasNamed);
        bool repeats = isKnown || name == previous;
        if (repeats && !wasNamed)
        {
            repeated.Add(row, row.Cells[itemColumn]);
        }

        if (isKnown || isNamed.Count < MostRemembered)
        {
            isNamed[name] = repeats;
        }

        previous = name;
    }

    private void Report()
    {
        if (repeated.Count == 0)
        {
            return;
        }

        const string Finding = "an item's name repeats, and each of its rows is planned as a separate item";
        var option = new CommandAdvice($" (--forecast)");
        var warning = repeated
            .Describe("item-repeats", Finding, table.Name)
            .WithRemedy($"If the rows are periods, keep one, and give their demand as a forecast{option}.");
        warn(warning);
        repeated = new();
    }
}
