using Lotwise.Tests.Web;

namespace Lotwise.Tests.Cli;

/// <summary>A plan that is called proven says what the proof covers, and what pauses would save.</summary>
public sealed class ProofWordingTests
{
    private const string Saving = "Pauses between runs would save";

    private static readonly string Gearbox = Tool.Example("gearbox.json");

    [Fact]
    public void The_advice_names_the_saving_that_a_comparison_finds()
    {
        const string Amount = "112.90 per year (3.42%)";

        Expect.Says(Tool.Run("compare", Gearbox, "--only", "pauses").Output, Amount);
        Expect.Says(Advice(), "proven optimal without pauses", "no plan without pauses is cheaper", Saving, Amount);
    }

    [Fact]
    public void Following_the_advice_gives_its_saving()
    {
        Expect.Says(Advice(), "at least 112.90", "set idle_time to anywhere.");

        Expect.Says(Advice("--set", "idle_time=anywhere"), "3,189.83 per year");
    }

    [Fact]
    public void A_given_plan_with_pauses_is_not_called_one_without()
    {
        using var tool = new Tool();
        string saved = tool.Save("plan.json", "");
        Tool.Run("solve", Gearbox, "--set", "idle_time=anywhere", "-o", saved);

        Expect.Says(Advice("--plan", saved), "with the given plan, proven no dearer than any plan without pauses");
    }

    [Theory]
    [InlineData("idle_time=end", "proven optimal without pauses")]
    [InlineData("idle_time=anywhere", "proven optimal for up to 6 runs")]
    [InlineData("returns=0", "That covers the plans that have equal batches of each kind.")]
    public void Pauses_are_not_advised_where_they_are_settled_or_save_nothing(string setting, string coverage)
    {
        string advice = Advice("--set", setting);

        Expect.Says(advice, coverage);
        Assert.DoesNotContain(Saving, advice, StringComparison.Ordinal);
    }

    [Fact]
    public void A_proof_under_fixed_decisions_names_them_and_the_pauses() =>
        Expect.Says(
            Advice("--set", "fix_new_batches=2"),
            "proven optimal without pauses, given the fixed decisions",
            "the fixed decisions, none without pauses is cheaper"
        );

    [Fact]
    public void A_list_says_what_its_proofs_cover_and_searches_no_pauses()
    {
        string list = RunningServer.ListOf(RunningServer.Gearbox, 2);

        Expect.Says(Tool.Solve(list).Output.ReplaceLineEndings(" "), "pauses only if idle_time allows them");
        Assert.DoesNotContain(Saving, Tool.Solve(list, "--explain").Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_report_and_the_app_say_the_same()
    {
        using var server = new RunningServer();

        string report = Tool.Run("report", Gearbox, "--work-limit", "30000").Output;
        string app = await server.Client.GetStringAsync("");

        Expect.Says(report, "proven optimal without pauses", Saving);
        Expect.Says(app, "proven optimal without pauses", Saving);
    }

    private static string Advice(params string[] args) =>
        Tool.Run(["solve", Gearbox, .. args]).Output.ReplaceLineEndings(" ");
}
