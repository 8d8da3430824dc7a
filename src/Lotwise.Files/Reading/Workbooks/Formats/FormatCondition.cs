using System.Globalization;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Says for which numbers a section of a format holds, as in <c>[&gt;=1000]</c>.</summary>
internal sealed record FormatCondition(string Comparison, double Bound)
{
    /// <summary>The condition among a section's pieces, or null if it has none.</summary>
    public static FormatCondition? Find(List<FormatToken> section)
    {
        foreach (var token in section.Where(token => token.Kind == FormatTokenKind.Bracketed))
        {
            string number = token.Text.TrimStart('<', '>', '=');
            string comparison = token.Text[..^number.Length];
            if (comparison != "" && double.TryParse(number, CultureInfo.InvariantCulture, out double bound))
            {
                return new(comparison, bound);
            }
        }

        return null;
    }

    public bool Holds(double value) =>
        Comparison switch
        {
            "<" => value < Bound,
            "<=" => value <= Bound,
            ">" => value > Bound,
            ">=" => value >= Bound,
            "<>" => value != Bound,
            _ => value == Bound,
        };
}
