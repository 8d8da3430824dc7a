using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>
/// Brings the calendars of lines into clean form. A cell that cannot be read is named, and stays as it was typed.
/// </summary>
internal sealed class CleanLines(FactTable table, Headers headers, Findings findings)
{
    private static readonly FactColumn Closed = ColumnCalled("holidays");
    private static readonly FactColumn Overtime = ColumnCalled("overtime");

    private readonly HolidayText dates = HolidayText.Of(table.Texts(Closed, Overtime).SelectMany(Holidays.Entries));

    /// <param name="plant">The plant's calendar, which fills in blanks.</param>
    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public CleanTable Read(WorkingCalendar plant)
    {
        // A line is kept even if no item is made on it yet, so each is checked with an item of its own.
        var items = table.Texts(FactColumn.Line).Distinct().Select(line => new KnownItem(line, line, [""]));
        var context = new ReadContext(KnownItem.IndexOf(items), headers, DecimalMark: null, findings.Warn);
        new LineReader(table, context, plant).Read();
        foreach (var problem in context.Items.Items.SelectMany(item => item.Problems))
        {
            findings.Refuse(problem);
        }

        var columns = Array.FindAll(LineReader.Layout.Columns, table.Has);
        var rows = table.Rows.Where(row => row.Problem is null && table.Text(row, FactColumn.Line) != "");
        var cleanRows = rows.Select(row => Clean(row, columns));
        var faulty = rows.Where(row => context.Items.Find(table.Text(row, FactColumn.Line)) is { Problems.Count: > 0 });
        return new(table.Name, Array.ConvertAll(columns, column => column.Name), [.. cleanRows])
        {
            Unreadable = faulty.SelectMany(row => UnreadableIn(row, columns, plant)).ToHashSet(),
        };
    }

    private IEnumerable<CleanCell> UnreadableIn(Row row, FactColumn[] columns, WorkingCalendar plant)
    {
        var clean = Clean(row, columns);
        var cells = columns.Except([FactColumn.Line]).Select(column => new CleanCell(column.Name, clean[column.Name]));
        return cells.Where(cell => cell.Text != "" && IsWrongAlone(cell, plant));
    }

    private bool IsWrongAlone(CleanCell cell, WorkingCalendar plant)
    {
        const string line = "Any";
        var header = new Row(1, [FactColumn.Line.Name, cell.Column]);
        var source = new Table(table.Name, header, [new Row(2, [line, cell.Text])], table.Delimiter, null);
        var context = new ReadContext(KnownItem.IndexOf([new(line, line, [""])]), headers, DecimalMark: null, _ => { });
        new LineReader(FactTable.ReadAsItIs(source, LineReader.Layout, headers), context, plant).Read();
        return context.Items.Items.Any(item => item.Problems.Count > 0);
    }

    private CleanRow Clean(Row row, FactColumn[] columns)
    {
        var cells = columns.ToDictionary(column => column.Name, column => table.Text(row, column));
        cells[Closed.Name] = CleanList(table.Text(row, Closed), CleanHolidays);
        cells[Overtime.Name] = CleanList(table.Text(row, Overtime), CleanOvertime);
        return CleanRow.Of(row.Number, cells);
    }

    private string CleanHolidays(string cell) => CleanTimes.ListOf(Holidays.FromList(cell, $"{Closed.Name}", dates));

    private string CleanOvertime(string cell) =>
        CleanTimes.ListOf(new OvertimeList($"{Overtime.Name}", dates).Read(cell));

    /// <summary>A list with ISO dates keeps the planner's own ranges.</summary>
    private static string CleanList(string cell, Func<string, string> clean)
    {
        try
        {
            return Holidays.Entries(cell).All(StartsWithIsoDate) ? cell : clean(cell);
        }
        catch (UnreadableException)
        {
            // Reading the line has named it.
            return cell;
        }
    }

    private static bool StartsWithIsoDate(string entry) => entry is [_, _, _, _, '-', _, _, '-', _, _, ..];

    private static FactColumn ColumnCalled(string name) => LineReader.Layout.Columns.Single(each => each.Name == name);
}
