using System.Text.RegularExpressions;
using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>Messages name the options of the command line. The API has parameters instead, and the app controls.</summary>
internal static partial class Wording
{
    public static string ForApi(string message) =>
        Option()
            .Replace(message.Replace("'lotwise solve --help'", "/openapi/v1.json", StringComparison.Ordinal), option =>
                option.Groups[1].Value.Replace('-', '_') is var name && Parameters.All.ContainsKey(name)
                    ? name
                    : option.Value
            );

    public static string ForApp(string message) =>
        Option()
            .Replace(
                FieldName()
                    .Replace(CommandAdvice().Replace(message, ""), name =>
                        name.Value.Replace("fix_", "today's ", StringComparison.Ordinal).Replace('_', ' ')
                    ),
                option =>
                    option.Groups[1].Value switch
                    {
                        "set" => "the value for all items:",
                        "vary" => "Over",
                        "encoding" => "its encoding, under How the columns are read,",
                        "decimal" => "decimal mark",
                        var name => Words.Capital(name.Replace('-', ' ')),
                    }
            );

    [GeneratedRegex(@"(?<![\w'-])--([a-z]+(?:-[a-z]+)*)")]
    private static partial Regex Option();

    /// <summary>Not in quotes, where it is the user's own text.</summary>
    [GeneratedRegex(@"(?<=^|\s)[a-z]+(?:_[a-z]+)+(?=[\s,]|\.(?:\s|$)|$)")]
    private static partial Regex FieldName();

    [GeneratedRegex(
        @", or give --decimal point or --decimal comma| To price its plan[^.]*\.|,? such as --encoding[^.]*|,? or (?:see|add) (?:'lotwise|--set)[^.]*|,? or say what your own headers[^.]*| Start from 'lotwise template'[^.]*\.| Choose one, as in --sheet[^.]*\."
    )]
    private static partial Regex CommandAdvice();
}
