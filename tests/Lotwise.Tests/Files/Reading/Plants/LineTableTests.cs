using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>The calendars of lines, and the options that say how long and when to plan.</summary>
public class LineTableTests
{
    private const string Header = "line;working_days;working_hours;holidays";

    [Theory]
    [InlineData(null, "mon-thu 08:00-17:00, fri 08:00-12:00", 40)]
    [InlineData("mon-fri", "Mon - Thu: 8-17; Fri: 8-12; Sat: closed", 40)]
    [InlineData(null, "mon,wed 6-14,14-22, sun 22-6", 40)]
    [InlineData(null, "mon-thu 9, fri 4", 40)]
    public void Hours_may_differ_by_weekday(string? days, string hours, int hoursPerWeek)
    {
        var calendar = new CalendarText("2027-01-04", null, days, hours).Read().Calendar;

        Assert.Equal(60 * hoursPerWeek, calendar.MinutesPerWeek);
        Assert.NotEmpty(calendar.ShiftsByDay);
    }

    [Theory]
    [InlineData(null, "mon-fri 8-17, fri 8-12", "invalid-working-hours")]
    [InlineData(null, "mon-thu 8-17, fri", "invalid-working-hours")]
    [InlineData(null, "mon 22-6, tue 5-13", "shifts-overlap")]
    [InlineData("mon-sat", "mon-fri 8-17", "working-days-differ")]
    [InlineData(null, "mon-sun closed", "no-working-time")]
    public void A_week_that_contradicts_itself_is_refused(string? days, string hours, string code)
    {
        var text = new CalendarText("2027-01-04", null, days, hours);

        Assert.Equal(code, Assert.Throws<UnreadableException>(text.Read).Diagnostics[0].Code);
    }

    [Theory]
    [InlineData("0", 0, 0)]
    [InlineData("10 days", 10, 10)]
    [InlineData("2 weeks", 14, 14)]
    [InlineData("1 month", 28, 31)]
    public void A_length_is_counted_from_the_day_on_which_it_starts(string length, int lookAhead, int frozen)
    {
        var text = new CalendarText("2027-01-04", "2027-01-31", null, null) { LookAhead = length, Freeze = length };

        Assert.Equal(lookAhead, text.Read().LookAheadDays);
        Assert.Equal(frozen, text.Read().FrozenDays);
    }

    [Theory]
    [InlineData("10")]
    [InlineData("-1 week")]
    [InlineData("11 years")]
    public void A_length_needs_a_unit_and_has_a_limit(string length)
    {
        var text = new CalendarText("2027-01-04", null, null, null) { Freeze = length };

        Assert.Equal("invalid-length", Assert.Throws<UnreadableException>(text.Read).Diagnostics[0].Code);
    }

    [Fact]
    public void Blanks_take_the_calendar_of_the_plant_and_its_holidays_hold_for_every_line()
    {
        var horizon = new CalendarText("2027-01-04", null, null, "mon-thu 8-17, fri 8-12").Read() with
        {
            Holidays = [new(2027, 5, 6)],
        };

        var plant = ReadPlant.WithLines($"{Header}\npress;thu-fri;;1/2/2027..13/2/2027\nLathe;;6-22;", horizon);

        var press = plant.Facts.Calendars["Press"];
        var lathe = plant.Facts.Calendars["Lathe"];
        Assert.Equal(60 * (9 + 4), press.MinutesPerWeek);
        Assert.Equal(13 + 1, press.Holidays.Count);
        Assert.Equal(60 * 5 * 16, lathe.MinutesPerWeek);
        Assert.Equal([new(2027, 5, 6)], lathe.Holidays);
    }

    [Theory]
    [InlineData("Press;none;;", "row 2: working_days is 'none', so the line has no working time.")]
    [InlineData("Press;;0;", "row 2: working_hours is '0', so the line has no working time.")]
    [InlineData("Press;often;;", "row 2: working_days is 'often'.")]
    [InlineData("Press;;9-5;", "row 2: working_hours is '9-5', which would run through the night.")]
    [InlineData("Press;;;Easter", "row 2: holidays: 'Easter' is not a date.")]
    [InlineData("Press;mon;;\nPress;tue;;", "row 3: the line 'Press' stands in row 2 too.")]
    public void A_bad_row_refuses_the_items_of_its_line(string rows, string words)
    {
        var plant = ReadPlant.WithLines($"{Header}\n{rows}");

        Assert.Equal(["007", "Gear"], plant.Refused.Keys);
        Assert.Contains($"lines.csv, {words}", plant.Refused["Gear"], StringComparison.Ordinal);
        Assert.Equal(["Pump"], plant.Items.Keys);
    }

    [Theory]
    [InlineData("2027-01-09 06:00-14:00", "01-09 06:00 for 8")]
    [InlineData("2027-01-09 22:00-06:00", "01-09 22:00 for 8")]
    [InlineData("2027-01-09 00:00-24:00", "01-09 00:00 for 24")]
    [InlineData("2027-01-09 00:00..2027-01-11 00:00", "01-09 00:00 for 48")]
    [InlineData("2027-01-09 16:00..2027-01-10 00:00", "01-09 16:00 for 8")]
    [InlineData("2027-01-11..2027-01-12 16:00-18:00", "01-11 16:00 for 2, 01-12 16:00 for 2")]
    [InlineData("2027-01-09 06:00-14:00, 2027-01-11 22:00..2027-01-12 02:00", "01-09 06:00 for 8, 01-11 22:00 for 4")]
    public void Overtime_is_a_list_of_dates_with_hours(string typed, string meant)
    {
        var overtime = ReadPlant.WithLines($"line;overtime\nPress;{typed}").Facts.Calendars["Press"].Overtime;

        Assert.Equal(meant, string.Join(", ", overtime.Select(Describe)));

        static string Describe(TimePeriod period) =>
            FormattableString.Invariant($"{period.Start:MM-dd HH:mm} for {(period.End - period.Start).TotalHours}");
    }

    [Fact]
    public void Overtime_may_have_600_entries()
    {
        var evenings = Enumerable.Range(0, 600).Select(day => new DateTime(2027, 1, 4, 16, 0, 0).AddDays(day));
        List<TimePeriod> periods = [.. evenings.Select(start => new TimePeriod(start, start.AddHours(2)))];
        string list = string.Join(
            ", ",
            periods.Select(period => $"{Words.Time(period.Start)}..{Words.Time(period.End)}")
        );

        Assert.Equal(periods, ReadPlant.WithLines($"line;overtime\nPress;{list}").Facts.Calendars["Press"].Overtime);
    }

    [Theory]
    [InlineData("overtime", "2027-01-09", "overtime-without-hours")]
    [InlineData("overtime", "2027-01-09..2027-01-10", "overtime-without-hours")]
    [InlineData("overtime", "2027-01-09 06:00", "overtime-without-hours")]
    [InlineData("overtime", "2027-01-09 14:00..2027-01-09 06:00", "overtime-without-hours")]
    [InlineData("overtime", "2027-01-09 not 06:00-14:00", "overtime-without-hours")]
    [InlineData("overtime", "Saturday", "invalid-date")]
    [InlineData("holidays", "Easter", "invalid-date")]
    [InlineData("working_days", "none", "no-working-time")]
    [InlineData("working_days", "often", "invalid-working-days")]
    [InlineData("working_hours", "mon 22-6, tue 5-13", "shifts-overlap")]
    [InlineData("working_hours", "long", "invalid-working-hours")]
    public void A_bad_cell_is_refused_with_its_column_and_a_remedy(string column, string cell, string code)
    {
        var items = ReadPlant.WithLines($"line;{column}\nPress;{cell}").Facts.Items;

        items.CreateReader().Read(items.Rows.First(), out var remarks);

        var problem = Assert.Single(Remark.Problems(remarks));
        Assert.Equal(code, problem.Code);
        Assert.Equal(column, problem.Values["column"]);
        Assert.NotEmpty(problem.Remedies);
    }

    [Fact]
    public void A_line_without_items_is_named()
    {
        var warning = Assert.Single(ReadPlant.WithLines($"{Header}\nPres;all;;").Warnings);

        string expected = "lines.csv, row 2: no item is made on 'Pres'. The items name 'Press' and 'Lathe'.";
        Assert.Equal(expected, warning.Message);
    }
}
