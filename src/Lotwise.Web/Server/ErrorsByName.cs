using Lotwise.Files;
using Lotwise.Jobs.Comparing;
using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>
/// Makes the <c>errors</c> of a problem document. It lists the message of each diagnostic under its subject: the one
/// field or parameter that it is mainly about.
/// </summary>
internal static class ErrorsByName
{
    public static OrderedDictionary<string, string> Of(IReadOnlyList<Diagnostic> diagnostics)
    {
        var errors = BySubject(diagnostics);
        return errors.Count > 0 ? errors : ByFieldsNamed(Diagnostic.Join(diagnostics));
    }

    private static OrderedDictionary<string, string> BySubject(IReadOnlyList<Diagnostic> diagnostics)
    {
        OrderedDictionary<string, string> errors = [];
        string? subject = null;
        foreach (var diagnostic in diagnostics)
        {
            // A diagnostic without a subject of its own adds to the one before it.
            subject = SubjectOf(diagnostic) ?? subject;
            if (subject is null)
            {
                continue;
            }

            string message = ApiWording.Of(diagnostic);
            errors[subject] = errors.TryGetValue(subject, out string? earlier) ? $"{earlier} {message}" : message;
        }

        return errors;
    }

    /// <summary>
    /// A message without any subject, such as that of a clash, is listed under each field that it names. To keep
    /// the API as it was released, that leaves out the fields whose names are plain words, such as demand.
    /// </summary>
    private static OrderedDictionary<string, string> ByFieldsNamed(Phrase message)
    {
        OrderedDictionary<string, string> errors = [];
        foreach (var field in Fields.All)
        {
            bool isPlainWord = !field.Name.Contains('_', StringComparison.Ordinal);
            if (!isPlainWord && message.Terms.Contains(field))
            {
                errors[field.Name] = ApiWording.Of(message);
            }
        }

        return errors;
    }

    /// <summary>The name of what a diagnostic is mainly about, or null if there is no one such thing.</summary>
    private static string? SubjectOf(Diagnostic diagnostic) =>
        LeadingTerm(diagnostic) switch
        {
            Field field => field.Name,
            OptionName option when ApiWording.IsParameter(option) => option.Key,
            _ => SubjectWithoutTerm(diagnostic),
        };

    /// <summary>A problem begins with its subject, unless it first says that it lies in a second scenario.</summary>
    private static ITerm? LeadingTerm(Diagnostic diagnostic)
    {
        bool isInSecondScenario = diagnostic.Values.ContainsKey(ISecondScenario.ValueName);
        return isInSecondScenario ? diagnostic.Problem.Terms.FirstOrDefault() : diagnostic.Problem.OpeningTerm;
    }

    /// <summary>These problems are about a key of the body, but have no term for it.</summary>
    private static string? SubjectWithoutTerm(Diagnostic diagnostic) =>
        diagnostic.Code switch
        {
            "unknown-field" => (string)diagnostic.Values["name"],
            "unsupported-format" => "format",
            "buyer-listed-twice" => diagnostic.Fields[0].Name,
            _ => null,
        };
}
