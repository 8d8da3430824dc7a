using System.Globalization;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>Reads a time zone that a file defines itself (RFC 5545, 3.6.5).</summary>
internal static class ZoneDefinition
{
    private static readonly string[] OffsetFormats = ["hhmm", "hhmmss", @"hh\:mm"];

    /// <summary>The zone, with the changes of its clocks up to a time. Null if it cannot be read.</summary>
    public static Zone? Read(string name, Component definition, DateTime until, ExpansionBudget budget)
    {
        List<ClockChange> changes;
        try
        {
            var observances = definition.Parts.Where(part => part.Kind is "STANDARD" or "DAYLIGHT");
            changes = [.. observances.SelectMany(part => ChangesOf(part, until, budget)).OrderBy(change => change.Utc)];
        }
        catch (BadEventException)
        {
            return null;
        }

        var times = changes.ConvertAll(change => change.Utc);
        return changes.Count == 0 ? null : new(name, OffsetAt);

        TimeSpan OffsetAt(DateTime utc)
        {
            int found = times.BinarySearch(utc);
            int latest = found >= 0 ? found : ~found - 1;
            return latest < 0 ? changes[0].Before : changes[latest].After;
        }
    }

    private static IEnumerable<ClockChange> ChangesOf(Component observance, DateTime until, ExpansionBudget budget)
    {
        var after = OffsetOf(Required(observance, "TZOFFSETTO"));
        var before = observance["TZOFFSETFROM"] is { } from ? OffsetOf(from) : after;
        var first = WrittenTime.Of(Required(observance, "DTSTART")).Clock;
        List<DateTime> clocks = [first];
        foreach (var dates in observance.All("RDATE"))
        {
            clocks.AddRange(dates.Value.Split(',').Select(value => WrittenTime.Of(dates, value).Clock));
        }

        foreach (var rule in observance.All("RRULE").Select(RepeatRule.Of))
        {
            var last = rule.Until is { } end && end.Clock < until ? end.Clock.AddDays(1) : until;
            clocks.AddRange(new Repeats(rule, first, budget).Between(first, last));
        }

        return clocks.Select(clock => new ClockChange(clock - before, before, after));
    }

    private static ContentLine Required(Component observance, string name) =>
        observance[name] ?? throw new BadEventException($"it has no {name}");

    private static TimeSpan OffsetOf(ContentLine property)
    {
        string digits = property.Value.TrimStart('+', '-');
        if (!TimeSpan.TryParseExact(digits, OffsetFormats, CultureInfo.InvariantCulture, out var offset))
        {
            throw BadEventException.Of(property, "which is no offset");
        }

        return property.Value.StartsWith('-') ? -offset : offset;
    }

    /// <summary>When the clocks change, and their offsets from UTC before and after.</summary>
    private readonly record struct ClockChange(DateTime Utc, TimeSpan Before, TimeSpan After);
}
