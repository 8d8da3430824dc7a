using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Words the refusal of what was typed for an option.</summary>
internal static class OptionRefusal
{
    /// <summary>Repeats what was typed. The caller adds what to enter instead, as a remedy.</summary>
    public static Diagnostic Refuse(this OptionName option, string code, string text) =>
        new Diagnostic(code, $"{option} is {Words.Quote(text)}.").WithValue("value", text);
}
