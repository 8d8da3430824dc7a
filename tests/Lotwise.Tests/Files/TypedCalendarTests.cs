using System.Text;
using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;

namespace Lotwise.Tests.Files;

/// <summary>Working days, hours and holidays, as people type and save them.</summary>
public class TypedCalendarTests
{
    private const string YearlyEvent = """
        BEGIN:VCALENDAR
        VERSION:2.0
        BEGIN:VEVENT
        UID:x
        DTSTART;VALUE=DATE:20201224
        DTEND;VALUE=DATE:20201226
        RRULE:FREQ=YEARLY
        END:VEVENT
        END:VCALENDAR

        """;

    [Fact]
    public void Days_are_read_as_ranges_names_or_a_count()
    {
        DayOfWeek[] expected = [DayOfWeek.Saturday, DayOfWeek.Sunday, DayOfWeek.Monday, DayOfWeek.Wednesday];

        Assert.Equal(expected, WorkingDays.Read("Sat-Mon, wednesday"));
        Assert.Equal(WorkingDays.Read("mon-sat"), WorkingDays.Read("6"));
    }

    [Fact]
    public void Hours_are_read_on_either_clock()
    {
        var night = new Shift(new(22, 0), new(6, 0));
        var morning = new Shift(new(6, 0), new(14, 0));

        Assert.Equal([new(new(9, 0), new(17, 30))], WorkingHours.Read("9am - 5:30 pm"));
        Assert.Equal([night, morning], WorkingHours.Read("22-6,06:00-14:00"));
        Assert.Equal(WorkingHours.Read("0-24"), WorkingHours.Read("24"));
    }

    [Theory]
    [InlineData("Date;Name\n24.12.2027;Eve\n25.12.2027;Day")]
    [InlineData("# closed\n2027-12-24..2027-12-25")]
    [InlineData("2027-12-24 Christmas Eve\n25 Dec 2027")]
    [InlineData(YearlyEvent)]
    [InlineData("to,from\n25/12/2027,24/12/2027")]
    public void Holidays_are_read_from_a_table_or_a_calendar(string file) =>
        Assert.Equal([new(2027, 12, 24), new(2027, 12, 25)], ReadHolidays(file));

    [Theory]
    [InlineData("02/08/2027\n24/12/2027", 8)]
    [InlineData("02/08/2027\n12/24/2027", 2)]
    public void Other_dates_in_a_file_settle_which_number_is_the_month(string file, int month) =>
        Assert.Equal(month, ReadHolidays(file)[0].Month);

    [Theory]
    [InlineData("Date,Name,Updated\n2027-05-03,x,2027-11-01", "several dates")]
    [InlineData("Date,Name\nAug 2-20,Summer\n2027-12-24,x", "has no date")]
    [InlineData("Date,Days\n2027-08-02,14", "a number of days")]
    public void A_holiday_table_that_could_mean_two_things_is_refused(string file, string problem)
    {
        var refusal = Assert.Throws<UnreadableException>(() => ReadHolidays(file));

        Expect.Says(refusal.Message, problem);
    }

    private static List<DateOnly> ReadHolidays(string file)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(file));
        var horizon = new ScheduleOptions { Start = new(2027, 1, 1), Until = new(2027, 6, 1) };
        return [.. Holidays.FromFile(stream, "file", horizon, _ => { }).AddTo(new()).Holidays.Order()];
    }
}
