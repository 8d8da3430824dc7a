using System.Text.Json;
using System.Text.Json.Serialization;
using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Web.Server;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>
/// The JSON between the server and the workspace's screens. Names are in camel case. Times are local, with no zone.
/// </summary>
internal static class ScreenJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false),
            new SentenceConverter(),
        },
    };

    public static Reply ToReply(object value) =>
        value as Reply ?? Reply.Of(output => JsonSerializer.Serialize(output, value, Options), Reply.JsonType);

    /// <exception cref="BadHttpRequestException">The body is not what the route takes.</exception>
    public static T Read<T>(ArraySegment<byte> body)
    {
        try
        {
            RequireNoNullInList(body);
            return JsonSerializer.Deserialize<T>(body, Options) ?? throw new JsonException("It is null.");
        }
        catch (JsonException error)
        {
            throw new BadHttpRequestException($"The body is not understood. {error.Message}");
        }
    }

    /// <summary>The serializer checks an object's members for null, but not the entries of a list.</summary>
    private static void RequireNoNullInList(ReadOnlySpan<byte> body)
    {
        var reader = new Utf8JsonReader(body);
        var previous = JsonTokenType.None;
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.Null && previous != JsonTokenType.PropertyName)
            {
                throw new JsonException("A list holds a null.");
            }

            previous = reader.TokenType;
        }
    }

    /// <summary>Writes a list of texts, dates and numbers. The browser shows the last two in its own locale.</summary>
    private sealed class SentenceConverter : JsonConverter<Sentence>
    {
        public override Sentence Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            throw new JsonException("A sentence is only ever sent to the browser.");

        public override void Write(Utf8JsonWriter json, Sentence sentence, JsonSerializerOptions options)
        {
            json.WriteStartArray();
            foreach (var part in sentence.Parts)
            {
                Write(json, part);
            }

            json.WriteEndArray();
        }

        private static void Write(Utf8JsonWriter json, SentencePart part)
        {
            switch (part)
            {
                case { Kind: PartKind.Number, Number: { } number }:
                    json.WriteNumberValue(number);
                    break;
                case { Kind: PartKind.Date }:
                    json.WriteStartObject();
                    json.WriteString("date", part.Text);
                    json.WriteEndObject();
                    break;
                case { Kind: PartKind.Field } when Columns.FieldOf(part.Text) is Field field:
                    json.WriteStringValue(PlannerVocabulary.Instance.NameOf(field));
                    break;
                default:
                    json.WriteStringValue(part.Text);
                    break;
            }
        }
    }
}
