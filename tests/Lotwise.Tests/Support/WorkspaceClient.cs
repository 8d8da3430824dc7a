using System.Net;
using System.Text.Json;

namespace Lotwise.Tests.Support;

/// <summary>A client of a test's own server, which it reaches through loopback.</summary>
internal sealed class WorkspaceClient(string address) : IDisposable
{
    public const string Root = "api/v1/workspaces";

    public HttpClient Http { get; } =
        new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new UriBuilder(address) { Host = "127.0.0.1" }.Uri,
        };

    /// <summary>The JSON of an answer, which must have a status.</summary>
    public static async Task<JsonElement> JsonOf(
        Task<HttpResponseMessage> request,
        HttpStatusCode status = HttpStatusCode.OK
    )
    {
        using var response = await request;
        string text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == status, $"{response.StatusCode}: {text}");
        return JsonElement.Parse(text);
    }

    /// <summary>The code of the first diagnostic in a problem document, which must have a status.</summary>
    public static async Task<string?> CodeOf(Task<HttpResponseMessage> request, HttpStatusCode status)
    {
        var problem = await JsonOf(request, status);
        return problem.GetProperty("diagnostics")[0].GetProperty("code").GetString();
    }

    /// <summary>Asks for a path under the API's workspaces.</summary>
    public Task<HttpResponseMessage> Get(string path) => Http.GetAsync(Root + path);

    /// <summary>Posts a text to a path under the API's workspaces.</summary>
    public Task<HttpResponseMessage> Post(string path, string body = "") =>
        Http.PostAsync(Root + path, new StringContent(body));

    public void Dispose() => Http.Dispose();
}
