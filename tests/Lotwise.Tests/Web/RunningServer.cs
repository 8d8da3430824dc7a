using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Lotwise.Web.Server;

namespace Lotwise.Tests.Web;

/// <summary>
/// A real server on a free port of loopback, and a client for it. A fault of the server fails the test.
/// </summary>
internal sealed class RunningServer : IDisposable
{
    /// <summary>The one name besides loopback that the server answers to.</summary>
    public const string AllowedHost = "plans.example";

    private readonly List<string> warnings = [];

    public RunningServer()
    {
        Server = WebServer.Start("http://127.0.0.1:0", [AllowedHost], mayMove: false, warnings.Add);
        var handler = new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) };
        Client = new HttpClient(handler) { BaseAddress = new Uri(Server.Urls[0]) };
    }

    /// <summary>A valid scenario, as JSON.</summary>
    public static string Gearbox { get; } = File.ReadAllText(Tool.Example("gearbox.json"));

    public WebServer Server { get; }

    public HttpClient Client { get; }

    /// <summary>The <see cref="Gearbox"/> with the fields of a JSON object put into it.</summary>
    public static string GearboxWith(string fields)
    {
        var scenario = JsonNode.Parse(Gearbox)!;
        foreach (var (name, value) in JsonNode.Parse(fields)!.AsObject())
        {
            scenario[name] = value?.DeepClone();
        }

        return scenario.ToJsonString();
    }

    /// <summary>A JSON list that holds one value many times.</summary>
    public static string ListOf(string json, int count) => $"[{string.Join(',', Enumerable.Repeat(json, count))}]";

    public static async Task<JsonElement> ReadJson(HttpResponseMessage response) =>
        JsonElement.Parse(await response.Content.ReadAsStringAsync());

    /// <summary>Posts JSON to a route of the API, which may have a query.</summary>
    public Task<HttpResponseMessage> Post(string route, string json, CancellationToken cancellation = default) =>
        Client.PostAsync($"api/v1/{route}", new StringContent(json, Encoding.UTF8, "application/json"), cancellation);

    /// <summary>
    /// Checks a JSON response against what the OpenAPI document says for its route, status and media type.
    /// </summary>
    public async Task AssertIsAsDescribed(string route, HttpResponseMessage response)
    {
        // The schema is evaluated apart from the document, so it takes the named schemas along as its definitions.
        string text = await Client.GetStringAsync("openapi/v1.json");
        var document = JsonNode.Parse(text.Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal))!;
        var responses = document["paths"]![$"/api/v1/{route}"]!["post"]!["responses"]!;
        var content = responses[$"{(int)response.StatusCode}"]!["content"]!;
        var schema = content[response.Content.Headers.ContentType!.MediaType!]!["schema"]!.DeepClone();
        schema["$defs"] = document["components"]!["schemas"]!.DeepClone();

        var evaluation = JsonSchema.FromText(schema.ToJsonString()).Evaluate(await ReadJson(response));
        Assert.True(evaluation.IsValid);
    }

    public void Dispose()
    {
        Client.Dispose();
        Server.Dispose();
        Assert.Empty(warnings);
    }
}
