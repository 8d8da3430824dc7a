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
    private static readonly FactColumn Overtime = new("overtime");

    private readonly HolidayText dates = HolidayText.Of(table.Texts(Closed, Overtime).SelectMany(Holidays.Entries));
    private readonly Dictionary<string, Row> rowOfLine = new(SameName.IgnoringCase);
    private readonly Dictionary<string, WorkingCalendar> calendars = new(SameName.IgnoringCase);

    private readonly ILookup<string, ItemFacts> itemsOfLine = context.Items.Items.ToLookup(
        item => item.Line,
        SameName.IgnoringCase
    );

    public static FactLayout Layout { get; } =
        new(
            "Lines",
            [FactColumn.Line, Days, Hours, Closed, Overtime],
            $"Give it the columns line, working_days, working_hours and holidays, and where needed overtime."
        );

    /// <summary>The calendars by the names of their lines.</summary>
    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public Dictionary<string, WorkingCalendar> Read()
    {
        table.RequireAny(FactColumn.Line);
        table.RequireAny(Days, Hours, Closed, Overtime);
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

            var week = WeekOf(row);
            var withHolidays = InColumn(Closed, () => HolidaysOf(row).AddTo(week));
            var overtime = InColumn(Overtime, () => OvertimeOf(row));
            calendars[line] = withHolidays with { Overtime = [.. week.Overtime, .. overtime] };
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

    /// <summary>The days and the hours are read together. A refusal is about the one that it names first.</summary>
    private WorkingCalendar WeekOf(Row row)
    {
        try
        {
            return new WeekReader(SettingOf(row, Days), SettingOf(row, Hours)).ApplyTo(plant);
        }
        catch (UnreadableException unreadable)
        {
            var problem = unreadable.Diagnostics[0];
            var header = problem.Problem.Terms.OfType<HeaderName>().FirstOrDefault();
            throw new UnreadableException(problem.WithValue("column", header?.Name));
        }
    }

    private ClosedTimes HolidaysOf(Row row) => Holidays.FromList(table.Text(row, Closed), $"{Closed.Name}", dates);

    private List<TimePeriod> OvertimeOf(Row row) =>
        new OvertimeList($"{Overtime.Name}", dates).Read(table.Text(row, Overtime));

    /// <summary>Reads a cell. A refusal gets the name of its column as a value.</summary>
    private static T InColumn<T>(FactColumn column, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableException unreadable)
        {
            throw new UnreadableException(unreadable.Diagnostics[0].WithValue("column", column.Name));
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
