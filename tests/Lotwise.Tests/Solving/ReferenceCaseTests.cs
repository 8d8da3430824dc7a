using Lotwise.Benchmarks;

namespace Lotwise.Tests.Solving;

public class ReferenceCaseTests
{
    [Fact]
    public void Alkhatib_forward_example()
    {
        var result = Planner.Solve(Examples.Forward with { NewUnitCost = 10 });

        Assert.Equal(
            (Status.Optimal, "MM", MaterialPolicy.OneToOne),
            (result.Status, result.Sequence, result.MaterialPolicy)
        );
        Assert.Equal(0.35541, result.CycleTime, 5);
        Assert.Equal(3376.3886, result.Cost, 4);
        Assert.Equal(23376.39, result.TotalCost, 2);
    }

    [Fact]
    public void Alkhatib_closed_loop_example()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { NewUnitCost = 10, RemanufacturedUnitCost = 5 });

        Assert.Equal((Status.Optimal, "RRRRMMM", 0), (result.Status, result.Sequence, result.Gap));
        Assert.Equal([5], result.MaterialBefore);
        Assert.Equal(0.817506, result.CycleTime, 6);
        Expect.Close(2 * Math.Sqrt(1350 * 2020), result.Cost);
        Assert.Equal(19302.73, result.TotalCost, 2);
        Assert.Equal(result.TotalCost, result.LowerBound);
    }

    [Theory]
    [InlineData("published-forward", 212)]
    [InlineData("published-two-stage", 108)]
    [InlineData("published-batch-counts", 66)]
    [InlineData("published-closed-loop", 133)]
    [InlineData("outside", 2)]
    [InlineData("generated-forward", 200)]
    [InlineData("generated-closed-loop", 600)]
    public void Every_row_is_proven_and_matches_or_beats_its_known_cost(string file, int rows)
    {
        var cases = Cases.Read(file);

        Assert.Equal(rows, cases.Count);
        Assert.All(cases, row =>
        {
            var result = Planner.Solve(row.Scenario);
            Assert.Equal(Status.Optimal, result.Status);
            Expect.AtMost(row.KnownCost, result.Cost, 1e-8);
            Expect.AtMost(result.Cost, row.KnownIsOptimal ? row.KnownCost : 0, 1e-8);
        });
    }

    [Theory]
    [InlineData("pauses", 16, 16)]
    [InlineData("buyers", 5, 4)]
    [InlineData("disposal", 5, 4)]
    public void Every_extension_matches_or_beats_its_known_cost(string topic, int count, int proven)
    {
        var cases = Cases.Extensions(topic);
        var results = cases.ConvertAll(row => Planner.Solve(row.Scenario));

        Assert.Equal((count, proven), (cases.Count, results.Count(result => result.Status == Status.Optimal)));
        Assert.All(cases.Zip(results), pair => Expect.AtMost(pair.First.KnownCost, pair.Second.TotalCost, 1e-8));
        Assert.All(results, result => Assert.InRange(result.Gap, 0, 0.03));
    }

    [Fact]
    public void Printed_plans_cost_what_the_model_says()
    {
        var printed = Cases.Read("published-closed-loop").Where(row => row.Columns["printed_plan_cost"] != "").ToList();

        Assert.Equal(132, printed.Count);
        Assert.All(printed, row =>
        {
            var result = Planner.Solve(
                row.Scenario with
                {
                    FixSequence = row.Columns["printed_sequence"],
                    FixMaterialBefore =
                    [
                        .. row.Columns["printed_material_before"].Split(' ').Select(batch => (int)Number(batch)),
                    ],
                    FixCyclesPerMaterialOrder = (int)Number(row.Columns["printed_u"]),
                }
            );
            Expect.Close(Number(row.Columns["printed_plan_cost"]), result.Cost, 1e-8);
        });

        static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
    }
}
