using System.Text.Json;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>An answer. It is complete before any of it is sent, so a refusal can still take its place.</summary>
internal sealed record Reply(ReadOnlyMemory<byte> Body, string ContentType, string? FileName = null)
{
    public const string HtmlType = "text/html; charset=utf-8",
        JsonType = "application/json; charset=utf-8";

    /// <summary>What reading the body had to say. Each of the first few is sent as a header.</summary>
    public string[] Notes { get; init; } = [];

    public static Reply Json(Action<Utf8JsonWriter> writeFields, string contentType = JsonType)
    {
        var text = new TextBuffer();
        Files.Writing.Json.Write(text, json =>
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        });
        return new(text.Bytes.WrittenMemory, contentType);
    }

    public static Reply Of(Action<Stream> write, string contentType, string? fileName = null)
    {
        using var body = new Capped();
        write(body);
        return new(body.GetBuffer().AsMemory(0, (int)body.Length), contentType, fileName);
    }

    public async Task Send(HttpResponse response)
    {
        (response.ContentType, response.ContentLength) = (ContentType, Body.Length);
        response.Headers.ContentDisposition = FileName is null ? null : $"attachment; filename={FileName}";
        response.Headers["Lotwise-Note"] = Notes
            .Take(10)
            .Select(note =>
                string.Concat(
                    Words
                        .Cut(note, 500)
                        .Select(letter =>
                            letter is >= ' ' and <= '~' and not '\\' ? $"{letter}" : $"\\u{(int)letter:x4}"
                        )
                )
            )
            .ToArray();
        await response.Body.WriteAsync(Body, response.HttpContext.RequestAborted);
    }

    /// <summary>Every other way of writing to a derived memory stream ends in this one.</summary>
    private sealed class Capped : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(
                buffer,
                offset,
                Length + count <= RequestLimits.AnswerBytes
                    ? count
                    : throw new ProblemException(
                        StatusCodes.Status413PayloadTooLarge,
                        $"The answer would be larger than {Words.Count(RequestLimits.AnswerBytes / 1_000_000)} MB, which is the limit. Send fewer items, or use the command line."
                    )
            );
        }
    }
}
