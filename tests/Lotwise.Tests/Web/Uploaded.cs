using System.Net;
using System.Text.Json;

namespace Lotwise.Tests.Web;

/// <summary>What came of an <see cref="Upload"/>.</summary>
/// <param name="Status">
/// OK if the file was planned. In the app, columns that still need matching are a bad request.
/// </param>
/// <param name="Text">The API's body, or the words that the app shows: its notices and plans, or its refusal.</param>
/// <param name="Notes">The API's warnings about the file. The app has them in its text.</param>
internal sealed record Uploaded(HttpStatusCode Status, string Text, string[] Notes)
{
    /// <summary>The API's body, read as JSON.</summary>
    public JsonElement Json => JsonElement.Parse(Text);
}
