using System.Text.RegularExpressions;
using Lotwise.Model;
using Lotwise.Studies;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads the text of one <c>--vary</c>: a field, an equals sign, and entries with commas between them. An entry is a
/// value (<c>500/week</c>), a range (<c>400..1100:100</c>), or both sides of today's value (<c>+-20%</c>).
/// </summary>
internal sealed partial class VariedFieldParser
{
    /// <summary>The steps of a range that does not give their size.</summary>
    private const int DefaultSteps = 10;

    /// <summary>
    /// Far past any value that a field allows, but small enough for a range's length not to overflow.
    /// </summary>
    private const double LargestNumber = 1e18;

    /// <summary>A range reaches its end even if rounding leaves it this share of a step short.</summary>
    private const double EndTolerance = 1e-9;

    /// <summary>A value below this share of a step is a rounding error where the range passes through 0.</summary>
    private const double ZeroTolerance = 1e-12;

    private const char PlusMinus = '±';
    private const char MinusSign = '\u2212';

    private readonly string text;
    private readonly NumberField field;
    private readonly bool isChange;
    private readonly int mostPoints;
    private readonly List<Typed> values = [];

    private VariedFieldParser(string text, NumberField field, bool isChange, int mostPoints)
    {
        this.text = text;
        this.field = field;
        this.isChange = isChange;
        this.mostPoints = mostPoints;
    }

    /// <exception cref="UnreadableException">The text is not understood, or has too many values.</exception>
    public static VariedField Parse(string text, int mostPoints)
    {
        string[] sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var field = FindField(sides[0], text);
        if (sides is not [_, { Length: > 0 } list])
        {
            throw new UnreadableException(VaryDiagnostics.NoValues(text, field));
        }

        if (ThousandsSeparator().IsMatch(list))
        {
            throw new UnreadableException(VaryDiagnostics.AmbiguousComma(text, field));
        }

        string[] entries = SplitEntries(list);
        bool isChange = list.Contains('%', StringComparison.Ordinal) && Array.Exists(entries, HasSign);
        return new VariedFieldParser(text, field, isChange, mostPoints).ReadEntries(entries);
    }

    private static NumberField FindField(string name, string text) =>
        FieldNames.FindLoosely(name) switch
        {
            NumberField field => field,
            null => throw new UnreadableException(FieldNames.Unknown(name).WithPrefix($"{OptionName.Vary}: ")),
            var other => throw new UnreadableException(VaryDiagnostics.NotANumberField(text, other)),
        };

    /// <summary>The entries, with one spelling each for a range, for both sides and for a minus.</summary>
    private static string[] SplitEntries(string list) =>
        list.Replace(" to ", "..", StringComparison.Ordinal)
            .Replace("+/-", $"{PlusMinus}", StringComparison.Ordinal)
            .Replace("+-", $"{PlusMinus}", StringComparison.Ordinal)
            .Replace(MinusSign, '-')
            .Split([',', ';'], StringSplitOptions.TrimEntries);

    private static bool HasSign(string entry) =>
        entry is [PlusMinus or '+' or '-', ..] || entry.Contains("..+", StringComparison.Ordinal);

    /// <summary>
    /// A group of digits that starts with 0, as in 1,000, or that touches a range, as in 1,500..2,500.
    /// </summary>
    [GeneratedRegex(@"\d,0\d|(?<![\d.])\d{1,3},\d{3}\.\.|\.\.\d{1,3},\d{3}(?!\d)")]
    private static partial Regex ThousandsSeparator();

    private VariedField ReadEntries(string[] entries)
    {
        foreach (string entry in entries)
        {
            AddValues(ReadRange(entry));
        }

        if (values is [{ IsPercent: true } only] && !isChange && !VariedField.TakesPercentages(field))
        {
            throw new UnreadableException(VaryDiagnostics.LonePercentage(text, field, only.Value));
        }

        return new(text, field, values, isChange);
    }

    /// <summary>Reads an entry. A single value is a range that ends where it starts.</summary>
    private ValueRange ReadRange(string entry)
    {
        string[] rangeAndStep = entry.Split(':', 2);
        string range = rangeAndStep[0];
        bool isBothSides = range.StartsWith(PlusMinus);
        string[] ends = isBothSides ? ["-" + range[1..], range[1..]] : range.Split("..", 2);

        var from = ReadNumber(ends[0]);
        var to = ReadNumber(ends[^1]);
        Typed? step = rangeAndStep.Length > 1 ? ReadNumber(rangeAndStep[1]) : null;
        bool isPercent = from.IsPercent || to.IsPercent;
        string[] units = DistinctUnits(from.Unit, to.Unit, step?.Unit);

        bool stepFits = step is not { } size || (ends.Length > 1 && size.Value > 0 && (isPercent || !size.IsPercent));
        if (!stepFits || units.Length > 1 || (isBothSides && !to.IsPercent))
        {
            throw new UnreadableException(VaryDiagnostics.InvalidRange(text, field, entry));
        }

        return new(from.Value, to.Value, step?.Value, isPercent, units.FirstOrDefault());
    }

    /// <summary>The units that were typed, with one spelling for those that mean the same.</summary>
    private string[] DistinctUnits(params string?[] units) =>
        [.. units.OfType<string>().DistinctBy(unit => Unit.Parse(unit, field))];

    private Typed ReadNumber(string number)
    {
        var typed = NumberStyle.Usual.Read(number.Trim());
        if (typed.Problem is null && Math.Abs(typed.Value) < LargestNumber)
        {
            return typed;
        }

        throw new UnreadableException(VaryDiagnostics.NotANumber(text, field, number));
    }

    private void AddValues(ValueRange range)
    {
        double length = Math.Abs(range.To - range.From);
        double step = range.Step ?? DefaultStep(length);
        double count = length == 0 ? 1 : Math.Floor((length / step) + EndTolerance) + 1;
        if (SweepRules.CheckSize([values.Count + count], mostPoints) is { } excess)
        {
            throw new UnreadableException(excess.WithPrefix($"{OptionName.Vary} {text}: ").About(field));
        }

        int direction = Math.Sign(range.To - range.From);
        for (int index = 0; index < count; index++)
        {
            double value = range.From + (direction * index * step);
            double tidy = Math.Abs(value) < ZeroTolerance * step ? 0 : Words.Tidy(value);
            values.Add(new(tidy, range.IsPercent, Unit: range.Unit));
        }
    }

    private double DefaultStep(double length) => field.IsCount && !isChange ? 1 : length / DefaultSteps;

    private sealed record ValueRange(double From, double To, double? Step, bool IsPercent, string? Unit);
}
