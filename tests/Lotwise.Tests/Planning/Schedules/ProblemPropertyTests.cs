namespace Lotwise.Tests.Planning.Schedules;

/// <summary>What holds for the problems of any plant.</summary>
public sealed class ProblemPropertyTests
{
    [Fact]
    public void Every_shortage_belongs_to_a_problem_and_every_problem_lies_within_the_horizon() =>
        Seeds.Check(20, ExplainsShortages);

    internal static bool ExplainsShortages(Draw draw)
    {
        var plant = PlantCase.Random(draw).Schedule();

        var first = plant.Start.ToDateTime(TimeOnly.MinValue);
        var end = plant.Until.AddDays(1).ToDateTime(TimeOnly.MinValue);
        Assert.All(plant.Problems, problem => Assert.InRange(problem.Start, first, end));
        Assert.All(plant.Problems, problem => Assert.True(problem.Quantity > 0 && problem.End >= problem.Start));
        foreach (var item in plant.Items)
        {
            Assert.All(item.Shortages, shortage => Assert.Contains(item.Problems, each => Covers(each, shortage)));
        }

        return plant.Items.Any(item => item.IsScheduled);
    }

    private static bool Covers(ScheduleProblem problem, ScheduledEvent shortage) =>
        problem.Kind == ProblemKind.Shortage
        && problem.Buyer == shortage.Buyer
        && problem.Start <= shortage.Start
        && problem.End >= shortage.End
        && problem.Quantity >= shortage.Quantity;
}
