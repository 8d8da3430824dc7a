using System.Globalization;

namespace Lotwise.Model;

/// <summary>Numbers and lists as messages show them, the same in every locale.</summary>
internal static class Words
{
    public static string Exact(double value) => value.ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>The fewest digits that read back as the same number.</summary>
    public static string Shortest(double value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Count(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long value, string one, string many) => $"{Count(value)} {(value == 1 ? one : many)}";

    /// <summary>A number rounded to some significant digits, without an exponent unless it is extreme.</summary>
    public static string Rounded(double value, int digits = 4)
    {
        if (Math.Abs(value) is not (>= 1e-5 and < 1e15))
        {
            return value.ToString(value == 0 ? "0" : "0.###e0", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
        return value.ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>A computed value without the noise in its last digits, so that 3 × 0.1 is 0.3.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>With two decimals, unless it and the whole that it is a part of are too small for that.</summary>
    public static string Money(double amount, double whole = 0) =>
        amount == 0 || (Math.Abs(amount) < 1e15 && (Math.Abs(amount) >= 1 || whole >= 100))
            ? amount.ToString("N2", CultureInfo.InvariantCulture)
            : Rounded(amount);

    public static string Rate(double amount, string? currency, TimeUnit unit, double whole = 0) =>
        $"{Money(amount, whole)} {(currency is null ? "" : currency + " ")}per {unit.Word()}";

    /// <summary>How often material is ordered.</summary>
    public static string Orders(int perCycle, int cycles) =>
        cycles > 1 ? $"1 order per {Count(cycles)} cycles" : $"{Count(perCycle, "order", "orders")} per cycle";

    public static string Capital(string text) => text == "" ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Percent(double share, int digits = 3) => Rounded(100 * share, digits) + "%";

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string text) => $"'{Cut(text, 40)}'";

    public static string Cut(string text, int most) => text.Length <= most ? text : text[..(most - 3)] + "...";

    /// <summary>Two messages as one. Either may be missing.</summary>
    public static string? Join(string? first, string? second) =>
        first is null ? second
        : second is null ? first
        : $"{first} {second}";

    public static string List(IReadOnlyList<string> items, string conjunction) =>
        items.Count <= 1 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {conjunction} {items[^1]}";
}
