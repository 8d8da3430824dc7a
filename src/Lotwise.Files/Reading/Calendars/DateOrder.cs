namespace Lotwise.Files.Reading.Calendars;

/// <summary>Which comes first in a date such as 3/4/2027.</summary>
internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
}
