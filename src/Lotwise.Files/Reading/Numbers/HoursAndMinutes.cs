using System.Globalization;
using System.Text.RegularExpressions;

namespace Lotwise.Files.Reading;

/// <summary>Reads a length of time such as 1:30 or 36:00:00, which is how a workbook's time is saved as text.</summary>
internal static partial class HoursAndMinutes
{
    /// <summary>The length in hours, or null if the text is none.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="headerUnit">Under a header in minutes, 1:30 may as well be minutes and seconds.</param>
    public static Typed? Read(string text, Unit headerUnit)
    {
        var match = Pattern().Match(text);
        bool isInMinutes = headerUnit.Days is > 0 and < 1.0 / TimeSpan.HoursPerDay;
        if (!match.Success || isInMinutes)
        {
            return null;
        }

        var length = new TimeSpan(Part("hours"), Part("minutes"), Part("seconds"));
        return new Typed(length.TotalHours, Unit: "hours");

        int Part(string name) => int.Parse("0" + match.Groups[name].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("^(?<hours>[0-9]{1,5}):(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9]))?$")]
    private static partial Regex Pattern();
}
