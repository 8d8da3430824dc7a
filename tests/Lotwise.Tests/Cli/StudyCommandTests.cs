using System.Globalization;
using ClosedXML.Excel;
using Lotwise.Benchmarks;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>The commands that study a scenario: <c>sweep</c>, <c>compare</c> and <c>reproduce</c>.</summary>
public sealed class StudyCommandTests : IDisposable
{
    private const int SomeUnplanned = 1;
    private const int Unreadable = 2;

    private static readonly string Gearbox = Example("gearbox.json");
    private static readonly string Catalogue = Example("catalogue.csv");

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("returns=400..1100:350", "400 750 1100")]
    [InlineData("S1=50,200, 800", "50 200 800")]
    [InlineData("hv=0.1..0.3:0.1,5", "0.1 0.2 0.3 5")]
    [InlineData("setup_cost=300..100:100", "300 200 100")]
    [InlineData("demand=+-20%:20%", "1600 2000 2400")]
    [InlineData("demand=±5%", "1900 1920 1940 1960 1980 2000 2020 2040 2060 2080 2100")]
    [InlineData("demand=80%..120%:20", "1600 2000 2400")]
    [InlineData("returns=-50%,0,+50%", "400 800 1200")]
    [InlineData("returns=10%..50%:20%", "200 600 1000")]
    [InlineData("demand=100..200/month:100", "1200 2400")]
    [InlineData("fix_new_batches=1..3", "1 2 3")]
    public void Values_are_read_as_people_type_them(string vary, string values)
    {
        const int VariedColumn = 1;

        var points = Run("sweep", Gearbox, "--vary", vary, "--format", "csv").Csv;

        Assert.Equal(values.Split(' '), points.Select(point => point.Values.ElementAt(VariedColumn)));
    }

    [Theory]
    [InlineData("demand=1..1e12:1", Unreadable, "the limit is 250,000")]
    [InlineData("demand=1..1000:1 S1=1..1000:1", Unreadable, "1,000 x 1,000")]
    [InlineData("demand=1,000..2,000", Unreadable, "thousands separators")]
    [InlineData("demand=1,500..2,500", Unreadable, "thousands separators")]
    [InlineData("demand=1000..2000:20%", Unreadable, "in one unit")]
    [InlineData("demand=20%", Unreadable, "Write +-20%")]
    [InlineData("demand=1..5:0", Unreadable, "step above 0")]
    [InlineData("demand=1 D=2", Unreadable, "varied twice")]
    [InlineData("demnad=1", Unreadable, "Did you mean demand")]
    [InlineData("fix_sequence=MR", Unreadable, "holds a number")]
    [InlineData("demand", Unreadable, "no values")]
    [InlineData("max_shipment=+-20%", SomeUnplanned, "max_shipment is not given")]
    [InlineData("hb=80%..120%", SomeUnplanned, "give signs")]
    public void A_sweep_that_cannot_be_read_says_why(string varied, int code, string message)
    {
        var ran = Run(["sweep", Gearbox, "--format", "csv", .. Each("--vary", varied.Split(' '))]);

        Assert.Equal(code, ran.Code);
        Expect.Says(ran.Errors, message);
    }

    [Fact]
    public void A_point_is_what_set_would_give_where_other_fields_are_percentages_of_it()
    {
        string[] item = [Catalogue, "--item", "000123", "--format", "csv"];
        string[] costs = ["new_unit_cost=60", "hb=10%"];

        var points = Run(["sweep", .. item, .. Each("--vary", ["demand=9000,30000", .. costs])]).Csv;

        Assert.Equal(2, points.Count);
        foreach (var point in points)
        {
            string[] settings = Each("--set", [$"demand={point["demand"]}", .. costs]);
            var solved = Run(["solve", .. item, .. settings]).Csv[0];
            Expect.Close(Number(solved["total_cost"]), Number(point["total_cost"]));
        }
    }

    [Fact]
    public void A_point_without_a_plan_is_a_row_with_its_reason_in_every_format()
    {
        const int StatusColumn = 5;
        string[] statuses = ["invalid", "infeasible", "optimal"];

        var csv = Sweep("csv");
        var objects = Sweep("json").Json.EnumerateArray();
        using var workbook = new XLWorkbook(new MemoryStream(Sweep("xlsx").Bytes));
        var cellsBelowHeader = workbook.Worksheet(1).Column(StatusColumn).CellsUsed().Skip(1);

        Assert.Equal(SomeUnplanned, csv.Code);
        Assert.Equal(statuses, csv.Csv.Select(row => row["status"]));
        Assert.Equal(statuses, objects.Select(point => point.GetProperty("status").GetString()));
        Assert.Equal(statuses, cellsBelowHeader.Select(cell => cell.GetText()));
        Assert.All(["table", "tsv", "html"], format =>
            Expect.Says(Sweep(format).Output, "which is too small", "cannot keep up")
        );

        static Ran Sweep(string format) =>
            Run("sweep", Gearbox, "--vary", "production_rate=0,1000,4000", "--format", format);
    }

    [Theory]
    [InlineData("sweep")]
    [InlineData("compare")]
    public void A_bad_row_costs_the_others_nothing(string command)
    {
        // The good item's name looks like a formula, so CSV must put an apostrophe before it, and only CSV.
        const string Table = $"{Header}\nbad,x,1,1,1,1,1\n=good,{Values}";

        var csv = Study("csv");

        Assert.Equal(SomeUnplanned, csv.Code);
        Assert.Equal("invalid", csv.Csv[0]["status"]);
        Assert.Equal("optimal", csv.Csv[1]["status"]);
        Assert.Contains("\n'=good,", csv.Output, StringComparison.Ordinal);
        Assert.Equal("=good", Study("json").Json[1].GetProperty("item").GetString());
        Assert.All(["table", "html"], format => Expect.Says(Study(format).Output, "row 2: demand is", "=good"));

        Ran Study(string format) => Pipe(Table, [command, "--format", format]);
    }

    [Fact]
    public void Differences_add_up_by_component_and_by_party()
    {
        const double Tolerance = 1e-6;

        var options = Run("compare", Catalogue, "--format", "csv").Csv.FindAll(row => row["cost_difference"] != "");

        Assert.True(options.Count > 500);
        foreach (var option in options)
        {
            double byComponent = option.Keys.Where(IsDifferenceOfComponent).Sum(key => Number(option[key]));
            double byParty = Number(option["vendor_cost_difference"]) + Number(option["buyer_cost_difference"]);
            Assert.Equal(Number(option["total_cost_difference"]), byComponent, Tolerance);
            Assert.Equal(Number(option["cost_difference"]), byParty, Tolerance);
        }
    }

    [Fact]
    public void A_saved_plan_and_a_second_scenario_are_set_beside_the_best()
    {
        string plan = tool.Save(
            "plan.json",
            """{ "cycle_time": 0.7681, "sequence": "RRRMMMM", "material_before": [4] }"""
        );
        string moreReturns = File.ReadAllText(Gearbox).Replace("40%", "50%", StringComparison.Ordinal);
        string other = tool.Save("other.json", moreReturns);

        string comparison = Run("compare", Gearbox, "--plan", plan, "--against", other).Output;
        string report = Run("report", Gearbox, "--plan", plan).Output;

        Expect.Says(comparison, "The best plan saves 212.53");
        Expect.Says(comparison, "costs 240.86 per year less. It differs in returns (800 to 1,000)");
        Expect.Says(report, "The best plan saves 212.53");
    }

    [Theory]
    [InlineData("--with returns=50% --only scenario", "costs 240.86 per year less")]
    [InlineData("--set fix_sequence=MMMR --with demand=2000", "Both scenarios cost the same")]
    [InlineData("--with returns=x", "In the second scenario, returns is 'x'")]
    public void With_makes_a_second_scenario_from_the_first(string options, string finding) =>
        Expect.Says(Run(["compare", Gearbox, .. options.Split(' ')]).Output, finding);

    [Fact]
    public void The_page_on_the_thesis_has_the_summary_that_the_command_prints()
    {
        string page = File.ReadAllText(Path.Combine(Cases.Root, "docs/theory/thesis.md"));

        string printed = Run("reproduce").Output;
        string summary = printed[printed.IndexOf("Tables 5-10,", StringComparison.Ordinal)..];

        Assert.Contains(summary, page, StringComparison.Ordinal);
    }

    [Fact]
    public void Reproduce_gives_the_rows_of_one_table_or_of_all()
    {
        var ofOneTable = Run("reproduce", "--table", "19", "--format", "json").Json.GetProperty("rows");
        var ofAllTables = Run("reproduce", "--format", "csv").Csv;

        Assert.Equal(8, ofOneTable.GetArrayLength());
        Assert.Equal(627, ofAllTables.Count);
    }

    /// <summary>The arguments that give an option once for each value.</summary>
    private static string[] Each(string option, string[] values) =>
        [.. values.SelectMany(value => new[] { option, value })];

    /// <summary>Whether a column is one such as <c>cost_setups_difference</c>.</summary>
    private static bool IsDifferenceOfComponent(string column) =>
        column.StartsWith("cost_", StringComparison.Ordinal)
        && column.EndsWith("_difference", StringComparison.Ordinal)
        && column != "cost_difference";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
