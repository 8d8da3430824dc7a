namespace Lotwise.Files.Reading.Plants;

/// <summary>Tells from the distances between the dates of a forecast how long a period each one stands for.</summary>
internal static class DateSpacing
{
    /// <summary>The length of the periods, or null if the dates leave it open.</summary>
    /// <param name="dates">The different dates, in order.</param>
    public static PeriodLength? LengthOf(List<DateOnly> dates)
    {
        var gaps = dates.Zip(dates.Skip(1), (first, next) => next.DayNumber - first.DayNumber).ToList();
        if (gaps.Contains(DayRange.DaysInWeek) && gaps.TrueForAll(gap => gap % DayRange.DaysInWeek == 0))
        {
            return PeriodLength.Week;
        }

        var months = dates.Zip(dates.Skip(1), MonthsBetween).ToList();
        if (months.Contains(1) && (AreMonthEnds(dates) || dates.TrueForAll(date => date.Day == dates[0].Day)))
        {
            return PeriodLength.Month;
        }

        // Days may lack weekends and closures. But long steps in a row look like weeks or months that follow days.
        bool hasLongSteps = gaps.Zip(gaps.Skip(1), Math.Min).Any(gap => gap >= DayRange.DaysInWeek);
        bool hasOnlyLongSteps = gaps.Count > 0 && gaps.Min() >= DayRange.DaysInWeek;
        return hasLongSteps || hasOnlyLongSteps ? null : PeriodLength.Day;
    }

    /// <summary>Whether each date is the last of its month, and so stands for the month that it ends.</summary>
    public static bool AreMonthEnds(List<DateOnly> dates) => dates.TrueForAll(date => date.AddDays(1).Day == 1);

    private static int MonthsBetween(DateOnly first, DateOnly next) =>
        (PeriodLabel.MonthsInYear * (next.Year - first.Year)) + next.Month - first.Month;
}
