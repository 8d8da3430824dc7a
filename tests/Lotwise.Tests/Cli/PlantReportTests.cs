using System.Text.Json;
using System.Text.RegularExpressions;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>When <c>lotwise report</c> has a schedule, and what it draws of it.</summary>
public sealed partial class PlantReportTests : IDisposable
{
    private const string PlantHeader = $"{Header},line,buyer_stock_on_hand,min_buyer_stock,max_buyer_stock";

    private const string Plant = $"""
        {PlantHeader}
        A,5200,20000,100,10,4,5,Press,150,20,400
        C,5200,20000,100,10,4,5,Lathe,150,,
        B,5200,20000,100,10,4,5,Press,0,,
        """;

    private const string Timeline = "class=\"timeline\"";

    private static readonly string[] SixWeeks = ["--start", "2027-01-04", "--until", "6 weeks"];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Problems_stand_before_the_lines_and_the_cycles()
    {
        var ran = Report(Plant, SixWeeks);

        string[] parts = ["Shortage: B.", "Line Press", "Line Lathe", "in the first week", "The ideal cycles</h2>"];
        int[] places = [.. parts.Select(part => ran.Output.IndexOf(part, StringComparison.Ordinal))];
        Assert.Equal(0, ran.Code);
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
        Expect.Says(ran.Errors, "See the top of the report");
    }

    [Fact]
    public void The_bars_are_the_working_hours_of_the_runs_that_the_schedule_lists()
    {
        string firm = tool.Save("firm.csv", "item,event,start,quantity\nA,run,2027-01-08 15:00,60");
        string[] options = [.. SixWeeks, "--firm", firm, "--item", "A"];
        var rows = Pipe(Plant, ["schedule", "-", "--work-limit", "1e5", "--format", "csv", .. options]).Csv;

        var gantt = Charts(Report(Plant, options).Output, "schedule").Single();

        var bars = Traces(gantt, "New").Single(trace => trace.GetProperty("meta").ValueEquals("close-up"));
        var starts = bars.GetProperty("base").EnumerateArray().Select(start => start.GetString()).ToList();
        var runs = rows.Where(row => row["event"] == "run");
        Assert.Subset(starts.ToHashSet(), runs.Select(run => (string?)run["start"]).ToHashSet());

        // The firm run works for an hour on Friday, and goes on after the weekend.
        int friday = starts.LastIndexOf("2027-01-08 15:00");
        Assert.Equal(TimeSpan.MillisecondsPerHour, bars.GetProperty("x")[friday].GetInt64());
        Assert.Equal("2027-01-11 08:00", starts[friday + 1]);
        Assert.Equal(1, Traces(gantt, "Firm").Single().GetProperty("x").GetArrayLength());
    }

    [Fact]
    public void A_stock_is_drawn_against_its_limits_on_the_axis_of_its_line()
    {
        string page = Report(Plant, SixWeeks).Output;

        var gantt = Charts(page, "schedule")[0].GetProperty("layout");
        var stocks = Charts(page, "stocks-1")[0].GetProperty("layout");

        var levels = stocks.GetProperty("shapes").EnumerateArray().Select(shape => shape.GetProperty("y0").GetDouble());
        Assert.Equal([20, 400], levels);
        Assert.Equal(
            gantt.GetProperty("xaxis").GetProperty("range").ToString(),
            stocks.GetProperty("xaxis").GetProperty("range").ToString()
        );
        Assert.Equal(gantt.GetProperty("margin").ToString(), stocks.GetProperty("margin").ToString());
    }

    [Fact]
    public void Items_without_a_line_are_scheduled_only_if_that_is_asked_for()
    {
        Assert.DoesNotContain(Timeline, Report(TableOf(1)).Output, StringComparison.Ordinal);
        Assert.Contains(Timeline, Report(TableOf(1), "--until", "1 month").Output, StringComparison.Ordinal);
        Assert.Contains(Timeline, Report(TableOf(1), "--set", "line=Press").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_schedule_that_only_a_lines_name_suggests_is_a_sketch()
    {
        string[] report = ["report", "-", "--set", "line=Press", "--work-limit", "3e6"];

        Assert.Contains("is a sketch", Pipe(TableOf(1), report).Output, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "is a sketch",
            Pipe(TableOf(1), [.. report, .. SixWeeks]).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_plant_of_many_lines_is_told_how_to_get_its_schedule()
    {
        var ran = Report(ManyLines(11));

        Assert.Equal(0, ran.Code);
        Assert.DoesNotContain(Timeline, ran.Output, StringComparison.Ordinal);
        Expect.Says(ran.Errors, "the report has no schedule", "give --start");
    }

    [Fact]
    public void Of_too_many_lines_those_with_problems_are_drawn()
    {
        string page = Report($"{ManyLines(31)}\nlast,{Values},Last,0,,", SixWeeks).Output;

        Assert.Equal(30, Charts(page, "schedule").Count);
        Expect.Says(page, "These are 30 of the 32 lines", "<summary>Line Last</summary>");
    }

    [Fact]
    public void A_very_long_schedule_says_where_its_charts_end()
    {
        var ran = Report(TableOf(1), "--start", "2027-01-04", "--until", "4 years");

        Expect.Says(ran.Output, "the charts end on 2030-01-03");
    }

    [Fact]
    public void An_item_without_a_schedule_is_named_and_the_others_are_drawn()
    {
        string firm = tool.Save(
            "firm.csv",
            "item,event,start,quantity\nC,run,2027-01-06 08:00,500\nC,run,2027-01-06 09:00,500"
        );

        var ran = Report(Plant, [.. SixWeeks, "--firm", firm]);

        Assert.Equal(1, ran.Code);
        Expect.Says(ran.Output, "No schedule: C.");
        Assert.Single(Charts(ran.Output, "schedule"));
    }

    private static Ran Report(string items, params string[] options) =>
        Pipe(items, ["report", "-", "--work-limit", "1e5", .. options]);

    private static string ManyLines(int count)
    {
        var rows = Enumerable.Range(1, count).Select(number => $"item {number},{Values},L{number},500,,");
        return $"{PlantHeader}\n{string.Join('\n', rows)}";
    }

    /// <summary>The data and the layout of each figure with a name.</summary>
    private static List<JsonElement> Charts(string page, string name)
    {
        var figures = Figure().Matches(page).Where(figure => figure.Groups["name"].Value == name);
        return [.. figures.Select(figure => JsonElement.Parse(figure.Groups["json"].Value))];
    }

    private static IEnumerable<JsonElement> Traces(JsonElement chart, string name) =>
        chart
            .GetProperty("data")
            .EnumerateArray()
            .Where(trace => trace.TryGetProperty("name", out var own) && own.ValueEquals(name));

    [GeneratedRegex("""<figure data-name="(?<name>[^"]+)">.*?json">(?<json>.*?)</script>""", RegexOptions.Singleline)]
    private static partial Regex Figure();
}
