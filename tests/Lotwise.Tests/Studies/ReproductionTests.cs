namespace Lotwise.Tests.Studies;

public class ReproductionTests
{
    [Fact]
    public void The_thesis_reproduces_as_the_reference_cases_say()
    {
        var reproduction = Study.Reproduce();
        var printed = reproduction.Rows.Where(row => row.PrintedCost is not null).ToList();
        var knownVerdicts = KnownVerdicts();

        Assert.Equal(519, printed.Count);
        Assert.Equal(627, reproduction.Rows.Count(row => row.Optimum.Status == Status.Optimal));
        Assert.All(printed, row => Assert.Equal(knownVerdicts[row.Scenario.Item!], row.Verdict));
        Assert.All(reproduction.Claims, claim => Assert.Equal(claim.Claimed, claim.FromPrinted, precision: 2));

        // Of the 133 closed-loop optima, 129 have all remanufactured batches first.
        var remanufacturedFirst = reproduction.Claims[4];
        Assert.Equal(129, Math.Round(133 * remanufacturedFirst.Recomputed));
    }

    /// <summary>The verdict of each item in the reference cases.</summary>
    private static Dictionary<string, RowVerdict> KnownVerdicts()
    {
        Dictionary<string, RowVerdict> verdicts = [];
        foreach (string file in Directory.GetFiles(Path.Combine(Benchmarks.Cases.Root, "cases"), "published-*.csv"))
        {
            foreach (var row in new Ran(0, File.ReadAllText(file), "").Csv)
            {
                string name = row["verdict"].Replace("-", "", StringComparison.Ordinal);
                verdicts.Add(row["item"], Enum.Parse<RowVerdict>(name, ignoreCase: true));
            }
        }

        return verdicts;
    }
}
