namespace Lotwise.Files.Reading.Calendars;

/// <summary>What a column of a table of holidays says.</summary>
internal enum HolidayColumn
{
    /// <summary>Anything else, such as a name.</summary>
    Other,
    Date,
    Start,
    End,
    StartTime,
    EndTime,

    /// <summary>The hours that are closed, or their number.</summary>
    Hours,

    /// <summary>The hours that are still worked.</summary>
    OpenHours,

    /// <summary>A number of days.</summary>
    Length,
    IsAllDay,
    IsHalfDay,
    IsWorking,
    IsClosed,
    IsCancelled,

    /// <summary>Whether or how often the holiday comes again.</summary>
    Repeats,

    /// <summary>A word for the kind of day, such as "working day" or "observance".</summary>
    Kind,

    /// <summary>Where the holiday holds, such as a line or a region.</summary>
    Place,
}
