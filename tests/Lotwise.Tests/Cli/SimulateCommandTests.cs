namespace Lotwise.Tests.Cli;

public class SimulateCommandTests
{
    [Fact]
    public void The_same_spread_and_seed_give_the_same_figures() =>
        Assert.Equal(FillRate("--set", "demand_sd=10%"), FillRate("--set", "demand_sd=200"));

    [Fact]
    public void Another_seed_gives_other_figures() =>
        Assert.NotEqual(FillRate("--set", "demand_sd=200"), FillRate("--set", "demand_sd=200", "--seed", "2"));

    [Fact]
    public void A_weekly_spread_grows_with_the_root_of_the_weeks_in_a_year()
    {
        var scenario = Tool.ReadAll($"{Tool.Header},demand_sd\nA,{Tool.Values},20/week")[0];

        Expect.Close(20 * Math.Sqrt(365 / 7.0), scenario.DemandSd ?? 0);
    }

    [Fact]
    public void Too_few_cycles_are_refused() =>
        Expect.Says(Tool.Run("simulate", Tool.Example("gearbox.json"), "--cycles", "5").Errors, "--cycles is '5'");

    private static double FillRate(params string[] more)
    {
        string[] options = ["--set", "fill_rate=98%", "--cycles", "2000", "--format", "json"];
        var run = Tool.Run(["simulate", Tool.Example("gearbox.json"), .. options, .. more]);
        return run.Json.GetProperty("fill_rate").GetDouble();
    }
}
