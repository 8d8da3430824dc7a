namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>Bounds the work that the repeats of one file may cause. A step is the look at one day or time.</summary>
internal sealed class ExpansionBudget(string file)
{
    /// <summary>A yearly holiday takes about 50 steps for each year, so this is ample for thousands of them.</summary>
    private const int MostSteps = 5_000_000;

    private long steps;

    /// <exception cref="UnreadableException">The budget is used up.</exception>
    public void Spend(int count = 1)
    {
        steps += count;
        if (steps > MostSteps)
        {
            throw HolidayLimits.Exceeded(file, MostSteps, "days and times to try for its repeats");
        }
    }
}
