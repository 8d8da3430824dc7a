using System.Text.Json;
using Lotwise.Files.Writing;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Lotwise.Web.Server;

/// <summary>A request that gets a problem document (RFC 9457) instead of an answer.</summary>
internal sealed class ProblemException(int status, string detail) : Exception
{
    public ProblemException(int status, IReadOnlyList<Model.Diagnostic> diagnostics)
        : this(status, Model.Diagnostic.Join(diagnostics).ToString()) { }

    public string Detail { get; init; } = detail;

    public override string Message => Detail;

    public static ProblemException? From(Exception error) => Guard.Expected(error);

    public int Status => status;

    /// <summary>What is wrong with each field or parameter that is at fault.</summary>
    public IReadOnlyDictionary<string, string> Errors { get; init; } = new Dictionary<string, string>();

    public static void If(bool condition, int status, string detail)
    {
        if (condition)
        {
            throw new ProblemException(status, detail);
        }
    }

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("title", ReasonPhrases.GetReasonPhrase(status));
        json.WriteNumber("status", status);
        json.WriteString("detail", Message);
        json.WriteStartObject("errors");
        foreach (var (name, message) in Errors)
        {
            json.WriteTexts(name, [message]);
        }

        json.WriteEndObject();
    }

    public Task Send(HttpResponse response)
    {
        response.StatusCode = status;
        response.Headers.RetryAfter = status == StatusCodes.Status429TooManyRequests ? "1" : null;
        return Reply.Json(WriteFields, "application/problem+json").Send(response);
    }
}
