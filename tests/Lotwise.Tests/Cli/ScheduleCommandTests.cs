using ClosedXML.Excel;
using Ical.Net;
using Lotwise.Files.Reading.Calendars;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

public class ScheduleCommandTests
{
    private static readonly string[] Catalogue =
    [
        "schedule",
        Example("catalogue.csv"),
        "--start",
        "2027-01-04",
        "--until",
        "9 months",
        "--holidays",
        Example("holidays.csv"),
    ];

    [Fact]
    public void Every_format_has_the_same_events()
    {
        var csv = Run([.. Catalogue, "--format", "csv"]);
        var json = Run([.. Catalogue, "--format", "json"])
            .Json.EnumerateArray()
            .SelectMany(item => item.GetProperty("schedule").GetProperty("events").EnumerateArray());
        using var workbook = new XLWorkbook(new MemoryStream(Run([.. Catalogue, "--format", "xlsx"]).Bytes));
        var starts = csv.Csv.ConvertAll(row =>
            DateTime.Parse(row["start"], System.Globalization.CultureInfo.InvariantCulture)
        );

        Assert.True(csv.Code == 0 && starts.Count > 300, csv.Errors);
        Assert.Equal(starts, json.Select(entry => entry.GetProperty("start").GetDateTime()));
        Assert.Equal(
            starts,
            workbook
                .Worksheet("Schedule")
                .Column(4)
                .CellsUsed()
                .Skip(1)
                .Select(cell => cell.Value.GetDateTime().AddSeconds(1))
                .Select(time => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerMinute)))
        );
        Assert.Equal(
            starts.Order(),
            Calendar
                .Load(Run([.. Catalogue, "--format", "ics"]).Output)!
                .Events.Select(entry => entry.Start!.Value)
                .Order()
        );
        Assert.DoesNotContain(csv.Csv, row => row["event"] == "run" && row["start"][..9] == "2027-08-1");
        Expect.Says(
            Run(Catalogue).Output,
            "000123: 2027-01-04 to 2027-10-03",
            "less 17 holidays",
            "This schedule Ideal cycle"
        );
    }

    [Fact]
    public void A_name_stays_text_in_a_calendar()
    {
        var ran = Pipe(
            $"{Header}\n\"a;b,c\\\r\nEND:VEVENT\",{Values}",
            ["schedule", "--start", "2027-01-04", "--format", "ics"]
        );

        Assert.All(Calendar.Load(ran.Output)!.Events, entry =>
            Assert.StartsWith("a;b,c\\  END:VEVENT: ", entry.Summary, StringComparison.Ordinal)
        );
        Expect.Says(ran.Errors, "The schedule costs", "ideal cycle 2,034.85");
    }

    [Fact]
    public void A_shortage_is_reported_and_an_item_without_a_plan_loses_nothing_else()
    {
        var ran = Pipe(
            $"{Header},buyer_stock_on_hand\nempty,{Values},0\nbad,1000,900,400,25,4,5,",
            ["schedule", "--start", "2027-01-04", "--format", "csv"]
        );

        Assert.Equal(
            (1, "2027-01-04 00:00", "infeasible"),
            (ran.Code, ran.Csv.First(row => row["event"] == "shortage")["start"], ran.Csv[^1]["event"])
        );
        Expect.Says(ran.Errors, "row 2: The buyer runs out on Mon 2027-01-04", "more units at the buyer");
    }

    [Theory]
    [InlineData("--start", "01/02/2027", "could be 2027-02-01 or 2027-01-02")]
    [InlineData("--start", "2027-02-30", "is not a date")]
    [InlineData("--until", "2020-01-01", "before the first")]
    [InlineData("--until", "99 years", "longer than 30 years")]
    [InlineData("--working-days", "mon-xyz", "such as mon-fri")]
    [InlineData("--working-hours", "9-5", "9-17")]
    [InlineData("--working-hours", "6-15,14-22", "do not overlap")]
    [InlineData("--holidays", "2027-08-20..2027-08-02", "must run forwards")]
    [InlineData("--holidays", "missing.csv", "There is no file")]
    public void A_calendar_that_is_not_plain_is_refused(string option, string value, string problem)
    {
        var ran = Run("schedule", Example("gearbox.json"), option, value);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, problem);
    }

    [Fact]
    public void Days_and_hours_are_read_as_people_type_them()
    {
        Assert.Equal(
            [DayOfWeek.Saturday, DayOfWeek.Sunday, DayOfWeek.Monday, DayOfWeek.Wednesday],
            WorkingDays.Read("Sat-Mon, wednesday")
        );
        Assert.Equal(WorkingDays.Read("mon-sat"), WorkingDays.Read("6"));
        Assert.Equal([new(new(9, 0), new(17, 30))], WorkingHours.Read("9am - 5:30 pm"));
        Assert.Equal([new(new(22, 0), new(6, 0)), new(new(6, 0), new(14, 0))], WorkingHours.Read("22-6,06:00-14:00"));
        Assert.Equal(WorkingHours.Read("0-24"), WorkingHours.Read("24"));
    }

    [Theory]
    [InlineData("Date;Name\n24.12.2027;Eve\n25.12.2027;Day")]
    [InlineData("# closed\n2027-12-24..2027-12-25")]
    [InlineData("2027-12-24 Christmas Eve\n25 Dec 2027")]
    [InlineData(
        "BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VEVENT\nUID:x\nDTSTART;VALUE=DATE:20201224\nDTEND;VALUE=DATE:20201226\nRRULE:FREQ=YEARLY\nEND:VEVENT\nEND:VCALENDAR\n"
    )]
    [InlineData("to,from\n25/12/2027,24/12/2027")]
    public void Holidays_are_read_from_a_table_or_a_calendar(string file) =>
        Assert.Equal(
            [new(2027, 12, 24), new(2027, 12, 25)],
            Holidays
                .FromFile(
                    new MemoryStream(System.Text.Encoding.UTF8.GetBytes(file)),
                    "file",
                    new(2027, 1, 1),
                    new(2027, 6, 1),
                    _ => { }
                )
                .Order()
        );

    [Theory]
    [InlineData("02/08/2027\n24/12/2027", 8)]
    [InlineData("02/08/2027\n12/24/2027", 2)]
    public void Other_dates_in_a_file_settle_which_number_is_the_month(string file, int month) =>
        Assert.Equal(
            month,
            Holidays
                .FromFile(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(file)), "file", default, default, _ =>
                { })
                .Min()
                .Month
        );

    [Theory]
    [InlineData("Date,Name,Updated\n2027-05-03,x,2027-11-01", "several dates")]
    [InlineData("Date,Name\nAug 2-20,Summer\n2027-12-24,x", "has no date")]
    [InlineData("Date,Days\n2027-08-02,14", "a number of days")]
    public void A_holiday_table_that_could_mean_two_things_is_refused(string file, string problem) =>
        Expect.Says(
            Assert
                .Throws<Lotwise.Files.UnreadableException>(() =>
                    Holidays.FromFile(
                        new MemoryStream(System.Text.Encoding.UTF8.GetBytes(file)),
                        "file",
                        default,
                        default,
                        _ => { }
                    )
                )
                .Message,
            problem
        );

    [Fact]
    public void The_output_never_replaces_an_input_under_another_name()
    {
        using var tool = new Tool();
        string items = tool.Save("items.csv", $"{Header}\na,{Values}"),
            holidays = tool.Save("closed.csv", "2027-05-01"),
            link = Path.Combine(tool.Folder.FullName, "here");
        Directory.CreateSymbolicLink(link, tool.Folder.FullName);

        Expect.Says(Run("schedule", items, "-o", Path.Combine(link, "items.csv")).Errors, "would replace an input");
        Expect.Says(Run("schedule", items, "--holidays", holidays, "-o", holidays).Errors, "would replace an input");
    }
}
