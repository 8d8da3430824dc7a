using System.Text.RegularExpressions;
using Lotwise.Model;
using Lotwise.Studies;

namespace Lotwise.Files.Reading;

/// <summary>A field and its values as <c>--vary</c> has them: lists, ranges, and percentages around today's value.</summary>
public sealed partial class VariedField
{
    private const int DefaultSteps = 10;
    private const string Examples = "a range such as 400..1100:100, a list such as 50,200,800, or +-20%";

    private readonly string text;
    private readonly int mostPoints;
    private readonly List<Typed> values = [];

    /// <summary>Whether the values are changes to today's, in percent.</summary>
    private readonly bool isChange;

    private VariedField(string given, int mostPoints)
    {
        (text, this.mostPoints) = (given, mostPoints);
        string[] sides = given.Split('=', 2, StringSplitOptions.TrimEntries);
        Field =
            (
                FieldNames.FindLoosely(sides[0])
                ?? throw new UnreadableException($"--vary: {FieldNames.Unknown(sides[0])}")
            ) as NumberField
            ?? throw Refusal(
                "only a field that holds a number can be varied. For the material policies and sequences, see 'lotwise compare'"
            );
        string[] parts = sides is [_, { Length: > 0 } spec]
            ? spec.Replace(" to ", "..", StringComparison.Ordinal)
                .Replace("+/-", "±", StringComparison.Ordinal)
                .Replace("+-", "±", StringComparison.Ordinal)
                .Replace('\u2212', '-')
                .Split([',', ';'], StringSplitOptions.TrimEntries)
            : throw Refusal($"it has no values. Add {Examples}");
        if (Thousands().IsMatch(sides[1]))
        {
            throw Refusal(
                "a comma separates values here. Leave out thousands separators and use a decimal point, or put a space after a comma between values"
            );
        }

        isChange =
            sides[1].Contains('%', StringComparison.Ordinal)
            && Array.Exists(parts, part =>
                part is ['±' or '+' or '-', ..] || part.Contains("..+", StringComparison.Ordinal)
            );
        Array.ForEach(parts, Add);
        if (values is [{ IsPercent: true } only] && !isChange && !HasOwnPercent)
        {
            throw Refusal(
                $"one percentage could mean several things. Write +-{Words.Exact(only.Value)}% for both sides of today's value, or +{Words.Exact(only.Value)}% for one"
            );
        }
    }

    public NumberField Field { get; }

    /// <summary>Its first value, as <c>--set</c> would take it, unless the values depend on today's.</summary>
    public string? First =>
        isChange || values[0].IsPercent ? null : $"{Field.Name}={Words.Exact(values[0].Value)} {values[0].Unit}";

    private bool HasOwnPercent => Field.Basis is not null || Field.Range == NumberRange.Share;

    /// <summary>Reads all the fields of a sweep, and refuses a grid that is too large.</summary>
    public static VariedField[] Read(IEnumerable<string> texts, int mostPoints = SweepRules.MostPoints)
    {
        VariedField[] fields = [.. texts.Select(each => new VariedField(each, mostPoints))];
        var problem = SweepRules.VariedTwice(fields.Select(each => each.Field))
            ?? SweepRules.TooManyPoints([.. fields.Select(each => (double)each.values.Count)], mostPoints);
        return problem is null ? fields : throw new UnreadableException(problem);
    }

    /// <summary>How far each input is changed where none is named.</summary>
    public static double Change(string? by) =>
        by is null ? ScenarioStudy.UsualChange
        : NumberStyle.Usual.Read(by.TrimStart('±', '+', '-'))
            is { Problem: null, IsPercent: true, Value: > 0 and < 100 and var percent }
            ? percent / 100
        : throw new UnreadableException(
            $"--by is {Words.Quote(by)}. Enter a percentage between 0 and 100, such as 10%."
        );

    /// <summary>Its values in a scenario's own units, or null and the reason.</summary>
    public Variation? For(Scenario scenario, out Diagnostic? refusal)
    {
        string? problem;
        List<double> amounts = [];
        foreach (var typed in values)
        {
            double amount = typed.Value;
            if (isChange || (typed.IsPercent && !HasOwnPercent))
            {
                problem =
                    Field.Get(scenario) > 0
                        ? null
                        : $"{Field.Name} is {Field.Text(scenario) ?? "not given"}, so it cannot be changed by a percentage. Enter it, or vary it over amounts";
                amount = Field.Get(scenario).GetValueOrDefault() * ((isChange ? 100 : 0) + typed.Value) / 100;
                amount = Field.IsCount ? Math.Round(amount) : amount;
            }
            else
            {
                problem =
                    !typed.IsPercent && typed.Unit is null ? null
                    : Amount.Convert(scenario, Field, typed, default, out amount, out _) is { } why
                        ? $"it has a value {(why.StartsWith("a ", StringComparison.Ordinal) ? "that is " : "")}{why}{(typed.IsPercent ? ". For a change around today's value, give signs, as in -20%..+20%" : "")}"
                    : null;
            }

            if (problem is not null)
            {
                refusal = Refusal(problem).Diagnostics[0];
                return null;
            }

            amounts.Add(Words.Tidy(amount));
        }

        refusal = null;
        return new(Field.Name, amounts)
        {
            IsShare = !isChange && Field.Basis is not null && values.TrueForAll(typed => typed.IsPercent),
        };
    }

    private void Add(string part)
    {
        string[] stepped = part.Split(':', 2);
        var ends = stepped[0] is ['±', .. var both] ? ["-" + both, both] : stepped[0].Split("..", 2);
        var (from, to, step) = (
            Number(ends[0]),
            Number(ends[^1]),
            stepped is [_, var size] ? Number(size) : (Typed?)null
        );
        string[] units =
        [
            .. new[] { from.Unit, to.Unit, step?.Unit }.OfType<string>().DistinctBy(unit => Unit.Parse(unit, Field)),
        ];
        if (
            units.Length > 1
            || (ends.Length == 1 && step is not null)
            || step?.Value <= 0
            || (step?.IsPercent == true && !from.IsPercent && !to.IsPercent)
            || (part is ['±', ..] && !to.IsPercent)
        )
        {
            throw Refusal(
                $"{Words.Quote(part)} is not understood. Write from..to:step, in one unit and with a step above 0, or +-20%"
            );
        }

        double span = to.Value - from.Value,
            stride = step?.Value ?? (Field.IsCount && !isChange ? 1 : Math.Abs(span) / DefaultSteps);
        double count = span == 0 ? 1 : Math.Floor((Math.Abs(span) / stride) + 1e-9) + 1;
        if (SweepRules.TooManyPoints([values.Count + count], mostPoints) is { } excess)
        {
            throw new UnreadableException($"--vary {text}: {excess}");
        }

        for (int index = 0; index < count; index++)
        {
            double value = from.Value + (Math.Sign(span) * index * stride);
            values.Add(
                new(
                    Math.Abs(value) < 1e-12 * stride ? 0 : Words.Tidy(value),
                    from.IsPercent || to.IsPercent,
                    Unit: units.FirstOrDefault()
                )
            );
        }
    }

    /// <summary>A group of digits that starts with 0, as in 1,000, or that touches a range, as in 1,500..2,500.</summary>
    [GeneratedRegex(@"\d,0\d|(?<![\d.])\d{1,3},\d{3}\.\.|\.\.\d{1,3},\d{3}(?!\d)")]
    private static partial Regex Thousands();

    private Typed Number(string number) =>
        NumberStyle.Usual.Read(number.Trim()) is { Problem: null, Value: > -1e18 and < 1e18 } typed
            ? typed
            : throw Refusal($"{Words.Quote(number)} is not a number. Enter {Examples}");

    private UnreadableException Refusal(string why) => new($"--vary {Words.Quote(text)}: {why}.");
}
