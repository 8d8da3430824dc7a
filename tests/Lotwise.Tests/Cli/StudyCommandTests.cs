using System.Globalization;
using ClosedXML.Excel;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

public class StudyCommandTests
{
    private static readonly string Gearbox = Example("gearbox.json"),
        Catalogue = Example("catalogue.csv");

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
    public void Values_are_read_as_people_type_them(string vary, string values) =>
        Assert.Equal(
            values,
            string.Join(
                ' ',
                Run("sweep", Gearbox, "--vary", vary, "--format", "csv").Csv.Select(row => row.Values.ElementAt(1))
            )
        );

    [Theory]
    [InlineData("demand=1..1e12:1", 2, "the limit is 250,000")]
    [InlineData("demand=1..1000:1 S1=1..1000:1", 2, "1,000 x 1,000")]
    [InlineData("demand=1,000..2,000", 2, "thousands separators")]
    [InlineData("demand=1,500..2,500", 2, "thousands separators")]
    [InlineData("demand=1000..2000:20%", 2, "in one unit")]
    [InlineData("demand=20%", 2, "Write +-20%")]
    [InlineData("demand=1..5:0", 2, "step above 0")]
    [InlineData("demand=1 D=2", 2, "varied twice")]
    [InlineData("demnad=1", 2, "Did you mean demand")]
    [InlineData("fix_sequence=MR", 2, "holds a number")]
    [InlineData("demand", 2, "no values")]
    [InlineData("max_shipment=+-20%", 1, "max_shipment is not given")]
    [InlineData("hb=80%..120%", 1, "give signs")]
    public void A_sweep_that_cannot_be_read_says_why(string varied, int code, string message)
    {
        var ran = Run([
            "sweep",
            Gearbox,
            "--format",
            "csv",
            .. varied.Split(' ').SelectMany(vary => new[] { "--vary", vary }),
        ]);

        Assert.Equal(code, ran.Code);
        Expect.Says(ran.Errors, message);
    }

    [Fact]
    public void A_point_is_what_set_would_give_where_other_fields_are_percentages_of_it()
    {
        string[] item = [Catalogue, "--item", "000123", "--format", "csv"];
        var points = Run([
            "sweep",
            .. item,
            "--vary",
            "demand=9000,30000",
            "--vary",
            "new_unit_cost=60",
            "--vary",
            "hb=10%",
        ]).Csv;

        Assert.Equal(2, points.Count);
        Assert.All(points, point =>
            Expect.Close(
                Number(
                    Run([
                        "solve",
                        .. item,
                        "--set",
                        $"demand={point["demand"]}",
                        "--set",
                        "new_unit_cost=60",
                        "--set",
                        "hb=10%",
                    ]).Csv[0]["total_cost"]
                ),
                Number(point["total_cost"])
            )
        );
    }

    [Fact]
    public void A_point_without_a_plan_is_a_row_with_its_reason_in_every_format()
    {
        string[] sweep = ["sweep", Gearbox, "--vary", "production_rate=0,1000,4000", "--format"];
        using var workbook = new XLWorkbook(new MemoryStream(Run([.. sweep, "xlsx"]).Bytes));
        string[] statuses = ["invalid", "infeasible", "optimal"];

        Assert.Equal(statuses, Run([.. sweep, "csv"]).Csv.Select(row => row["status"]));
        Assert.Equal(
            statuses,
            Run([.. sweep, "json"]).Json.EnumerateArray().Select(point => point.GetProperty("status").GetString())
        );
        Assert.Equal(statuses, workbook.Worksheet(1).Column(5).CellsUsed().Skip(1).Select(cell => cell.GetText()));
        Assert.All(["table", "tsv", "html"], format =>
            Expect.Says(Run([.. sweep, format]).Output, "which is too small", "cannot keep up")
        );
        Assert.Equal(1, Run([.. sweep, "csv"]).Code);
    }

    [Theory]
    [InlineData("sweep")]
    [InlineData("compare")]
    public void A_bad_row_costs_the_others_nothing(string command)
    {
        string table = $"{Header}\nbad,x,1,1,1,1,1\n=good,{Values}";
        var ran = Pipe(table, [command, "--format", "csv"]);

        Assert.Equal((1, "invalid", "optimal"), (ran.Code, ran.Csv[0]["status"], ran.Csv[1]["status"]));
        Assert.Contains("\n'=good,", ran.Output, StringComparison.Ordinal);
        Assert.Equal("=good", Pipe(table, [command, "--format", "json"]).Json[1].GetProperty("item").GetString());
        Assert.All(["table", "html"], format =>
            Expect.Says(Pipe(table, [command, "--format", format]).Output, "row 2: demand is", "=good")
        );
    }

    [Fact]
    public void Differences_add_up_by_component_and_by_party()
    {
        var options = Run("compare", Catalogue, "--format", "csv").Csv.FindAll(row => row["cost_difference"] != "");

        Assert.True(options.Count > 500);
        Assert.All(options, row =>
        {
            double Sum(Func<string, bool> picks) =>
                row.Where(cell => cell.Key.EndsWith("_difference", StringComparison.Ordinal) && picks(cell.Key))
                    .Sum(cell => Number(cell.Value));
            Assert.Equal(
                Number(row["total_cost_difference"]),
                Sum(key => key.StartsWith("cost_", StringComparison.Ordinal) && key != "cost_difference"),
                1e-6
            );
            Assert.Equal(
                Number(row["cost_difference"]),
                Sum(key => key is "vendor_cost_difference" or "buyer_cost_difference"),
                1e-6
            );
        });
    }

    [Fact]
    public void A_saved_plan_and_a_second_scenario_are_set_beside_the_best()
    {
        using var tool = new Tool();
        string plan = tool.Save(
            "plan.json",
            """{ "cycle_time": 0.7681, "sequence": "RRRMMMM", "material_before": [4] }"""
        );
        string other = tool.Save(
            "other.json",
            File.ReadAllText(Gearbox).Replace("40%", "50%", StringComparison.Ordinal)
        );

        Expect.Says(
            Run("compare", Gearbox, "--plan", plan, "--against", other).Output,
            "The best plan saves 212.53",
            "costs 240.86 per year less. It differs in returns (800 to 1,000)"
        );
        Expect.Says(
            Run("compare", Gearbox, "--with", "returns=50%", "--only", "scenario").Output,
            "costs 240.86 per year less"
        );
        Expect.Says(
            Run("compare", Gearbox, "--set", "fix_sequence=MMMR", "--with", "demand=2000").Output,
            "Both scenarios cost the same"
        );
        Expect.Says(Run("report", Gearbox, "--plan", plan).Output, "The best plan saves 212.53");
        Expect.Says(Run("compare", Gearbox, "--with", "returns=x").Output, "In the second scenario, returns is 'x'");
    }

    [Fact]
    public void The_page_on_the_thesis_has_the_summary_that_the_command_prints()
    {
        string page = File.ReadAllText(Path.Combine(Benchmarks.Cases.Root, "docs/theory/thesis.md")),
            printed = Run("reproduce").Output;

        Assert.Contains(
            printed[printed.IndexOf("Tables 5-10,", StringComparison.Ordinal)..],
            page,
            StringComparison.Ordinal
        );
        Assert.Equal(
            8,
            Run("reproduce", "--table", "19", "--format", "json").Json.GetProperty("rows").GetArrayLength()
        );
        Assert.Equal(627, Run("reproduce", "--format", "csv").Csv.Count);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
