using Lotwise.Files.Reading.Calendars;

namespace Lotwise.Files.Reading.Plants;

/// <summary>The days from a first to a last, both of which count.</summary>
internal sealed record DayRange(DateOnly First, DateOnly Last)
{
    public const int DaysInWeek = 7;
    public const int MonthsInQuarter = 3;

    public int Days => Last.DayNumber - First.DayNumber + 1;

    /// <summary>The period of some length that starts on a day.</summary>
    public static DayRange Starting(DateOnly first, PeriodLength length)
    {
        var next = length switch
        {
            PeriodLength.Day => first.AddDays(1),
            PeriodLength.Week => first.AddDays(DaysInWeek),
            PeriodLength.Month => first.AddMonths(1),
            _ => first.AddMonths(MonthsInQuarter),
        };
        return new(first, next.AddDays(-1));
    }

    /// <summary>The month of the calendar in which a day lies.</summary>
    public static DayRange MonthOf(DateOnly day) => Starting(new(day.Year, day.Month, 1), PeriodLength.Month);

    public override string ToString() =>
        First == Last ? Dates.Write(First) : $"{Dates.Write(First)}..{Dates.Write(Last)}";
}
