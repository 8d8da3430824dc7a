using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// Dates and numbers as the sentences of a schedule show them. They read as <see cref="Words"/> writes them, but stay
/// terms, so that a front end can write them in its reader's locale.
/// </summary>
internal static class Shown
{
    /// <summary>Enough digits to show a quantity in full, without the noise of rounding.</summary>
    private const int DigitsOfQuantity = 9;

    public static DateTerm Day(DateTime time) => new(time.Date, ShowsTime: false);

    /// <inheritdoc cref="Words.Time"/>
    public static DateTerm Time(DateTime time) => new(time, ShowsTime: time.TimeOfDay != TimeSpan.Zero);

    /// <inheritdoc cref="Words.Rounded"/>
    public static NumberTerm Rounded(double value, int digits = 4) => Number(Words.Rounded(value, digits));

    /// <summary>The quantity of an event or a stock.</summary>
    public static NumberTerm Quantity(double units) => Rounded(units, DigitsOfQuantity);

    /// <inheritdoc cref="Words.Exact"/>
    public static NumberTerm Exact(double value) => Number(Words.Exact(value));

    /// <inheritdoc cref="Words.Shortest"/>
    public static NumberTerm Shortest(double value) => new(value, Words.Shortest(value));

    /// <inheritdoc cref="Words.Count(long)"/>
    public static NumberTerm Count(long value) => new(value, Words.Count(value));

    /// <inheritdoc cref="Words.Count(long, string, string)"/>
    public static Phrase Count(long value, string one, string many) => $"{Count(value)} {(value == 1 ? one : many)}";

    /// <summary>The value is taken from the digits, so that the two are rounded alike.</summary>
    private static NumberTerm Number(string digits) => new(double.Parse(digits, CultureInfo.InvariantCulture), digits);
}
