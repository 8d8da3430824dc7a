using System.Globalization;
using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Lotwise.Cli;
using Lotwise.Jobs;
using static Lotwise.Tests.Support.Tool;
using Calendar = Ical.Net.Calendar;

namespace Lotwise.Tests.Cli;

/// <summary>What <c>lotwise schedule</c> takes, and what it writes in each format.</summary>
public sealed class ScheduleCommandTests : IDisposable
{
    private const string PlantHeader = $"{Header},description,line,buyer_stock_on_hand";

    /// <summary>Two items share the line Press, with an item of another line between them. None runs short.</summary>
    private const string Plant = $"""
        {PlantHeader}
        A,5200,20000,100,10,4,5,Axle,Press,150
        C,5200,20000,100,10,4,5,Cover,Lathe,150
        B,5200,20000,100,10,4,5,Bolt,Press,150
        """;

    /// <summary>The buyer of A has nothing, and the line opens eight hours after the start.</summary>
    private const string EmptyPlant = $"""
        {PlantHeader}
        A,5200,20000,100,10,4,5,Axle,Press,0
        B,5200,20000,100,10,4,5,Bolt,Press,150
        """;

    private const string PinnedRun = "item,event,start,quantity\nB,run,2027-01-06 08:00,77";

    private static readonly string[] SixWeeks = ["--start", "2027-01-04", "--until", "6 weeks"];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Every_format_has_the_same_events()
    {
        var starts = Schedule(Plant, "--format", "csv").Csv.ConvertAll(row => TimeOf(row["start"]));

        var items = Schedule(Plant, "--format", "json").Json.EnumerateArray();
        var inJson = items.SelectMany(item => ListOf(item, "events")).Select(entry => entry.GetProperty("start"));
        using var workbook = Workbook(Plant);
        var inWorkbook = workbook.Worksheet("Schedule").Column(4).CellsUsed().Skip(1);
        var inCalendar = Calendar.Load(Schedule(Plant, "--format", "ics").Output)!.Events;

        Assert.NotEmpty(starts);
        Assert.Equal(starts, inJson.Select(start => start.GetDateTime()));
        Assert.Equal(starts, inWorkbook.Select(cell => ToMinute(cell.Value.GetDateTime())));
        Assert.Equal(starts.Order(), inCalendar.Select(entry => entry.Start!.Value).Order());
    }

    [Fact]
    public void The_table_keeps_the_order_of_the_input_and_of_its_columns()
    {
        var ran = Schedule(Plant, "--format", "csv");

        Assert.Equal(0, ran.Code);
        Assert.StartsWith(
            "item,event,kind,start,end,quantity,batches,buyer,line,note,firm,description,event_id\n",
            ran.Output,
            StringComparison.Ordinal
        );
        Assert.Equal(["Axle", "Cover", "Bolt"], ran.Csv.Select(row => row["description"]).Distinct());
    }

    [Fact]
    public void Runs_on_a_shared_line_follow_each_other()
    {
        var ran = Schedule(Plant, "--format", "csv");

        var onPress = ran.Csv.Where(row => row["event"] == "run" && row["line"] == "Press");
        var runs = onPress.OrderBy(row => TimeOf(row["start"])).ToList();
        Assert.Equal(2, runs.DistinctBy(row => row["item"]).Count());
        Assert.All(runs.Zip(runs.Skip(1)), pair =>
            Assert.True(TimeOf(pair.First["end"]) <= TimeOf(pair.Second["start"]))
        );
        Assert.DoesNotContain("overlap", ran.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chosen_item_has_the_events_that_it_has_among_all()
    {
        var all = Schedule(Plant, "--format", "csv");

        var chosen = Schedule(Plant, "--format", "csv", "--item", "B");

        Assert.NotEmpty(chosen.Csv);
        Assert.Equal(all.Csv.Where(row => row["item"] == "B"), chosen.Csv);
    }

    [Fact]
    public void A_chosen_item_is_told_that_another_of_its_line_is_missing()
    {
        string plant = $"{Plant}\nD,many,20000,100,10,4,5,,press,\nE,lots,20000,100,10,4,5,,Lathe,";

        var ran = Schedule(plant, "--item", "B");

        Assert.Equal(0, ran.Code);
        Expect.Says(ran.Output, "no time is kept for it", "row 5: demand is 'many'");
        Assert.DoesNotContain("lots", ran.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_text_begins_with_problems_and_ends_with_notes()
    {
        string previous = tool.Save("previous.csv", Schedule(Plant, "--format", "csv", "--item", "B").Output);

        string text = Schedule(EmptyPlant, "--previous", previous, "--set", "buyer_stock_on_hand=0").Output;

        string[] lines = text.Split('\n');
        var headings = lines.Zip(lines.Skip(1)).Where(pair => pair.Second.StartsWith("---", StringComparison.Ordinal));
        Assert.Equal(
            [
                "Problems",
                "Changes since the previous schedule",
                "Load by week, in working hours",
                "What to do",
                "Costs",
            ],
            headings.Select(pair => pair.First).Where(heading => heading != "Notes")
        );
        Expect.Says(text, "Shortage: A (Axle)", "Line Press, with 2 items", "This schedule Ideal cycle");
    }

    [Fact]
    public void A_note_that_all_items_share_stands_once()
    {
        string text = Schedule(Plant, "--set", "setup_time=2 hours").Output;

        Expect.Says(text, "- All items: Warning: setup_time");
        Assert.Single(text.Split('\n'), line => line.Contains("Warning: setup_time", StringComparison.Ordinal));
    }

    [Fact]
    public void A_setup_in_bare_hours_is_told_the_working_minutes_of_its_own_line()
    {
        string lines = tool.Save("lines.csv", "line,working_days,working_hours\nLathe,mon-sat,06:00-20:00");

        var ran = Schedule(Plant, "--lines", lines, "--set", "setup_time=2 hours");

        Expect.Says(ran.Output, "40 hours a week, that is only 29 working minutes", "write '2 working hours'");
        Expect.Says(ran.Output, "84 hours a week, that is only 60 working minutes");
    }

    [Fact]
    public void Working_time_is_that_of_the_items_own_line()
    {
        string lines = tool.Save("lines.csv", "line,working_days,working_hours\nLathe,mon-sat,06:00-20:00");
        string firm = tool.Save("firm.csv", $"{PinnedRun}\nC,run,2027-01-06 08:00,77");

        var rows = Schedule(
            Plant,
            "--format",
            "csv",
            "--lines",
            lines,
            "--firm",
            firm,
            "--set",
            "P=77/working hour"
        ).Csv;

        var pinned = rows.Where(row => row["firm"] == "yes" && row["event"] == "run");
        Assert.Equal(["2027-01-06 09:00", "2027-01-06 09:00"], pinned.Select(row => row["end"]));
    }

    [Fact]
    public void What_is_under_way_is_stated_and_not_ordered()
    {
        string firm = tool.Save("firm.csv", "item,event,end,quantity\nB,shipment,2027-01-06,33");

        string text = Schedule(Plant, "--firm", firm).Output;
        var entries = Calendar.Load(Schedule(Plant, "--firm", firm, "--format", "ics").Output)!.Events;

        Expect.Says(text, "Already under way B Bolt 33 on the road, arrives Wed 6 Jan (firm)");
        Assert.Equal(
            new DateTime(2027, 1, 6),
            entries.Single(entry => entry.Summary == "B: 33 on the road").Start!.Value
        );
    }

    [Fact]
    public void A_schedule_that_is_given_back_as_firm_keeps_all_its_runs_and_shipments()
    {
        var first = Schedule(Plant, "--format", "csv");

        var second = Schedule(Plant, "--format", "csv", "--firm", tool.Save("firm.csv", first.Output));

        Assert.Equal(0, second.Code);
        Assert.Equal(first.Csv.Select(Essence), second.Csv.Where(row => row["firm"] == "yes").Select(Essence));

        static string Essence(Dictionary<string, string> row) =>
            $"{row["item"]} {row["event"]} {row["start"]} {row["end"]} {row["quantity"]}";
    }

    [Fact]
    public void The_workbook_of_the_template_is_scheduled_as_it_stands()
    {
        byte[] template = Run("template", "--format", "xlsx").Bytes;

        var ran = Pipe(template, ["schedule", "-", .. SixWeeks, "--work-limit", "1e5", "--format", "csv"]);

        Assert.Equal(0, ran.Code);
        Assert.Contains(ran.Csv, row => row["event"] == "run");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("ics")]
    public void A_shortage_is_a_warning_on_standard_error(string format)
    {
        var item = Schedule(EmptyPlant, "--format", "json").Json[0];
        var problem = ListOf(item, "problems").First(entry => TextOf(entry, "problem") == "shortage");

        var ran = Schedule(EmptyPlant, "--format", format);

        Assert.Equal(0, ran.Code);
        Assert.Equal("2027-01-04T00:00:00", TextOf(problem, "start"));
        Assert.True(item.GetProperty("schedule").GetProperty("waiting_unit_days").GetDouble() > 0);
        Expect.Says(ran.Errors, $"A (Axle): {TextOf(problem, "message")}");
    }

    [Fact]
    public void A_row_that_cannot_be_read_loses_nothing_else()
    {
        string plant = Plant.Replace("C,5200", "C,many", StringComparison.Ordinal);

        var ran = Schedule(plant, "--format", "csv");

        Assert.Equal(1, ran.Code);
        var refused = Assert.Single(ran.Csv, row => row["item"] == "C");
        Assert.Equal(["invalid", "Cover"], [refused["event"], refused["description"]]);
        Assert.Equal(["A", "B"], ran.Csv.Where(row => row["event"] == "run").Select(row => row["item"]).Distinct());
        Expect.Says(ran.Errors, "row 3: demand is 'many'");
    }

    [Fact]
    public void An_item_without_a_cycle_is_still_scheduled()
    {
        string tooSlow = $"{PlantHeader}\nA,5200,4000,100,10,4,5,Axle,Press,20";

        var ran = Schedule(tooSlow, "--format", "json");

        var item = ran.Json[0];
        Assert.Equal(1, ran.Code);
        Assert.Equal("infeasible", TextOf(item, "status"));
        Assert.Contains(ListOf(item, "events"), entry => TextOf(entry, "event") == "run");
        Assert.Equal(JsonValueKind.Null, item.GetProperty("schedule").GetProperty("ideal_cost").ValueKind);
        Expect.Says(Schedule(tooSlow).Output, "It is scheduled, but has no ideal cycle.");
    }

    [Fact]
    public void A_holiday_is_a_closed_day_and_takes_hours_from_its_week()
    {
        var item = Schedule(Plant, "--format", "json", "--holidays", "2027-01-15..2027-01-17").Json[0];

        var hours = ListOf(item, "load").Select(week => week.GetProperty("available_hours").GetDouble());
        Assert.Equal(["2027-01-15"], ListOf(item, "closed_days").Select(day => day.GetString()));
        Assert.Equal([40, 32, 40, 40, 40, 40], hours);
    }

    [Fact]
    public void A_line_works_by_its_own_calendar()
    {
        string lines = tool.Save("lines.csv", "line,working_days,working_hours\nLathe,mon-sat,06:00-16:00");

        var items = Schedule(Plant, "--format", "json", "--lines", lines).Json.EnumerateArray();

        var hours = items.Select(item => ListOf(item, "load")[0].GetProperty("available_hours").GetDouble());
        Assert.Equal([40, 60, 40], hours);
    }

    [Fact]
    public void A_firm_run_is_kept_and_marked()
    {
        string firm = tool.Save("firm.csv", PinnedRun);

        var rows = Schedule(Plant, "--format", "csv", "--firm", firm).Csv;

        var run = Assert.Single(rows, row => row["firm"] == "yes" && row["event"] == "run");
        Assert.Equal(["B", "2027-01-06 08:00", "77"], [run["item"], run["start"], run["quantity"]]);
        Expect.Says(Schedule(Plant, "--firm", firm).Output, "B Bolt Make 77", "(firm)");
    }

    [Fact]
    public void Frozen_runs_stay_although_demand_has_changed()
    {
        var before = Schedule(Plant, "--format", "csv");
        string previous = tool.Save("previous.csv", before.Output);

        var after = Schedule(
            Plant,
            "--format",
            "csv",
            "--previous",
            previous,
            "--freeze",
            "2 weeks",
            "--set",
            "demand=3000"
        );

        Assert.NotEmpty(RunsOfFirstFortnight(before));
        Assert.Equal(RunsOfFirstFortnight(before), RunsOfFirstFortnight(after));
    }

    [Fact]
    public void Changes_are_listed_only_beside_a_previous_schedule()
    {
        string previous = tool.Save("previous.csv", Schedule(Plant, "--format", "csv").Output);
        string[] changed = ["--previous", previous, "--set", "demand=8000"];

        var without = Schedule(Plant, "--format", "json").Json[0];
        var items = Schedule(Plant, ["--format", "json", .. changed]).Json.EnumerateArray();
        using var workbook = Workbook(Plant, changed);

        int changes = items.Sum(item => ListOf(item, "changes").Count);
        Assert.Equal(JsonValueKind.Null, without.GetProperty("schedule").GetProperty("changes").ValueKind);
        Assert.True(changes > 0);
        Assert.Equal(changes, workbook.Worksheet("Changes").RowsUsed().Count() - 1);
    }

    [Fact]
    public void The_workbook_has_the_problems_and_the_load()
    {
        using var workbook = Workbook(EmptyPlant);

        string[] sheets = ["Schedule", "Items", "Summary", "Lines", "Problems", "Load", "Changes"];
        var problem = workbook.Worksheet("Problems").Row(2);
        Assert.Equal(sheets, workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(["shortage", "Press", "A", "Axle"], problem.Cells(1, 4).Select(cell => cell.GetText()));
        Assert.Equal(1 + 6, workbook.Worksheet("Load").RowsUsed().Count());
    }

    [Fact]
    public void Without_a_look_ahead_nothing_is_made_for_later()
    {
        var rows = Schedule(Plant, "--format", "csv", "--look-ahead", "0", "--item", "C").Csv;

        double made = rows.Where(row => row["event"] == "run").Sum(row => NumberOf(row["quantity"]));
        double needed = (5200.0 * 42 / 365) - 150;
        Assert.InRange(made, needed, needed + 1);
    }

    [Fact]
    public void A_saved_plan_is_the_cycle_of_the_chosen_item()
    {
        string plan = tool.Save("plan.json", """{ "cycle_time": 0.05, "sequence": "MM" }""");

        var item = Schedule(Plant, "--format", "json", "--plan", plan, "--item", "B").Json[0];

        Expect.Close(0.05, item.GetProperty("cycle_time").GetDouble());
        Assert.NotEmpty(ListOf(item, "events"));
    }

    [Fact]
    public void One_scenario_gives_one_result()
    {
        var ran = Run(["schedule", Example("gearbox.json"), .. SixWeeks, "--work-limit", "1e5", "--format", "json"]);

        Assert.Equal("2027-02-14", TextOf(ran.Json.GetProperty("schedule"), "until"));
    }

    [Fact]
    public void Other_commands_take_a_forecast_and_working_time()
    {
        string forecast = tool.Save("forecast.csv", "item,from,to,demand\na,2027-01-01,2027-12-31,1000");
        string items = $"{Header}\na,,3200,400,25,4,5";
        string[] hourlyRate = ["--set", "production_rate=1/working hour", "--format", "json"];

        var withForecast = Solve(items, "--forecast", forecast, "--format", "json");
        var inTwoShifts = Solve($"{Header}\na,{Values}", [.. hourlyRate, "--working-hours", "6-22"]);

        Expect.Close(Cost, withForecast.Json[0].GetProperty("cost").GetDouble(), 1e-6);
        Expect.Close(1000 / (80 * 365 / 7.0), inTwoShifts.Json[0].GetProperty("line_utilisation").GetDouble());
    }

    [Fact]
    public void Other_commands_say_which_hours_they_assume_and_nothing_of_a_schedule()
    {
        string forecast = tool.Save("forecast.csv", "item,from,to,demand\na,2001-01-01,2001-12-31,1000");

        var ran = Solve($"{Header}\na,,2/working hour,400,25,4,5", "--forecast", forecast, "--format", "csv");

        Expect.Says(ran.Errors, "--working-hours");
        Assert.DoesNotContain("schedule", ran.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_stays_text_in_a_calendar()
    {
        var ran = Schedule(
            $"{Header}\n\"a;b,c\\\r\nEND:VEVENT\",{Values}",
            "--format",
            "ics",
            "--set",
            "buyer_stock_on_hand=20"
        );

        var entries = Calendar.Load(ran.Output)!.Events;
        Assert.NotEmpty(entries);
        Assert.All(entries, entry =>
            Assert.StartsWith("a;b,c\\  END:VEVENT: ", entry.Summary, StringComparison.Ordinal)
        );
        Expect.Says(ran.Errors, "The schedule costs", "ideal cycle 2,034.85");
    }

    [Fact]
    public void Enter_stops_a_long_search_and_its_best_schedule_is_written()
    {
        using var output = new MemoryStream();
        using var errors = new MemoryStream();
        int updates = 0;
        var terminal = new Terminal(() => Stream.Null, () => output, () => errors)
        {
            InputIsTyped = true,
            ErrorIsShown = true,
            TakeEnter = () => ++updates > 1,
        };
        string[] endless = ["schedule", tool.Save("plant.csv", Plant), "--start", "2027-01-04", "--work-limit", "1e13"];

        int code = App.Run(endless, terminal, CancellationToken.None);

        Assert.Equal(0, code);
        Expect.Says(Encoding.UTF8.GetString(errors.ToArray()), "Enter stops");
        Expect.Says(Encoding.UTF8.GetString(output.ToArray()), "stopped early", "A Axle Make");
    }

    [Fact]
    public void A_cancelled_search_writes_nothing()
    {
        var ran = Pipe(Encoding.UTF8.GetBytes(Plant), ["schedule", "-"], new CancellationToken(canceled: true));

        Assert.Equal(ExitCode.Interrupted, ran.Code);
        Assert.Empty(ran.Output);
    }

    [Fact]
    public void A_plant_past_the_limit_is_refused()
    {
        var ran = Schedule(TableOf(PlantJob.MostItems + 1));

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, "more than 20,000 items");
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
    [InlineData("--firm", "missing.csv", "There is no file")]
    [InlineData("--look-ahead", "far", "such as '10 days'")]
    [InlineData("--freeze", "2 weeks", "Give one with --previous")]
    [InlineData("--item", "axle", "has no item 'axle'")]
    public void An_option_that_cannot_be_followed_is_refused(string option, string value, string problem)
    {
        var ran = Run("schedule", Example("gearbox.json"), option, value);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, problem);
    }

    [Theory]
    [InlineData("--holidays", "2027-05-01")]
    [InlineData("--firm", PinnedRun)]
    public void The_output_never_replaces_the_file_of_an_option(string option, string content)
    {
        string file = tool.Save("facts.csv", content);

        Expect.Says(Schedule(Plant, option, file, "-o", file).Errors, "would replace an input");
    }

    [Fact]
    public void The_output_never_replaces_an_input_under_another_name()
    {
        string items = tool.Save("items.csv", Plant);
        string link = Path.Combine(tool.Folder.FullName, "here");
        Directory.CreateSymbolicLink(link, tool.Folder.FullName);

        Expect.Says(Run("schedule", items, "-o", Path.Combine(link, "items.csv")).Errors, "would replace an input");
    }

    /// <summary>Schedules a table over six weeks, with little search.</summary>
    private static Ran Schedule(string items, params string[] options) =>
        Pipe(items, ["schedule", "-", .. SixWeeks, "--work-limit", "1e5", .. options]);

    private static XLWorkbook Workbook(string items, params string[] options) =>
        new(new MemoryStream(Schedule(items, ["--format", "xlsx", .. options]).Bytes));

    /// <summary>A list under a result's <c>schedule</c>.</summary>
    private static List<JsonElement> ListOf(JsonElement result, string name) =>
        [.. result.GetProperty("schedule").GetProperty(name).EnumerateArray()];

    private static string? TextOf(JsonElement json, string name) => json.GetProperty(name).GetString();

    private static DateTime TimeOf(string cell) => DateTime.Parse(cell, CultureInfo.InvariantCulture);

    private static double NumberOf(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>A workbook holds a time as a fraction of a day, which may fall just short of its minute.</summary>
    private static DateTime ToMinute(DateTime time) => time.Date.AddMinutes(Math.Round(time.TimeOfDay.TotalMinutes));

    private static List<string> RunsOfFirstFortnight(Ran ran)
    {
        var runs = ran.Csv.Where(row => row["event"] == "run" && TimeOf(row["start"]) < new DateTime(2027, 1, 18));
        return [.. runs.Select(row => $"{row["item"]} {row["start"]} {row["quantity"]}")];
    }
}
