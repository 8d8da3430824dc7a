using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What can be wrong with the values of a sweep. The parameter <c>text</c> is all that was typed.</summary>
internal static class VaryDiagnostics
{
    private const string Examples = "a range such as 400..1100:100, a list such as 50,200,800, or +-20%";

    public static Diagnostic NotANumberField(string text, Field field)
    {
        var advice = new CommandAdvice($" For the material policies and sequences, see 'lotwise compare'.");
        return Refuse("field-not-variable", text, field, $"only a field that holds a number can be varied.{advice}");
    }

    public static Diagnostic NoValues(string text, Field field) =>
        Refuse("no-varied-values", text, field, $"it has no values.").WithRemedy($"Add {Examples}.");

    public static Diagnostic AmbiguousComma(string text, Field field) =>
        Refuse("ambiguous-comma", text, field, $"a comma separates values here.")
            .WithRemedy(
                $"Leave out thousands separators and use a decimal point, or put a space after a comma between values."
            );

    public static Diagnostic LonePercentage(string text, Field field, double percent)
    {
        string size = Words.Exact(percent);
        return Refuse("ambiguous-percentage", text, field, $"one percentage could mean several things.")
            .WithValue("percent", percent)
            .WithRemedy($"Write +-{size}% for both sides of today's value, or +{size}% for one.");
    }

    public static Diagnostic InvalidRange(string text, Field field, string entry) =>
        Refuse("invalid-range", text, field, $"{Words.Quote(entry)} is not understood.")
            .WithValue("value", entry)
            .WithRemedy($"Write from..to:step, in one unit and with a step above 0, or +-20%.");

    public static Diagnostic NotANumber(string text, Field field, string number) =>
        Refuse("varied-value-not-a-number", text, field, $"{Words.Quote(number)} is not a number.")
            .WithValue("value", number)
            .WithRemedy($"Enter {Examples}.");

    public static Diagnostic NothingToChange(string text, Field field, string? today)
    {
        Phrase problem = $"{field} is {today ?? "not given"}, so it cannot be changed by a percentage.";
        return Refuse("nothing-to-change", text, field, problem)
            .WithValue("value", today)
            .WithRemedy($"Enter it, or vary it over amounts.");
    }

    public static Diagnostic UnsuitableUnit(string text, Field field, UnitObjection objection, bool isPercent)
    {
        string subject = objection.IsMissingBasis ? "a value that is" : "a value";
        var refusal = Refuse(objection.Reason, text, field, $"it has {subject} {objection.Why}.");
        if (!isPercent)
        {
            return refusal;
        }

        return refusal.WithRemedy($"For a change around today's value, give signs, as in -20%..+20%.");
    }

    public static Diagnostic InvalidChange(string text) =>
        new OptionName("--by")
            .Refuse("invalid-change", text)
            .WithRemedy($"Enter a percentage between 0 and 100, such as 10%.");

    private static Diagnostic Refuse(string code, string text, Field field, Phrase why) =>
        new Diagnostic(code, $"{OptionName.Vary} {Words.Quote(text)}: {why}").About(field).WithValue("text", text);
}
