using Lotwise.Files;
using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>
/// Makes the <c>errors</c> of a problem document: the messages of its diagnostics, each under the name of the one field
/// or parameter that it is mainly about.
/// </summary>
internal static class ErrorsByName
{
    public static OrderedDictionary<string, string> Of(IReadOnlyList<Diagnostic> diagnostics)
    {
        OrderedDictionary<string, string> errors = [];
        foreach (var diagnostic in diagnostics)
        {
            if (SubjectOf(diagnostic) is not { } name)
            {
                continue;
            }

            string message = ApiWording.Of(diagnostic);
            errors[name] = errors.TryGetValue(name, out string? earlier) ? $"{earlier} {message}" : message;
        }

        return errors;
    }

    /// <summary>The name of what a diagnostic is mainly about, or null if that is the request as a whole.</summary>
    private static string? SubjectOf(Diagnostic diagnostic)
    {
        // A field's value may have come from a parameter, as with set. The message then names that parameter first.
        if (diagnostic.Problem.Terms.FirstOrDefault() is OptionName option && ApiWording.IsParameter(option))
        {
            return option.Key;
        }

        // A name that is no field is listed as it was typed.
        if (diagnostic.Code == "unknown-field")
        {
            return (string)diagnostic.Values["name"];
        }

        return diagnostic.Fields.Count > 0 ? diagnostic.Fields[0].Name : null;
    }
}
