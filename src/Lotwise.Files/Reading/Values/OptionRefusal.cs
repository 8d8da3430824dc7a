using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Words the refusal of what was typed for an option or in a column.</summary>
internal static class OptionRefusal
{
    /// <summary>Repeats what was typed. The caller adds what to enter instead, as a remedy.</summary>
    public static Diagnostic Refuse(this ITerm option, string code, string text) =>
        new Diagnostic(code, $"{option} is {Words.Quote(text)}.").WithValue("value", text);
}
