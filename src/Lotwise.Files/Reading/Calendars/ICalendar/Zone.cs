using NodaTime;
using NodaTime.TimeZones;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>A time zone. None comes from the machine, so a file is read in the same way everywhere.</summary>
/// <param name="name">What to call it in messages.</param>
/// <param name="offsetAt">How far its clocks are ahead of UTC, at a time in UTC.</param>
internal sealed class Zone(string name, Func<DateTime, TimeSpan> offsetAt)
{
    /// <summary>The longest names of the IANA database, such as America/Argentina/Salta, have so many parts.</summary>
    private const int MostPartsOfName = 3;

    public static Zone Utc { get; } = new(WrittenTime.Utc, _ => TimeSpan.Zero);

    public string Name => name;

    /// <summary>The zone of the IANA database with a name such as Europe/Berlin, or null.</summary>
    public static Zone? FromDatabase(string name)
    {
        if (name.ToUpperInvariant() is WrittenTime.Utc or "ETC/UTC" or "GMT" or "ETC/GMT" or "Z")
        {
            return Utc;
        }

        if (DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) is not { } zone)
        {
            return null;
        }

        return new(name, utc => zone.GetUtcOffset(InstantOf(utc)).ToTimeSpan());
    }

    /// <summary>
    /// The zone with a name that Windows uses, or with an IANA name after a vendor's prefix, or null.
    /// </summary>
    public static Zone? FromOtherName(string name)
    {
        if (TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.TryGetValue(name, out string? usualName))
        {
            return FromDatabase(usualName);
        }

        string[] parts = name.Split('/');
        var endings = Enumerable.Range(1, MostPartsOfName).Select(count => string.Join('/', parts.TakeLast(count)));
        return endings.Select(FromDatabase).LastOrDefault(zone => zone is not null);
    }

    public DateTime FromUtc(DateTime utc) => utc + offsetAt(utc);

    /// <summary>
    /// A time that the clocks skip or show twice has the offset from before their change (RFC 5545, 3.3.5).
    /// </summary>
    public DateTime ToUtc(DateTime clock)
    {
        var before = clock - offsetAt(clock.AddDays(-1));
        var after = clock - offsetAt(clock.AddDays(1));
        return FromUtc(before) != clock && FromUtc(after) == clock ? after : before;
    }

    /// <summary>What the clocks of another zone show when those of this one show a time.</summary>
    public DateTime Convert(DateTime clock, Zone other) => other == this ? clock : other.FromUtc(ToUtc(clock));

    private static Instant InstantOf(DateTime utc) =>
        Instant.FromDateTimeUtc(DateTime.SpecifyKind(utc, DateTimeKind.Utc));
}
