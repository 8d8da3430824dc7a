namespace Lotwise.Planning.Schedules;

/// <summary>The work that a line must have done by some time.</summary>
/// <param name="Time">The calendar minute.</param>
/// <param name="Needed">The minutes of work that are due by then.</param>
/// <param name="Worked">The minutes for which the line has been open.</param>
internal sealed record WorkDue(long Time, double Needed, double Worked)
{
    public double Lacking => Needed - Worked;
}
