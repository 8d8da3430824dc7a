using System.Globalization;
using Lotwise.Benchmarks;

namespace Lotwise.Tests.Planning;

/// <summary>The results for published examples and for the files of cases, against their known costs.</summary>
public class ReferenceCaseTests
{
    /// <summary>The share within which a cost must match the one in a file of cases.</summary>
    private const double Tolerance = 1e-8;

    [Fact]
    public void Alkhatib_forward_example()
    {
        var result = Planner.Solve(Examples.Forward with { NewUnitCost = 10 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal("MM", result.Sequence);
        Assert.Equal(MaterialPolicy.OneToOne, result.MaterialPolicy);
        Assert.Equal(0.35541, result.CycleTime, precision: 5);
        Assert.Equal(3376.3886, result.Cost, precision: 4);
        Assert.Equal(23376.39, result.TotalCost, precision: 2);
    }

    [Fact]
    public void Alkhatib_closed_loop_example()
    {
        const double FixedCostPerCycle = 1350;
        const double HoldingAtCycleOfOne = 2020;

        var result = Planner.Solve(Examples.ClosedLoop with { NewUnitCost = 10, RemanufacturedUnitCost = 5 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal("RRRRMMM", result.Sequence);
        Assert.Equal(0, result.Gap);
        Assert.Equal([5], result.MaterialBefore);
        Assert.Equal(0.817506, result.CycleTime, precision: 6);
        Expect.Close(2 * Math.Sqrt(FixedCostPerCycle * HoldingAtCycleOfOne), result.Cost);
        Assert.Equal(19302.73, result.TotalCost, precision: 2);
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

            double lowestPossibleCost = row.KnownIsOptimal ? row.KnownCost : 0;
            Assert.Equal(Status.Optimal, result.Status);
            Expect.AtMost(row.KnownCost, result.Cost, Tolerance);
            Expect.AtMost(result.Cost, lowestPossibleCost, Tolerance);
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

        Assert.Equal(count, cases.Count);
        Assert.Equal(proven, results.Count(result => result.Status == Status.Optimal));
        Assert.All(results, (result, index) => Expect.AtMost(cases[index].KnownCost, result.TotalCost, Tolerance));
        Assert.All(results, result => Assert.InRange(result.Gap, 0, 0.03));
    }

    [Fact]
    public void Printed_plans_cost_what_the_model_says()
    {
        var printed = Cases.Read("published-closed-loop").Where(row => row.Columns["printed_plan_cost"] != "").ToList();

        Assert.Equal(132, printed.Count);
        Assert.All(printed, row =>
        {
            string[] arrivals = row.Columns["printed_material_before"].Split(' ');
            var printedPlan = row.Scenario with
            {
                FixSequence = row.Columns["printed_sequence"],
                FixMaterialBefore = [.. arrivals.Select(batch => (int)Number(batch))],
                FixCyclesPerMaterialOrder = (int)Number(row.Columns["printed_u"]),
            };

            var result = Planner.Solve(printedPlan);

            Expect.Close(Number(row.Columns["printed_plan_cost"]), result.Cost, Tolerance);
        });
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
