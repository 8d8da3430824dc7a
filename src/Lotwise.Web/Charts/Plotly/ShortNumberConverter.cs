using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Lotwise.Web.Charts.Plotly;

/// <summary>
/// Writes numbers with eight digits, which are plenty for a picture. A number that is not finite is written as null,
/// which plotly.js shows as a gap in a line.
/// </summary>
internal sealed class ShortNumberConverter : JsonConverter<double>
{
    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        string text = double.IsFinite(value) ? value.ToString("G8", CultureInfo.InvariantCulture) : "null";
        writer.WriteRawValue(text, skipInputValidation: true);
    }
}
