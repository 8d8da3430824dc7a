using System.Globalization;
using System.Text;
using Lotwise.Benchmarks;
using Lotwise.Cli.Output;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>What <c>lotwise solve</c> prints and writes, and how it treats its options.</summary>
public sealed class CommandTests : IDisposable
{
    private const int Unreadable = 2;
    private const int Interrupted = 130;

    private const string GivenPlan = """{ "cycle_time": 0.75, "sequence": "RRRMMMM", "material_before": [4] }""";

    private static readonly string Gearbox = Example("gearbox.json");

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Many_items_get_a_line_each_and_a_summary()
    {
        var ran = Run("solve", Example("catalogue.csv"));

        Expect.Says(ran.Output, "000123 optimal", "Held by max_buyer_stock");
        Expect.Says(ran.Output, "14 items: 14 proven optimal", "Load by line: Assembly A");
    }

    [Fact]
    public void A_file_that_is_flushed_on_the_way_holds_what_the_screen_gets()
    {
        string table = tool.Save("items.csv", TableOf(120_000));
        string output = tool.Save("plans.csv", "");

        Run("solve", table, "-o", output);

        Assert.True(new FileInfo(output).Length > EarlyFlush.BytesPerFlush);
        Assert.Equal(Run("solve", table, "--format", "csv").Output, File.ReadAllText(output));
    }

    [Fact]
    public void An_unproven_plan_says_so()
    {
        var ran = Run("solve", Gearbox, "--work-limit", "1");

        Expect.Says(ran.Output, "feasible", "Not proven optimal", "a gap of", "work limit");
    }

    [Fact]
    public void Explain_tells_the_search_the_bounds_and_the_alternatives()
    {
        string text = Run("solve", Gearbox, "--explain").Output;
        var json = Run("solve", Gearbox, "--explain", "--format", "json").Json;
        var nearest = json.GetProperty("explanation").GetProperty("alternatives")[0];

        Expect.Says(text, "2 runs, new first", "tail bound", "RRRMM 1/cycle 0.6956 3,306.46 3.73");
        Assert.Equal(3.73, nearest.GetProperty("extra_cost").GetDouble(), precision: 2);
    }

    [Fact]
    public void A_given_plan_is_called_so()
    {
        var ran = Price(GivenPlan);

        Expect.Says(ran.Output, "3,516.25 per year with the given plan, feasible");
        Expect.Says(ran.Output, "Solving afresh saves 213.52 per year");
    }

    [Fact]
    public void A_given_plan_is_optimal_if_all_its_decisions_are_fixed()
    {
        var ran = Price(GivenPlan, Set("fix_sequence=3R 4M", "fix_cycle_time=0.75", "fix_material_before=4"));

        Expect.Says(ran.Output, "proven optimal");
    }

    [Fact]
    public void A_given_plan_must_keep_to_the_fixed_decisions()
    {
        var ran = Price(GivenPlan, Set("fix_sequence=RM"));

        Expect.Says(ran.Output, "no plan (invalid)", "does not keep to fix_sequence");
    }

    [Fact]
    public void A_given_plan_is_not_replaced_by_the_output()
    {
        string plan = tool.Save("plan.json", GivenPlan);

        var ran = Run("solve", Gearbox, "--plan", plan, "-o", plan);

        Expect.Says(ran.Errors, "would replace an input");
    }

    [Fact]
    public void A_misspelt_key_in_a_given_plan_is_pointed_out()
    {
        var ran = Price("""{ "cycles_per_order": 3 }""");

        Expect.Says(ran.Errors, "'cycles_per_order' is no part");
    }

    [Theory]
    [InlineData("returns=0.4", "read as 0.4 units per year. For a share of demand, write 40%.")]
    [InlineData("demand=abc", "--set demand is 'abc'")]
    [InlineData("hb=20%", "a percentage of new_unit_cost, which is not given")]
    [InlineData("fix_sequence=3R 4", "not understood")]
    [InlineData("fix_sequence=99999999999M", "not understood")]
    public void A_suspect_setting_is_pointed_out(string setting, string message) =>
        Expect.Says(Run("solve", Gearbox, "--set", setting).Output, message);

    [Fact]
    public void Set_alone_makes_a_scenario()
    {
        string[] settings = Set("D=1000", "P=3200", "S1=400", "Ob=25", "hv=4", "hb=5");

        var ran = Run(["solve", .. settings, "--format", "json"]);

        Expect.Close(Cost, ran.Json.GetProperty("cost").GetDouble());
    }

    [Fact]
    public void Set_overrides_a_file()
    {
        var ran = Solve($"{Header}\na,1,3200,400,25,4,5", Set("demand=1000", "currency=EUR"));

        Expect.Says(ran.Output, "2,034.85 EUR per year");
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

        Assert.Equal(Unreadable, ran.Code);
        Assert.Equal("", ran.Output);
        Expect.Says(ran.Errors, problem);
    }

    [Fact]
    public void Help_lists_the_fields_and_the_true_default()
    {
        string defaultWorkLimit = new SolveOptions().WorkLimit.ToString(CultureInfo.InvariantCulture);

        var ran = Run("solve", "--help");

        Assert.Equal(0, ran.Code);
        Expect.Says(ran.Output, "returns_holding_cost hr", defaultWorkLimit);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("table")]
    public void Output_is_the_same_on_any_number_of_threads_and_in_any_locale(string format)
    {
        string[] command = ["solve", Cases.PathOf("generated-closed-loop"), "--work-limit", "5000", "--format", format];

        var onOneThread = Run([.. command, "--threads", "1"]);
        var onSeveral = RunInOddLocale([.. command, "--threads", "7"]);

        Assert.Equal(onOneThread, onSeveral);
    }

    [Fact]
    public void An_output_file_is_replaced_whole_or_not_at_all()
    {
        string target = tool.Save("plans.csv", "old");
        string good = $"{Header}\na,{Values}";

        // The quote that is never closed comes so late that many results have been written by then.
        string broken = $"{TableOf(3000)}\"{new string('x', 5_000_000)}";
        var failed = Solve(broken, "-o", target);
        var cancelled = Pipe(Encoding.UTF8.GetBytes(good), ["solve", "-o", target], new(canceled: true));

        Assert.Equal(Unreadable, failed.Code);
        Assert.Equal(Interrupted, cancelled.Code);
        Assert.Equal("old", File.ReadAllText(target));
        Assert.Equal(Unreadable, Run("solve", target, "-o", target).Code);

        var succeeded = Solve(good, "-o", target);

        Assert.Equal(new(Code: 0, Output: "", Errors: ""), succeeded);
        Assert.StartsWith($"{Header},status", File.ReadAllText(target), StringComparison.Ordinal);
        Assert.Single(tool.Folder.GetFiles());
    }

    [Fact]
    public void Text_cannot_steer_the_terminal()
    {
        const string ClearScreen = "\e[2J";
        const string TurnRed = "\e[31m";

        var ran = Solve($"{Header}\n{ClearScreen}a,{Values}\nb,{TurnRed},1,1,1,1,1");

        Expect.Says(ran.Output, "[2Ja");
        Assert.DoesNotContain('\e', ran.Output + ran.Errors);
    }

    /// <summary>The arguments that give each setting with <c>--set</c>.</summary>
    private static string[] Set(params string[] settings) =>
        [.. settings.SelectMany(setting => new[] { "--set", setting })];

    /// <summary>Runs a command in a locale where every sign within a number differs from the usual one.</summary>
    private static Ran RunInOddLocale(string[] args)
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NumberGroupSeparator = ".";
        odd.NumberFormat.NegativeSign = "~";

        var usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            return Run(args);
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    /// <summary>Prices a plan for the gearbox.</summary>
    private Ran Price(string plan, params string[] args) =>
        Run(["solve", Gearbox, "--plan", tool.Save("plan.json", plan), .. args]);
}
