using System.Text.Json;
using Lotwise.Files.Writing;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Lotwise.Web.Server;

/// <summary>
/// Writes a problem document (RFC 9457). Beside the standard's members, it has <c>errors</c> for a form to show, and
/// <c>diagnostics</c> for a program to act on.
/// </summary>
internal static class ProblemDocument
{
    public const string MediaType = "application/problem+json";

    private const string RetryAfterSeconds = "1";

    public static Task Send(ProblemException problem, HttpResponse response)
    {
        response.StatusCode = problem.Status;
        if (problem.Status == StatusCodes.Status429TooManyRequests)
        {
            response.Headers.RetryAfter = RetryAfterSeconds;
        }

        return Reply.Json(json => WriteMembers(json, problem), MediaType).Send(response);
    }

    private static void WriteMembers(Utf8JsonWriter json, ProblemException problem)
    {
        json.WriteString("title", ReasonPhrases.GetReasonPhrase(problem.Status));
        json.WriteNumber("status", problem.Status);
        json.WriteString("detail", problem.Detail);

        json.WriteStartObject("errors");
        foreach (var (name, message) in problem.Errors)
        {
            json.WriteTexts(name, [message]);
        }

        json.WriteEndObject();
        json.WriteDiagnostics("diagnostics", problem.Diagnostics);
    }
}
