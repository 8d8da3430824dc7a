namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// Something that was skipped or assumed among holidays. One warning lists all entries that it holds for.
/// </summary>
/// <param name="Code">The code of the warning.</param>
/// <param name="Finding">The words before the list.</param>
/// <param name="Remedy">What to do if that is not meant, or null.</param>
internal sealed record HolidayNote(string Code, string Finding, string? Remedy = null)
{
    public static readonly HolidayNote Cancelled = new("holidays-cancelled", "what is cancelled closes nothing");

    public static readonly HolidayNote Observance = new(
        "observances-skipped",
        "observances are not days off, and are skipped",
        "If the plant closes on one, give its date too."
    );

    public static readonly HolidayNote Working = new(
        "working-days-skipped",
        "days that are marked as working days, or as no holidays, keep their usual hours"
    );

    public static readonly HolidayNote NoEvent = new(
        "calendar-entries-skipped",
        "to-dos, journals and lists of busy times close nothing"
    );

    public static readonly HolidayNote Outdated = new(
        "events-outdated",
        "events are skipped for which the file has a later version"
    );

    public static readonly HolidayNote Unreadable = new("unreadable-events", "further events cannot be used either");

    public static readonly HolidayNote NoLength = new(
        "events-without-length",
        "events that take no time close nothing",
        "Give each an end, or make it an event of the whole day."
    );

    public static readonly HolidayNote MidnightAlone = new(
        "midnight-taken-for-day",
        "events at midnight that take no time are taken to close that whole day"
    );

    public static readonly HolidayNote Tentative = new("holidays-tentative", "tentative events close the plant too");

    public static readonly HolidayNote Regional = new(
        "holidays-regional",
        "holidays of only some regions close the plant too",
        "Remove those that do not hold where it lies."
    );

    public static readonly HolidayNote PartOfDay = new(
        "part-of-day-closes-all",
        "the whole day is closed, although the words speak of a part of it",
        "To close only some hours, give the start and the end a time."
    );

    public static readonly HolidayNote UnknownZone = new(
        "unknown-time-zone",
        "times are taken as they stand where their zone is not known",
        "Use a name such as Europe/Berlin."
    );

    public static readonly HolidayNote EndAtMidnight = new(
        "holiday-ends-at-midnight",
        "a holiday that ends at 00:00 leaves the day open that begins then",
        "To close that day too, write its date without a time."
    );

    public static readonly HolidayNote LastDayCounts = new(
        "holiday-end-counts",
        "the day on which a holiday ends is closed too",
        "If the plant works again on that day, call the column 'end (exclusive)'."
    );

    public static readonly HolidayNote RepeatNotFollowed = new(
        "holiday-repeat-not-followed",
        "a holiday that is marked as recurring closes only the date that it gives",
        "Give each of its dates a row, or use an iCalendar file."
    );

    public static readonly HolidayNote AboveHeader = new("dates-above-header", "dates above the header close nothing");

    public static readonly HolidayNote UnusedColumn = new(
        "columns-not-used",
        "the rows close all lines, whatever these columns say",
        "Keep only the rows that close the plant. A line's own holidays belong in the table of lines."
    );
}
