using System.Globalization;
using System.Text;
using System.Text.Json;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>
/// The answer to a request. It is complete before any of it is sent, so a problem can still replace it.
/// </summary>
/// <param name="Body">The whole body.</param>
/// <param name="ContentType">The body's media type.</param>
/// <param name="FileName">The name under which a browser should save it, or null if it should show it.</param>
internal sealed record Reply(ReadOnlyMemory<byte> Body, string ContentType, string? FileName = null)
{
    public const string HtmlType = "text/html; charset=utf-8";
    public const string JsonType = "application/json; charset=utf-8";

    /// <summary>Clients and proxies take only so much in headers.</summary>
    private const int MostNotes = 10;
    private const int LongestNote = 500;

    /// <summary>Warnings about the request's body. Each of the first few is sent as a header.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>The HTTP status, or null to keep that of the response.</summary>
    public int? Status { get; init; }

    /// <summary>A JSON object, whose members a step writes.</summary>
    public static Reply Json(Action<Utf8JsonWriter> writeMembers, string contentType = JsonType)
    {
        return JsonValue(WriteObject, contentType);

        void WriteObject(Utf8JsonWriter json)
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
    }

    /// <summary>Any JSON value, which a step writes.</summary>
    public static Reply JsonValue(Action<Utf8JsonWriter> write, string contentType = JsonType)
    {
        var text = new TextBuffer();
        Files.Writing.Json.Write(text, write);
        return new Reply(text.Written, contentType);
    }

    /// <summary>Whatever a step writes to a stream, up to <see cref="RequestLimits.AnswerBytes"/>.</summary>
    public static Reply Of(Action<Stream> write, string contentType, string? fileName = null)
    {
        using var body = new AnswerBuffer();
        write(body);
        return new Reply(body.Written, contentType, fileName);
    }

    public async Task Send(HttpResponse response)
    {
        response.StatusCode = Status ?? response.StatusCode;
        response.ContentType = ContentType;
        response.ContentLength = Body.Length;
        response.Headers.ContentDisposition = FileName is null ? null : $"attachment; filename={FileName}";
        response.Headers["Lotwise-Note"] = Notes.Take(MostNotes).Select(ToHeaderValue).ToArray();
        await response.Body.WriteAsync(Body, response.HttpContext.RequestAborted);
    }

    /// <summary>A header takes only printable ASCII. All else, and the backslash, is escaped as in JSON.</summary>
    private static string ToHeaderValue(string note)
    {
        var value = new StringBuilder();
        foreach (char letter in Words.Cut(note, LongestNote))
        {
            if (letter is >= ' ' and <= '~' and not '\\')
            {
                value.Append(letter);
            }
            else
            {
                value.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
            }
        }

        return value.ToString();
    }
}
