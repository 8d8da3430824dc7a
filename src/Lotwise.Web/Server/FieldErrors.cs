using System.Text.RegularExpressions;
using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>Sorts the sentences of a message by the field or parameter that each is about. Every message starts with its own.</summary>
internal static partial class FieldErrors
{
    public static OrderedDictionary<string, string> Of(string message)
    {
        OrderedDictionary<string, string> errors = [];
        string? current = null;
        foreach (string sentence in SentenceEnd().Split(message))
        {
            var start = Subject().Match(sentence);
            string name = start.Groups["key"].Success ? start.Groups["key"].Value : start.Groups["name"].Value;
            current =
                start.Groups["key"].Success
                || Fields.All.Any(field => field.Name == name)
                || Parameters.All.ContainsKey(name)
                    ? name
                    : current;
            if (current is not null)
            {
                errors[current] = Words.Join(errors.GetValueOrDefault(current), sentence)!;
            }
        }

        // A clash is about all the fields that it names.
        foreach (
            var field in errors.Count > 0
                ? []
                : Fields.All.Where(field =>
                    field.Name.Contains('_', StringComparison.Ordinal)
                    && message.Contains(field.Name, StringComparison.Ordinal)
                )
        )
        {
            errors[field.Name] = message;
        }

        return errors;
    }

    [GeneratedRegex(@"(?<=[.?]) ")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"^(?:In the second scenario, )?(?:'(?<key>[^']*)' is not a field|(?<name>[a-z_]+)\b)")]
    private static partial Regex Subject();
}
