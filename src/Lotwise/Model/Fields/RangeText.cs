using System.Globalization;

namespace Lotwise.Model;

/// <summary>Writes days as a file would hold them, with neighbours joined into ranges.</summary>
internal static class RangeText
{
    public static string Date(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>One date, or the first and the last of several.</summary>
    public static string Dates(DateOnly first, DateOnly last) =>
        first == last ? Date(first) : $"{Date(first)}..{Date(last)}";

    /// <param name="days">The numbers of the days, rising.</param>
    /// <param name="nameOf">Writes one day.</param>
    /// <param name="through">What stands between the ends of a range.</param>
    public static string Write(int[] days, Func<int, string> nameOf, string through)
    {
        List<string> ranges = [];
        int first = 0;
        for (int last = 0; last < days.Length; last++)
        {
            if (last + 1 < days.Length && days[last + 1] == days[last] + 1)
            {
                continue;
            }

            string start = nameOf(days[first]);
            ranges.Add(first == last ? start : start + through + nameOf(days[last]));
            first = last + 1;
        }

        return string.Join(',', ranges);
    }
}
