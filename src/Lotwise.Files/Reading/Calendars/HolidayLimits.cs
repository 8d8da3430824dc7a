using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>The limits of size for holidays. A country's calendar for a century stays far below them.</summary>
internal static class HolidayLimits
{
    public const int MostCharacters = 16_000_000;

    public const int MostRows = 20_000;

    /// <summary>The most cells of a table, blank ones included.</summary>
    public const int MostCells = 500_000;

    /// <summary>The most entries of a list, with each repeat of an event as one.</summary>
    public const int MostEntries = 200_000;

    /// <summary>The most parts of days.</summary>
    public const int MostClosures = 20_000;

    /// <summary>Refuses a list that has more of something than a limit allows.</summary>
    public static UnreadableException Exceeded(
        string name,
        int limit,
        string what,
        string code = "too-many-holidays"
    ) =>
        new(
            new Diagnostic(code, $"{name} has more than {Words.Count(limit)} {what}, which is the limit for holidays.")
                .InFile(name)
                .WithValue("limit", limit)
                .WithRemedy($"Remove the years or the entries that you do not need.")
        );
}
