using System.Text.Json;
using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>
/// Words messages for someone who calls the API. Where the command line has the option <c>--work-limit</c>, the API has
/// the parameter <c>work_limit</c>. Fields have the same names in both.
/// </summary>
internal static class ApiWording
{
    /// <summary>The path of the OpenAPI document, which lists all routes and fields.</summary>
    public const string OpenApiPath = "/openapi/v1.json";

    /// <summary>A diagnostic's problem, followed by its remedies.</summary>
    public static string Of(Diagnostic diagnostic) => Of(diagnostic.ToPhrase());

    public static string Of(Phrase phrase) => phrase.ToString(NameOf);

    /// <summary>Writes a list of diagnostics under a key, into an object that is open.</summary>
    public static void WriteDiagnostics(this Utf8JsonWriter json, string key, IEnumerable<Diagnostic> diagnostics) =>
        json.WriteList(key, diagnostics, diagnostic => DiagnosticJson.WriteMembers(json, diagnostic, Of));

    /// <summary>Whether the API has a parameter for an option. Some options are only on the command line.</summary>
    public static bool IsParameter(OptionName option) => Parameters.All.ContainsKey(option.Key);

    private static string NameOf(ITerm term) =>
        term switch
        {
            OptionName option when IsParameter(option) => option.Key,
            FieldReference => OpenApiPath,
            CommandAdvice advice => Of(advice.Text),
            _ => term.Name,
        };
}
