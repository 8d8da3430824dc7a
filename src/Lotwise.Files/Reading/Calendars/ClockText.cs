using System.Globalization;
using System.Text.RegularExpressions;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the times of day in a list of holidays.</summary>
internal static partial class ClockText
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>It has no seconds, since 12:00:00-05:00 is a time with its zone.</summary>
    private const string Clock = @"[0-9]{1,2}(:[0-9]{2}( ?[ap]m)?| ?[ap]m)";

    private static readonly string[] Formats = ["H:mm", "H:mm:ss", "h:mmtt", "h:mm:sstt", "htt"];
    private static readonly string[] BareFormats = ["%H", "H.mm", "HHmm", "HHmmss"];

    /// <summary>A time such as 14:30 or 2:30 PM, or null.</summary>
    /// <param name="text">The text.</param>
    /// <param name="isExpected">Whether a header says that it is a time, so that 14 or 1430 is one too.</param>
    public static TimeSpan? Read(string text, bool isExpected = false)
    {
        string compact = string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        compact = compact.Replace("UHR", "", StringComparison.Ordinal).Replace(".M.", "M", StringComparison.Ordinal);
        if (compact is "24:00" or "24:00:00" || (isExpected && compact is "24" or "2400"))
        {
            return TimeSpan.FromDays(1);
        }

        string[] formats = isExpected ? [.. Formats, .. BareFormats] : Formats;
        bool isTime = TimeOnly.TryParseExact(compact, formats, CultureInfo.InvariantCulture, default, out var time);
        return isTime ? time.ToTimeSpan() : null;
    }

    /// <summary>Finds hours such as 12:00-16:00, with the groups <c>start</c> and <c>end</c>.</summary>
    [GeneratedRegex($@"(?<=^|[\s(])(?<start>{Clock}) ?(-|–|\.\.|to|bis) ?(?<end>{Clock})(?![0-9:])", Options)]
    public static partial Regex Hours();
}
