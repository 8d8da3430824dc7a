using ClosedXML.Excel;
using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using static Lotwise.Tests.Files.ReadHolidays;

namespace Lotwise.Tests.Files;

/// <summary>What the rows of a table of holidays close, and the entries of a list.</summary>
public class HolidayTableTests
{
    private const string Afternoon = "12-24T12:00/12-24T16:00";

    [Theory]
    [InlineData("Date;From;To\n24.12.27;12:00;16:00", Afternoon, "")]
    [InlineData("DATE|STARTTIME|ENDTIME\n24-Dec-27|12|1600", Afternoon, "")]
    [InlineData("Start time\tEnd time\n12/24/2027 12:00 PM\t12/24/2027 4:00 PM", Afternoon, "")]
    [InlineData("date,hours\n2027-12-24,12:00-16:00\n2027-12-27,8", "12-27 " + Afternoon, "")]
    [InlineData("2027-12-24,12:00,16:00,Eve", Afternoon, "")]
    [InlineData("2027-12-24 12:00 - 16:00 Eve", Afternoon, "")]
    [InlineData("date,from,to\n2027-03-01,22:00,06:00", "03-01T22:00/03-02T06:00", "")]
    [InlineData("from,to\n2027-03-01 12:00,2027-03-02", "03-01T12:00/03-03T00:00", "")]
    [InlineData("from,to\n2027-03-01 00:00,2027-03-02 23:59", "03-01 03-02", "")]
    [InlineData("from,to\n2027-03-01 00:00,2027-03-03 00:00", "03-01 03-02", "holiday-ends-at-midnight")]
    [InlineData(
        "from,to\n2027-03-01 00:00,2027-03-02 00:00\n2027-04-01 00:00,2027-04-01 00:00",
        "03-01 03-02 04-01",
        ""
    )]
    [InlineData("start,end (exclusive)\n2027-03-01,2027-03-02", "03-01", "")]
    [InlineData("Start Date,End Date,All day event\n2027-03-01,2027-03-02,True", "03-01 03-02", "holiday-end-counts")]
    [InlineData("Start Date,End Date,Reminder Date\n2027-03-01,2027-03-01,2027-02-28", "03-01", "")]
    [InlineData("date,name,is_holiday\n2027-03-01,a,0\n2027-03-02,b,1", "03-02", "working-days-skipped")]
    [InlineData("Datum;Arbeitstag\n1.3.2027;X\n2.3.2027;", "03-02", "working-days-skipped")]
    [InlineData("date,holiday\n2027-03-01,Spring", "03-01", "")]
    [InlineData("date,status\n2027-03-01,Cancelled\n2027-03-02,Confirmed", "03-02", "holidays-cancelled")]
    [InlineData("date,paid\n2027-03-01,yes\n2027-03-02,no", "03-01 03-02", "columns-not-used")]
    [InlineData("Date,Control\n2027-03-01,Open\n2027-03-02,Closed", "03-02", "working-days-skipped")]
    [InlineData("2027-03-01,working day\n2027-03-02,holiday", "03-02", "working-days-skipped")]
    [InlineData("Date,Plant open?\n2027-03-01,x\n2027-03-02,", "03-02", "working-days-skipped")]
    [InlineData("Date,Working hours\n2027-03-01,8\n2027-03-02,0", "03-02", "working-days-skipped")]
    [InlineData("date,office,shop\n2027-03-01,open,closed\n2027-03-02,closed,open", "03-01 03-02", "columns-not-used")]
    [InlineData("date,note\n2027-03-01,cancelled\n2027-03-02,Spring", "03-01 03-02", "columns-not-used")]
    [InlineData("date,shift 1\n2027-03-01,x\n2027-03-02,", "03-01 03-02", "columns-not-used")]
    [InlineData("Date,Recurring System\n2020-03-01,Annual\n2027-03-02,", "03-02", "holiday-repeat-not-followed")]
    [InlineData("date,recurring\n2027-03-02,no", "03-02", "")]
    [InlineData("date,name\n2027-03-01T00:00:00.000Z,a", "03-01", "")]
    [InlineData("start,end\n2027-03-01T00:00:00+01:00,2027-03-02T23:59:59+01:00", "03-01 03-02", "")]
    [InlineData("date,created\n2027-03-01,2026-01-01T00:00:00Z", "03-01", "")]
    [InlineData("date,line\n2027-03-01,Press", "03-01", "columns-not-used")]
    [InlineData("date,name\n2027-03-01,Eve (half day)", "03-01", "part-of-day-closes-all")]
    [InlineData("Printed,2026-12-01\ndate,id\n2027-03-01,46000\ndate,id\n46448,7", "03-01 03-02", "dates-above-header")]
    [InlineData("Monday, March 1, 2027\nMarch 2, 2027", "03-01 03-02", "")]
    [InlineData("| date | name |\n|---|---|\n| 1. März 2027 | a |", "03-01", "")]
    [InlineData("date\n2026-12-24", "", "holidays-end-early")]
    public void A_row_closes_what_it_says(string table, string closed, string warnings)
    {
        var read = Of(table);

        Assert.Equal(closed, read.Closed);
        Assert.Equal(warnings, read.Codes);
    }

    [Theory]
    [InlineData("date,days\n2027-12-24,0.5", "Which hours")]
    [InlineData("date,hours\n2027-12-24,4", "Which hours")]
    [InlineData("date,working hours\n2027-12-24,8 - 12", "Which hours")]
    [InlineData("date,name\n2027-03-01T23:00:00Z,a", "has a time zone")]
    [InlineData("date,all day\n2027-12-24,no", "Which hours")]
    [InlineData("date,half day\n2027-12-24,PM", "Which hours")]
    [InlineData("date\n2027-12-24 12:00", "Which hours")]
    [InlineData("2027-12-24 open 08:00-12:00", "Which hours")]
    [InlineData("from,to\n2027-08-02,2027-08-32", "'2027-08-32' is not a date")]
    [InlineData("2027-08-02,2027-08-32", "'2027-08-32' is not a date")]
    [InlineData("2027-08-02..13", "'13' is not a date")]
    [InlineData("from,to\n2027-12-24,2027-01-03", "must run forwards")]
    [InlineData("date,working day\n2027-08-02,perhaps", "Enter yes or no")]
    public void A_row_that_is_not_clear_is_refused(string table, string words)
    {
        var refusal = Assert.Throws<UnreadableException>(() => Of(table));

        Expect.Says(refusal.Message, "file, row", words);
    }

    [Fact]
    public void A_workbooks_cells_of_time_are_hours()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        sheet.Cell("A1").Value = "date";
        sheet.Cell("B1").Value = "start time";
        sheet.Cell("C1").Value = "end time";
        sheet.Cell("A2").Value = new DateTime(2027, 12, 24);
        sheet.Cell("B2").SetValue(0.5).Style.NumberFormat.Format = "h:mm AM/PM";
        sheet.Cell("C2").Value = TimeSpan.FromHours(16);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        file.Position = 0;

        Assert.Equal(Afternoon, Of(file).Closed);
    }

    [Theory]
    [InlineData("May 3, 2027, 2027-12-24 12:00-16:00")]
    [InlineData("3.5.27;2027-12-24 12:00..2027-12-24 16:00")]
    public void A_typed_list_may_have_hours(string list) =>
        Assert.Equal($"05-03 {Afternoon}", Describe(Holidays.FromList(list).AddTo(new())));

    [Fact]
    public void The_hours_of_the_plant_reach_every_line_beside_its_own()
    {
        const string Plant = """
            {
              "items": [{ "item": "a", "line": "Press" }, { "item": "b", "line": "Lathe" }],
              "lines": [
                { "line": "Press", "holidays": "2027-03-01 08:00-10:00" },
                { "line": "Lathe", "working_days": "mon-sat" }
              ],
              "holidays": [{ "from": "2027-12-24 12:00", "to": "2027-12-24 16:00" }, { "date": "2027-05-03" }]
            }
            """;

        var facts = ReadPlant.Of(new(), ReadPlant.Text("plant.json", Plant)).Facts;

        Assert.Equal($"05-03 {Afternoon}", Describe(facts.Options.Calendar));
        Assert.Equal($"05-03 {Afternoon}", Describe(facts.Calendars["Lathe"]));
        Assert.Equal($"05-03 {Afternoon} 03-01T08:00/03-01T10:00", Describe(facts.Calendars["Press"]));
    }
}
