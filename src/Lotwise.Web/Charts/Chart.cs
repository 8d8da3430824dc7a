using System.Text.Json;
using System.Text.Json.Serialization;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts;

/// <summary>
/// A chart as plotly.js takes it: some traces and a layout. Both are built as anonymous objects, whose properties have
/// the names in plotly.js's reference. The page's script adds the fonts and colours of its theme.
/// </summary>
public sealed class Chart
{
    /// <summary>The default encoder escapes &lt;, so the JSON can stand inside a script element.</summary>
    private static readonly JsonSerializerOptions Options = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new ShortNumberConverter() },
    };

    internal Chart(string title, int height, IEnumerable<object> traces, object layout)
    {
        Title = title;
        Height = height;
        Json = JsonSerializer.Serialize(new { data = traces, layout }, Options);
    }

    internal string Title { get; }

    /// <summary>Its height in pixels.</summary>
    internal int Height { get; }

    internal string Json { get; }
}
