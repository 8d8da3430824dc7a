using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Looks for the marks that a mix of units leaves on a plan, where no single field shows it.</summary>
internal static class PlanUnitCheck
{
    private const double DaysPerYear = 365;
    private const double HoursPerDay = 24;

    // A best cycle outside this range points to rates and costs in different units of time.
    private const double ShortestCycleDays = 0.5;
    public const double LongestCycleDays = 5 * DaysPerYear;

    /// <summary>
    /// A line that is this many times as fast as it needs to be suggests weeks mixed with years. A ratio of 12, from
    /// months, cannot be told from an ordinary one.
    /// </summary>
    private const double SuspectSpeedRatio = 50;

    /// <summary>The first mark that is found, or null.</summary>
    public static Diagnostic? Warning(Scenario scenario, Result result)
    {
        var oddity = OfCycle(scenario, result) ?? OfBatches(result) ?? OfLine(scenario, result);
        return oddity?.WithRemedy(
            $"Check that demand, the rates and the holding costs are all per {scenario.TimeUnit.Word()}."
        );
    }

    private static Diagnostic? OfCycle(Scenario scenario, Result result)
    {
        double days = result.CycleTime * scenario.TimeUnit.Days();
        if (days > LongestCycleDays)
        {
            Phrase problem = $"The cycle lasts {Words.Rounded(days / DaysPerYear, 3)} years.";
            return new Diagnostic("suspect-long-cycle", problem).WithValue("days", days);
        }

        if (days < ShortestCycleDays)
        {
            Phrase problem = $"The cycle lasts {Words.Rounded(days * HoursPerDay, 3)} hours.";
            return new Diagnostic("suspect-short-cycle", problem).WithValue("days", days);
        }

        return null;
    }

    private static Diagnostic? OfBatches(Result result)
    {
        // A kind that the plan does not make has a batch size of 0.
        double newSize = result.NewBatchSize > 0 ? result.NewBatchSize : double.PositiveInfinity;
        double otherSize = result.RemanufacturedBatchSize > 0 ? result.RemanufacturedBatchSize : newSize;
        double smallest = Math.Min(newSize, otherSize);
        if (smallest >= 1)
        {
            return null;
        }

        Phrase problem = $"A batch is {Words.Rounded(smallest, 3)} of a unit.";
        return new Diagnostic("suspect-small-batch", problem).WithValue("batch_size", smallest);
    }

    private static Diagnostic? OfLine(Scenario scenario, Result result)
    {
        // A line that has a name is shared with other items, each of which may need little of its time.
        bool isSuspect = result.LineUtilisation < 1 / SuspectSpeedRatio && scenario.Line is null;
        if (!isSuspect)
        {
            return null;
        }

        Phrase problem = $"The line works only {Words.Percent(result.LineUtilisation)} of the time.";
        return new Diagnostic("suspect-idle-line", problem).WithValue("line_utilisation", result.LineUtilisation);
    }
}
