using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads the calendars of lines. A row that cannot be read has the items of its line refused.</summary>
/// <param name="table">A line on each row.</param>
/// <param name="context">The items, and what the user said about the files.</param>
/// <param name="plant">The plant's calendar. It fills in blanks, and its holidays hold for every line.</param>
internal sealed class LineReader(FactTable table, ReadContext context, WorkingCalendar plant)
{
    private static readonly FactColumn Days = new("working_days", "days");
    private static readonly FactColumn Hours = new("working_hours", "hours", "shifts");
    private static readonly FactColumn Closed = new("holidays", "closures", "closed");

    private readonly HolidayText holidays = HolidayText.Of(table.Texts(Closed).SelectMany(Holidays.Entries));
    private readonly Dictionary<string, Row> rowOfLine = new(SameName.IgnoringCase);
    private readonly Dictionary<string, WorkingCalendar> calendars = new(SameName.IgnoringCase);

    private readonly ILookup<string, ItemFacts> itemsOfLine = context.Items.Items.ToLookup(
        item => item.Line,
        SameName.IgnoringCase
    );

    public static FactLayout Layout { get; } =
        new(
            "Lines",
            [FactColumn.Line, Days, Hours, Closed],
            $"Give it the columns line, working_days, working_hours and holidays."
        );

    /// <summary>The calendars by the names of their lines.</summary>
    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public Dictionary<string, WorkingCalendar> Read()
    {
        table.RequireAny(FactColumn.Line);
        table.RequireAny(Days, Hours, Closed);
        table.WarnOfUnused(table.OtherColumns, context.Headers, context.Warn);
        List<Row> unused = [];
        foreach (var row in table.Rows)
        {
            string line = table.Text(row, FactColumn.Line);
            if (line != "" && itemsOfLine.Contains(line))
            {
                ReadRow(row, line);
            }
            else
            {
                unused.Add(row);
            }
        }

        if (unused.Count > 0)
        {
            context.Warn(table.At(unused[0], NoItems(unused)));
        }

        return calendars;
    }

    private void ReadRow(Row row, string line)
    {
        try
        {
            if ((row.Problem ?? Repetition(row, line)) is { } problem)
            {
                throw new UnreadableException(problem);
            }

            var week = new WeekReader(SettingOf(row, Days), SettingOf(row, Hours)).ApplyTo(plant);
            calendars[line] = Holidays.FromList(table.Text(row, Closed), $"{Closed.Name}", holidays).AddTo(week);
        }
        catch (UnreadableException unreadable)
        {
            var problem = table.At(row, unreadable.Diagnostics[0].WithValue("line", line));
            foreach (var item in itemsOfLine[line])
            {
                item.Refuse(problem);
            }
        }
    }

    private WeekSetting SettingOf(Row row, FactColumn column)
    {
        string text = table.Text(row, column);
        return new(new HeaderName(column.Name), text == "" ? null : text);
    }

    private Diagnostic? Repetition(Row row, string line)
    {
        if (rowOfLine.TryAdd(line, row))
        {
            return null;
        }

        var first = rowOfLine[line];
        return new Diagnostic("line-twice", $"the line {Words.Quote(line)} stands in {table.RowName(first)} too.")
            .WithValue("value", line)
            .WithValue("other_row", first.Number)
            .WithRemedy($"Give each line one row. Hours may differ by weekday: {HoursByDay.Example}.");
    }

    private Diagnostic NoItems(List<Row> rows)
    {
        List<string> names = [.. rows.Select(row => table.Text(row, FactColumn.Line)).Distinct()];
        List<string> known = [.. itemsOfLine.Select(items => items.Key).Where(line => line != "")];
        var warning = new Diagnostic("line-without-items", $"no item is made on {Headers.Quoted(names)}.");
        warning = warning.WithValue("lines", names);
        if (known.Count == 0)
        {
            return warning.WithRemedy($"Give the items their {Fields.Line}.");
        }

        return warning.WithRemedy($"The items name {Headers.Quoted(known)}.");
    }
}
