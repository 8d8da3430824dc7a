using System.Text.Json;
using Lotwise.Tests.Files;
using Lotwise.Tests.Web;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>The holidays in <c>cases/inputs</c>, from the command line and as the sheet of an upload.</summary>
public sealed class HolidayCaseTests : IDisposable
{
    private const string Items = $"{Header}\nGear,{Values}";

    /// <summary>The weeks from 4 January to 31 December, with 40 hours each.</summary>
    private const int HoursOfYear = 52 * 40;

    private const string Horizon = "start=2027-01-04&until=2027-12-31";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("last-year.ics", "", 0, "ends on 2026-12-25, before the schedule does")]
    [InlineData("cancelled.ics", "03-26 08-02 08-03 08-04 09-10", 40, "cancelled closes nothing: 'x'")]
    [InlineData("observances.ics", "05-31", 8, "are skipped: 'Green day'")]
    [InlineData("two-hour-event.ics", "", 4, "")]
    [InlineData("utc-berlin.ics", "03-03", 8, "")]
    [InlineData("date-start-time-end.ics", "05-31 07-05", 16, "")]
    [InlineData("two-calendars.ics", "03-03 03-04", 16, "")]
    [InlineData("holidays-to-midnight.csv", "08-16 08-17 08-18 08-19 08-20 09-06", 48, "")]
    [InlineData("holidays-working-flag.csv", "05-31", 8, "keep their usual hours: row 2, row 4 and row 5")]
    [InlineData("holidays-half-day.csv", "", 4, "")]
    [InlineData("holidays-iso-cell.xlsx", "03-03", 8, "")]
    public async Task A_file_closes_its_days_and_hours(string file, string days, int hours, string warning)
    {
        var ran = Schedule(file);

        Assert.Equal(0, ran.Code);
        AssertCloses(ran.Json[0], days, hours);
        Assert.Equal(warning != "", ran.Errors.Contains(file, StringComparison.Ordinal));
        Expect.Says(ran.Errors, warning);

        var uploaded = JsonElement.Parse((await UploadHolidays(file)).Text);
        string list = string.Join(',', uploaded.GetProperty("holidays").EnumerateArray());
        string route = $"schedule?{Horizon}&work_limit=1&holidays={Uri.EscapeDataString(list)}";
        var scheduled = await Upload.ToApi(tool.Save("items.csv", Items), route);
        AssertCloses(JsonElement.Parse(scheduled.Text)[0], days, hours);
        var warnings = uploaded.GetProperty("warnings").EnumerateArray();
        Expect.Says(string.Join(' ', warnings.Select(each => each.GetProperty("message"))), warning);
    }

    [Theory]
    [InlineData("every-second.ics", "the limit is an hourly repeat")]
    [InlineData("holidays-half-day-flag.csv", "Which hours are closed?")]
    public async Task A_file_that_cannot_be_followed_is_refused(string file, string words)
    {
        var ran = Schedule(file);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, words);
        Expect.Says((await UploadHolidays(file)).Text, words);
    }

    [Theory]
    [InlineData("holidays-to-midnight.csv", "08-16 08-17 08-18 08-19 08-20 09-06", 48)]
    [InlineData("holidays-working-flag.csv", "05-31", 8)]
    [InlineData("holidays-half-day.csv", "", 4)]
    public async Task A_sheet_of_an_upload_closes_the_same(string file, string days, int hours)
    {
        string route = "schedule?start=2027-01-04&until=2027-12-31&work_limit=1e4&format=json";

        var uploaded = await Upload.ToApi(WorkbookWith(file), route);

        AssertCloses(uploaded.Json[0], days, hours);
    }

    [Fact]
    public async Task An_upload_is_asked_which_hours_its_half_day_has()
    {
        var uploaded = await Upload.ToApi(WorkbookWith("holidays-half-day-flag.csv"), "schedule?start=2027-01-04");

        Expect.Says(uploaded.Text, "Which hours");
    }

    private static Ran Schedule(string file)
    {
        string[] year = ["--start", "2027-01-04", "--until", "2027-12-31", "--work-limit", "1e4"];
        return Pipe(Items, ["schedule", "-", .. year, "--format", "json", "--holidays", Upload.Case(file)]);
    }

    private static Task<Uploaded> UploadHolidays(string file) => Upload.ToApi(Upload.Case(file), $"holidays?{Horizon}");

    private static void AssertCloses(JsonElement result, string days, int hours)
    {
        var schedule = result.GetProperty("schedule");
        var closed = schedule.GetProperty("closed_days").EnumerateArray().Select(day => day.GetString()![5..]);
        var weeks = schedule.GetProperty("load").EnumerateArray();
        Assert.Equal(days, string.Join(' ', closed));
        Assert.Equal(HoursOfYear - hours, weeks.Sum(week => week.GetProperty("available_hours").GetDouble()));
    }

    private string WorkbookWith(string file)
    {
        var holidays = ReadPlant.SheetOf("Holidays", File.ReadAllText(Upload.Case(file)).TrimEnd());
        var workbook = ReadPlant.Workbook("plant.xlsx", ReadPlant.SheetOf("Items", Items), holidays);
        string path = Path.Combine(tool.Folder.FullName, workbook.Name);
        using var saved = File.Create(path);
        workbook.Stream.CopyTo(saved);
        return path;
    }
}
