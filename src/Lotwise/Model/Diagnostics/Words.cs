using System.Globalization;

namespace Lotwise.Model;

/// <summary>Numbers, lists and users' text as Lotwise's messages show them, the same in every locale.</summary>
public static class Words
{
    /// <summary>Numbers outside this range are written with an exponent.</summary>
    private const double SmallestPlain = 1e-5;
    private const double LargestPlain = 1e15;

    private const int LongestQuote = 40;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>A number as it was typed: with up to 15 digits.</summary>
    public static string Exact(double value) => value.ToString("G15", Invariant);

    /// <summary>The fewest digits that read back as the same number.</summary>
    public static string Shortest(double value) => value.ToString(Invariant);

    /// <summary>A whole number with its thousands marked, such as "1,200".</summary>
    public static string Count(long value) => value.ToString("N0", Invariant);

    /// <summary>A whole number with the noun that suits it, such as "1 order" or "2 orders".</summary>
    public static string Count(long value, string one, string many) => $"{Count(value)} {(value == 1 ? one : many)}";

    /// <summary>A number rounded to some significant digits, without an exponent unless it is extreme.</summary>
    public static string Rounded(double value, int digits = 4)
    {
        if (value == 0)
        {
            return value.ToString("0", Invariant);
        }

        double size = Math.Abs(value);
        if (size is not (>= SmallestPlain and < LargestPlain))
        {
            return value.ToString("0.###e0", Invariant);
        }

        int wholeDigits = 1 + (int)Math.Floor(Math.Log10(size));
        int decimals = Math.Max(0, digits - wholeDigits);
        return value.ToString("#,0." + new string('#', decimals), Invariant);
    }

    /// <summary>A computed value without the noise in its last digits, so that 3 × 0.1 is 0.3.</summary>
    public static double Tidy(double value) => double.Parse(value.ToString("G14", Invariant), Invariant);

    /// <summary>An amount with two decimals, unless both it and the whole are too small for that.</summary>
    /// <param name="amount">The amount.</param>
    /// <param name="whole">The total that it is a part of, if any.</param>
    public static string Money(double amount, double whole = 0)
    {
        double size = Math.Abs(amount);
        bool centsAreEnough = size >= 1 || whole >= 100;
        if (amount == 0 || (centsAreEnough && size < LargestPlain))
        {
            return amount.ToString("N2", Invariant);
        }

        return Rounded(amount);
    }

    /// <summary>Money per time, such as "3,302.73 EUR per year".</summary>
    public static string Rate(double amount, string? currency, TimeUnit unit, double whole = 0)
    {
        string money = Money(amount, whole);
        return currency is null ? $"{money} per {unit.Word()}" : $"{money} {currency} per {unit.Word()}";
    }

    /// <summary>How often material is ordered, such as "2 orders per cycle" or "1 order per 3 cycles".</summary>
    public static string Orders(int perCycle, int cycles)
    {
        if (cycles > 1)
        {
            return $"1 order per {Count(cycles)} cycles";
        }

        return $"{Count(perCycle, "order", "orders")} per cycle";
    }

    /// <summary>A share as a percentage with some significant digits.</summary>
    public static string Percent(double share, int digits = 3) => Rounded(100 * share, digits) + "%";

    /// <summary>The day of a time, such as "2027-01-04".</summary>
    public static string Day(DateTime time) => time.ToString("yyyy-MM-dd", Invariant);

    /// <summary>A time to the minute, such as "2027-01-04 08:30". Midnight is written as its day alone.</summary>
    public static string Time(DateTime time) =>
        time.TimeOfDay == TimeSpan.Zero ? Day(time) : time.ToString("yyyy-MM-dd HH:mm", Invariant);

    /// <summary>A text with its first letter in upper case.</summary>
    public static string Capital(string text) => text == "" ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string text) => $"'{Cut(text, LongestQuote)}'";

    /// <summary>A text of at most some characters. If it was longer, it ends in dots.</summary>
    public static string Cut(string text, int most)
    {
        const string Dots = "...";
        if (text.Length <= most)
        {
            return text;
        }

        // A character beyond the basic plane has two halves, which stay together.
        int kept = most - Dots.Length;
        kept -= char.IsLowSurrogate(text[kept]) ? 1 : 0;
        return text[..kept] + Dots;
    }

    /// <summary>A list as it is spoken, such as "a, b and c".</summary>
    public static string List(IReadOnlyList<string> items, string conjunction)
    {
        if (items.Count <= 1)
        {
            return string.Concat(items);
        }

        return $"{string.Join(", ", items.SkipLast(1))} {conjunction} {items[^1]}";
    }

    /// <summary>What files call a unit of time, such as "year".</summary>
    public static string Word(this TimeUnit unit) => Fields.TimeUnit.Word(unit);

    /// <summary>What files call a kind of batch: "new" or "remanufactured".</summary>
    public static string Word(this BatchKind kind) => kind == BatchKind.New ? "new" : "remanufactured";
}
