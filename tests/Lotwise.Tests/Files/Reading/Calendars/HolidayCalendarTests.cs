using Ical.Net.DataTypes;
using Lotwise.Files;
using static Lotwise.Tests.Files.ReadHolidays;

namespace Lotwise.Tests.Files;

/// <summary>What the events of an iCalendar file close.</summary>
public class HolidayCalendarTests
{
    private const string Weekly = "<UID:a|DTSTART;VALUE=DATE:20270301|RRULE:FREQ=WEEKLY;COUNT=3>";
    private const string Berlin = "X-WR-TIMEZONE:Europe/Berlin";

    private const string OwnZone =
        "BEGIN:VTIMEZONE|TZID:Works|BEGIN:STANDARD|DTSTART:16010101T030000|TZOFFSETFROM:+0200|TZOFFSETTO:+0100|"
        + "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10|END:STANDARD|BEGIN:DAYLIGHT|DTSTART:16010101T020000|"
        + "TZOFFSETFROM:+0100|TZOFFSETTO:+0200|RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3|END:DAYLIGHT|END:VTIMEZONE";

    [Theory]
    [InlineData(Weekly + "<UID:a|RECURRENCE-ID;VALUE=DATE:20270308|DTSTART:20270310>", "03-01 03-10 03-15", "")]
    [InlineData(Weekly + "<UID:a|RECURRENCE-ID:20270308|STATUS:CANCELLED>", "03-01 03-15", "holidays-cancelled")]
    [InlineData(
        Weekly + "<UID:a|RECURRENCE-ID;RANGE=THISANDFUTURE:20270308|DTSTART:20270309>",
        "03-01 03-09 03-16",
        ""
    )]
    [InlineData(Weekly + "<UID:a|SEQUENCE:1|DTSTART:20270401>", "04-01", "events-outdated")]
    [InlineData("<UID:a|DTSTART:20270301><UID:a|DTSTART:20270401>", "03-01 04-01", "")]
    [InlineData("METHOD:CANCEL<DTSTART:20270301>", "", "holidays-cancelled")]
    [InlineData("BEGIN:VTODO|DTSTART:20270302|END:VTODO<DTSTART:20270301>", "03-01", "calendar-entries-skipped")]
    [InlineData("<DTSTART:20270301|BEGIN:VALARM|DURATION:P5D|END:VALARM>", "03-01", "")]
    [InlineData("<dtstart;value=date:2027|\t0301|status:tentative>", "03-01", "holidays-tentative")]
    [InlineData("<DTSTART:20270301|DESCRIPTION:Observance\\nTo hide observances, go>", "", "observances-skipped")]
    [InlineData("<DTSTART:20270301|SUMMARY:Eve (half day)>", "03-01", "part-of-day-closes-all")]
    [InlineData("<DTSTART:20270230><DTSTART:20270301>", "03-01", "unreadable-event")]
    [InlineData("<DTSTART:20270305|DTEND:20270302><DTSTART:20270301>", "03-01", "unreadable-event")]
    [InlineData("<DTSTART:20270305<DTSTART:20270301>", "03-01", "unreadable-event")]
    [InlineData("<DTSTART:20270301T100000>", "", "events-without-length")]
    [InlineData("<DTSTART:20270301T000000>", "03-01", "midnight-taken-for-day")]
    [InlineData("<DTSTART:20261220|DTEND:20270105>", "01-03 01-04", "")]
    [InlineData("<DTSTART:20270301|RDATE;VALUE=PERIOD:20270302T120000/PT2H>", "03-01 03-02T12:00/03-02T14:00", "")]
    [InlineData(Berlin + "<DTSTART:20270301|RRULE:FREQ=DAILY;UNTIL=20270301T230000Z>", "03-01 03-02", "")]
    [InlineData(Berlin + "<DTSTART:20270301|RRULE:FREQ=DAILY;UNTIL=20270301T235959Z>", "03-01", "")]
    [InlineData("<DTSTART:20270301T120000Z|DURATION:PT4H>", "03-01T12:00/03-01T16:00", "time-zone-assumed")]
    [InlineData(OwnZone + "<DTSTART;TZID=Works:20270701T120000|DURATION:PT4H>", "07-01T12:00/07-01T16:00", "")]
    [InlineData(OwnZone + "<DTSTART:20270701T220000Z|DTEND:20270702T220000Z>", "07-02", "time-zone-assumed")]
    [InlineData("<DTSTART;TZID=Mars:20270301T120000|DURATION:PT1H>", "03-01T12:00/03-01T13:00", "unknown-time-zone")]
    [InlineData(Berlin + "<DTSTART:20270327T230000Z|DTEND:20270328T220000Z>", "03-28", "")]
    [InlineData(
        Berlin
            + "<DTSTART;TZID=Eastern Standard Time:20270308T060000|DURATION:PT1H|RRULE:FREQ=WEEKLY;COUNT=3|"
            + "EXDATE:20270322T100000Z>",
        "03-08T12:00/03-08T13:00 03-15T11:00/03-15T12:00",
        ""
    )]
    public void An_event_closes_what_it_says(string content, string closed, string warnings)
    {
        var read = Of(Ics(content));

        Assert.Equal(closed, read.Closed);
        Assert.Equal(warnings, read.Codes);
    }

    [Fact]
    public void Repeats_reach_over_the_look_ahead_and_not_much_further()
    {
        string yearly = Ics("<DTSTART:19700501|RRULE:FREQ=YEARLY>");

        var days = Of(yearly, Year with { LookAheadDays = 730 }).Calendar.Holidays;

        Assert.Equal([2027, 2028, 2029, 2030], days.Select(day => day.Year).Order());
    }

    [Fact]
    public void A_calendar_far_larger_than_a_countrys_is_read()
    {
        string description = new('x', 400);
        var years = Enumerable.Range(0, 5000).Select(index => 1950 + (index % 100));

        var read = Of(Ics(string.Concat(years.Select(year => $"<DTSTART:{year}0501|DESCRIPTION:{description}>"))));

        Assert.Equal("05-01", read.Closed);
    }

    [Theory]
    [InlineData("DTSTART:04000101|RRULE:FREQ=HOURLY;COUNT=2000000000", "5,000,000")]
    [InlineData("DTSTART:20270101T000000|DURATION:PT1M|RRULE:FREQ=HOURLY;BYMINUTE=0,30", "20,000 parts of days")]
    public void Repeats_past_a_limit_are_refused(string entry, string limit) =>
        Expect.Says(Assert.Throws<UnreadableException>(() => Of(Ics($"<{entry}>"))).Message, limit);

    [Theory]
    [InlineData("FREQ=YEARLY;BYMONTH=5;BYDAY=-1MO")]
    [InlineData("FREQ=YEARLY;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8")]
    [InlineData("FREQ=YEARLY;BYDAY=20MO,-2FR")]
    [InlineData("FREQ=YEARLY;BYWEEKNO=1,31,-1;BYDAY=TH")]
    [InlineData("FREQ=YEARLY;INTERVAL=2;BYYEARDAY=100,-1")]
    [InlineData("FREQ=YEARLY;BYMONTH=2,3,8")]
    [InlineData("FREQ=MONTHLY")]
    [InlineData("FREQ=MONTHLY;INTERVAL=5;BYMONTHDAY=-1,15")]
    [InlineData("FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1,2")]
    [InlineData("FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,TU;WKST=SU")]
    [InlineData("FREQ=WEEKLY;INTERVAL=3;BYDAY=SU,TU;UNTIL=20270601")]
    [InlineData("FREQ=DAILY;INTERVAL=11;COUNT=230")]
    [InlineData("FREQ=DAILY;BYMONTH=8;BYDAY=FR")]
    public void A_rule_gives_the_days_that_another_library_finds(string rule)
    {
        string file = Ics($"<UID:a|DTSTART;VALUE=DATE:20210131|RRULE:{rule}>");
        var occurrences = Ical.Net.Calendar.Load(file)!.GetOccurrences(new CalDateTime(2027, 1, 3));
        var expected = occurrences.Select(each => each.Period.StartTime.Date).TakeWhile(day => day.Year <= 2028);

        var days = Of(file).Calendar.Holidays;

        Assert.NotEmpty(days);
        Assert.Equal(expected, days.Order());
    }
}
