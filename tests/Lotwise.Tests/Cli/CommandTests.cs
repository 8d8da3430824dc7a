using System.Globalization;
using System.Text;
using Lotwise.Benchmarks;
using Lotwise.Cli;
using Lotwise.Cli.Output;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Many_items_get_a_line_each_and_a_summary() =>
        Expect.Says(
            Run("solve", Example("catalogue.csv")).Output,
            "000123 optimal",
            "Held by max_buyer_stock",
            "14 items: 14 proven optimal",
            "Load by line: Assembly A"
        );

    [Fact]
    public void An_unproven_plan_says_so() =>
        Expect.Says(
            Run("solve", Example("gearbox.json"), "--work-limit", "1").Output,
            "feasible",
            "Not proven optimal",
            "a gap of",
            "work limit"
        );

    [Fact]
    public void Explain_tells_the_search_the_bounds_and_the_alternatives()
    {
        Expect.Says(
            Run("solve", Example("gearbox.json"), "--explain").Output,
            "2 runs, new first",
            "tail bound",
            "RRRMM 1/cycle 0.6956 3,306.46 3.73"
        );
        var json = Run("solve", Example("gearbox.json"), "--explain", "--format", "json")
            .Json.GetProperty("explanation");
        Assert.Equal(3.73, json.GetProperty("alternatives")[0].GetProperty("extra_cost").GetDouble(), 2);
    }

    [Fact]
    public void A_given_plan_is_called_so_and_must_keep_to_the_fixed_decisions()
    {
        string plan = tool.Save(
            "plan.json",
            """{ "cycle_time": 0.75, "sequence": "RRRMMMM", "material_before": [4] }"""
        );
        string[] command = ["solve", Example("gearbox.json"), "--plan", plan];

        Expect.Says(
            Run(command).Output,
            "3,516.25 per year with the given plan, feasible",
            "Solving afresh saves 213.52 per year"
        );
        Expect.Says(
            Run([
                .. command,
                "--set",
                "fix_sequence=3R 4M",
                "--set",
                "fix_cycle_time=0.75",
                "--set",
                "fix_material_before=4",
            ]).Output,
            "proven optimal"
        );
        Expect.Says(
            Run([.. command, "--set", "fix_sequence=RM"]).Output,
            "no plan (invalid)",
            "does not keep to fix_sequence"
        );
        Expect.Says(Run([.. command, "-o", plan]).Errors, "would replace an input");
        Expect.Says(
            Run(
                "solve",
                Example("gearbox.json"),
                "--plan",
                tool.Save("slip.json", """{ "cycles_per_order": 3 }""")
            ).Errors,
            "'cycles_per_order' is no part"
        );
    }

    [Theory]
    [InlineData("returns=0.4", "read as 0.4 units per year. For a share of demand, write 40%.")]
    [InlineData("demand=abc", "--set demand is 'abc'")]
    [InlineData("hb=20%", "a percentage of new_unit_cost, which is not given")]
    [InlineData("fix_sequence=3R 4", "not understood")]
    [InlineData("fix_sequence=99999999999M", "not understood")]
    public void A_doubtful_setting_is_pointed_out(string setting, string message) =>
        Expect.Says(Run("solve", Example("gearbox.json"), "--set", setting).Output, message);

    [Fact]
    public void Set_alone_makes_a_scenario_and_overrides_a_file()
    {
        var alone = Run(
            "solve",
            "--set",
            "D=1000",
            "--set",
            "P=3200",
            "--set",
            "S1=400",
            "--set",
            "Ob=25",
            "--set",
            "hv=4",
            "--set",
            "hb=5",
            "--format",
            "json"
        );
        var over = Solve($"{Header}\na,1,3200,400,25,4,5", "--set", "demand=1000", "--set", "currency=EUR");

        Expect.Close(Cost, alone.Json.GetProperty("cost").GetDouble());
        Expect.Says(over.Output, "2,034.85 EUR per year");
    }

    [Theory]
    [InlineData("slove", "slove")]
    [InlineData("solve nowhere.csv", "There is no file 'nowhere.csv'")]
    [InlineData("solve --explian", "--explian is not an option")]
    [InlineData("solve --set demnad=5", "Did you mean demand?")]
    [InlineData("solve --set demand", "field=value")]
    [InlineData("solve --set D=1 --format xml", "table, json, csv, tsv or xlsx")]
    [InlineData("solve --set D=1 --threads 0", "--threads is '0'")]
    [InlineData("solve --set D=1 --work-limit lots", "--work-limit is 'lots'")]
    [InlineData("solve --set D=1 --explain --format csv", "--explain")]
    [InlineData("solve --set D=1 -o no/such/folder.csv", "folder does not exist")]
    [InlineData("solve --set D=1 -o plans.ods", "writes no .ods files")]
    public void A_command_that_cannot_be_read_exits_with_2(string command, string problem)
    {
        var ran = Run(command.Split(' '));

        Assert.Equal((2, ""), (ran.Code, ran.Output));
        Expect.Says(ran.Errors, problem);
    }

    [Fact]
    public void Help_lists_the_fields_and_the_true_default()
    {
        var ran = Run("solve", "--help");

        Assert.Equal(0, ran.Code);
        Expect.Says(
            ran.Output,
            "returns_holding_cost hr",
            new SolveOptions().WorkLimit.ToString(CultureInfo.InvariantCulture)
        );
    }

    [Fact]
    public void Output_is_the_same_on_any_number_of_threads_and_in_any_locale()
    {
        string[] command = ["solve", Cases.PathOf("generated-closed-loop"), "--work-limit", "5000", "--format"];
        var before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "~");
        foreach (string format in new[] { "csv", "json", "table" })
        {
            var single = Run([.. command, format, "--threads", "1"]);
            CultureInfo.CurrentCulture = odd;
            var several = Run([.. command, format, "--threads", "7"]);
            CultureInfo.CurrentCulture = before;
            Assert.Equal(single, several);
        }
    }

    [Fact]
    public void An_output_file_is_replaced_whole_or_not_at_all()
    {
        string target = tool.Save("plans.csv", "old");
        string broken =
            $"{Header}\n{string.Concat(Enumerable.Repeat($"a,{Values}\n", 3000))}\"{new string('x', 5_000_000)}";

        Assert.Equal(2, Solve(broken, "-o", target).Code);
        Assert.Equal(
            130,
            Pipe(Encoding.UTF8.GetBytes($"{Header}\na,{Values}"), ["solve", "-o", target], new(canceled: true)).Code
        );
        Assert.Equal("old", File.ReadAllText(target));
        Assert.Equal(2, Run("solve", target, "-o", target).Code);

        Assert.Equal(new(0, "", ""), Solve($"{Header}\na,{Values}", "-o", target));
        Assert.StartsWith($"{Header},status", File.ReadAllText(target), StringComparison.Ordinal);
        Assert.Single(tool.Folder.GetFiles());
    }

    [Fact]
    public void Text_cannot_steer_the_terminal()
    {
        var ran = Solve($"{Header}\n\u001B[2Ja,{Values}\nb,\u001B[31m,1,1,1,1,1");

        Expect.Says(ran.Output, "[2Ja");
        Assert.DoesNotContain('\u001B', ran.Output + ran.Errors);
    }

    [Theory]
    [InlineData(true, "[###############               ]  50%  500 items done")]
    [InlineData(false, "")]
    public void A_long_run_shows_its_progress_on_a_terminal_only(bool isTerminal, string shown)
    {
        using var errors = new MemoryStream();
        var progress = new ProgressBar(
            new(() => Stream.Null, () => Stream.Null, () => errors, ErrorIsShown: isTerminal)
        );
        Thread.Sleep(400);
        progress.Advance(500, 1000, () => { });
        progress.Dispose();

        Assert.Equal(
            isTerminal ? $"{shown}\r{new string(' ', shown.Length)}\r" : "",
            Encoding.UTF8.GetString(errors.ToArray())
        );
    }

    [Fact]
    public void The_pipeline_keeps_the_order_and_reads_only_a_little_ahead()
    {
        int read = 0,
            delivered = 0,
            furthest = 0;
        var items = Enumerable.Range(0, 200_000).Select(item => read = item);
        new Pipeline<int, List<int>>(
            items,
            (item, _, piece, _) =>
            {
                Thread.Sleep(item == 1000 ? 200 : 0);
                piece.Add(item);
            },
            piece =>
            {
                Assert.Equal(Enumerable.Range(delivered, piece.Count), piece);
                (delivered, furthest) = (delivered + piece.Count, Math.Max(furthest, read - delivered));
                piece.Clear();
            }
        ).Run(3, default);

        Assert.Equal(200_000, delivered);
        Assert.InRange(furthest, 1, 20_000);
    }
}
