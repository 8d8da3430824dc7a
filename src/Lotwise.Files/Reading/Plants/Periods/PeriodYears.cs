namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Finds the years of weeks and months that name none. Each is the first such period after the one before.
/// </summary>
internal static class PeriodYears
{
    /// <summary>Periods that would begin within this many days are the coming ones, not those of a year ago.</summary>
    private const int DaysToComingYear = 42;

    /// <summary>The days of each label, or null for one that its year does not have.</summary>
    /// <param name="labels">The labels, in the order in which they stand.</param>
    /// <param name="start">The first day of the schedule.</param>
    public static List<DayRange?> Place(List<PeriodLabel> labels, DateOnly start)
    {
        if (labels is not [{ Year: null } first, ..])
        {
            return Follow(labels, start.Year);
        }

        // The first period is the latest that has begun or is about to. If all are then over, next year's are meant.
        int year = start.Year + 1;
        var soon = start.AddDays(DaysToComingYear);
        while (year >= start.Year && !(first.In(year)?.First <= soon))
        {
            year--;
        }

        var ranges = Follow(labels, year);
        return ranges.Exists(range => range?.Last >= start) ? ranges : Follow(labels, year + 1);
    }

    private static List<DayRange?> Follow(List<PeriodLabel> labels, int firstYear)
    {
        List<DayRange?> ranges = [];
        int year = firstYear;
        DayRange? before = null;
        foreach (var label in labels)
        {
            year = label.Year ?? year;
            if (label.Year is null && label.In(year)?.Last < before?.First)
            {
                year++;
            }

            ranges.Add(label.In(year));
            before = ranges[^1] ?? before;
        }

        return ranges;
    }
}
