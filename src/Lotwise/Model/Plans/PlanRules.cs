namespace Lotwise.Model;

/// <summary>
/// The rules of <see cref="PlanDecisions.Check"/> that a reader of saved plans needs before it has all the decisions.
/// </summary>
public static class PlanRules
{
    /// <summary>Refuses a cycle time that is not a finite number above 0; null if it is one.</summary>
    public static Diagnostic? CheckCycleTime(double cycleTime)
    {
        if (double.IsFinite(cycleTime) && cycleTime > 0)
        {
            return null;
        }

        return Inconsistent($"cycle_time must be above 0.");
    }

    /// <summary>Refuses a number of batches that neither a run nor a whole cycle can have; null otherwise.</summary>
    public static Diagnostic? CheckBatches(long batches) =>
        batches is >= 1 and <= 2 * SizeLimits.Count ? null : InvalidBatches();

    internal static Diagnostic InvalidBatches() =>
        Inconsistent($"it must have from 1 to {Words.Count(SizeLimits.Count)} batches of a kind.");

    internal static Diagnostic Inconsistent(Phrase problem) => new("inconsistent-plan", problem);
}
