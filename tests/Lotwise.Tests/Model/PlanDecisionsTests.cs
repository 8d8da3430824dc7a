using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Tests.Model;

public class PlanDecisionsTests
{
    [Fact]
    public void A_plan_with_pauses_costs_the_same_after_it_is_saved_and_opened()
    {
        var scenario = Examples.ClosedLoop with { IdleTime = IdleTime.Anywhere };
        var best = Planner.Solve(scenario);
        string saved = JsonSerializer.Serialize(best.Plan!.ToDecisions());
        var opened = JsonSerializer.Deserialize<PlanDecisions>(saved)!;

        Assert.Contains(opened.Runs, run => run.Pause > 0);
        Expect.Close(best.Cost, Planner.PriceDecisions(scenario, opened).Cost);
    }

    [Fact]
    public void Decisions_that_contradict_each_other_are_invalid()
    {
        var decisions = new PlanDecisions
        {
            CycleTime = 1,
            Runs = PlanDecisions.RunsOf("RRMM"),
            MaterialOrdersPerCycle = 1,
            MaterialBefore = [9],
        };

        Assert.NotNull(decisions.Check());
        Assert.Equal(Status.Invalid, Planner.PriceDecisions(Examples.ClosedLoop, decisions).Status);
    }
}
