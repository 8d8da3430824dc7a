using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>A chart as plotly.js takes it. The page's script adds the fonts and colours of its theme.</summary>
public sealed class Chart
{
    /// <summary>The default encoder escapes &lt;, so the JSON can stand inside a script element.</summary>
    private static readonly JsonSerializerOptions Options = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new ShortNumbers() },
    };

    internal Chart(string title, int height, IEnumerable<object> traces, object layout) =>
        (Title, Height, Json) = (title, height, JsonSerializer.Serialize(new { data = traces, layout }, Options));

    internal string Title { get; }

    internal int Height { get; }

    internal string Json { get; }

    internal static object Legend =>
        new
        {
            orientation = "h",
            traceorder = "normal",
            x = 0,
            y = 1,
            yanchor = "bottom",
        };

    /// <summary>plotly.js reads tags and entities in its labels, and %{ in its hover templates. Users' text must stay text.</summary>
    internal static string Plain(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("%{", "%&#123;", StringComparison.Ordinal);

    internal static string MoneyPerTime(Scenario scenario) =>
        $"cost {(scenario.Currency is { } currency ? $"in {Plain(currency)} " : "")}per {scenario.TimeUnit.Word()}";

    /// <summary>Eight digits are plenty for a picture, and a number that is not finite is a gap in it.</summary>
    private sealed class ShortNumbers : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteRawValue(
                double.IsFinite(value) ? value.ToString("G8", CultureInfo.InvariantCulture) : "null",
                skipInputValidation: true
            );
    }
}
