using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Lotwise.Tests.Web;

/// <summary>Sends a file to a server of its own, as the app's script or a caller of the API does.</summary>
internal static partial class Upload
{
    /// <summary>The path of a file in <c>cases/inputs</c>.</summary>
    public static string Case(string name) => Path.Combine(Benchmarks.Cases.Root, "cases", "inputs", name);

    /// <summary>Takes both steps of the app's upload: the columns, and then the plans.</summary>
    /// <param name="path">The file.</param>
    /// <param name="query">What the planner chose, such as <c>map=Material=item</c>.</param>
    public static async Task<Uploaded> ToApp(string path, string query = "")
    {
        using var server = new RunningServer();
        using var matching = await Send(server, $"app/columns?{query}", path);
        var columns = await RunningServer.ReadJson(matching);
        if (!matching.IsSuccessStatusCode)
        {
            return new Uploaded(matching.StatusCode, columns.GetProperty("detail").GetString()!, []);
        }

        if (!columns.GetProperty("isReady").GetBoolean())
        {
            return new Uploaded(HttpStatusCode.BadRequest, TextOf(columns), []);
        }

        using var planning = await Send(server, $"app/items?{query}", path);
        string lines = await planning.Content.ReadAsStringAsync();
        var last = JsonElement.Parse(planning.IsSuccessStatusCode ? lines.TrimEnd().Split('\n')[^1] : lines);
        if (last.TryGetProperty("detail", out var problem))
        {
            return new Uploaded(HttpStatusCode.BadRequest, problem.GetString()!, []);
        }

        return new Uploaded(planning.StatusCode, TextOf(last), []);
    }

    /// <summary>Posts a file to a route of the API.</summary>
    /// <param name="path">The file.</param>
    /// <param name="route">The route with any query, such as <c>schedule?start=2027-01-04</c>.</param>
    public static async Task<Uploaded> ToApi(string path, string route = "solve")
    {
        using var server = new RunningServer();
        string address = route.Contains('?', StringComparison.Ordinal) ? route : $"{route}?";
        using var response = await Send(server, $"api/v1/{address}", path);
        string[] notes = response.Headers.TryGetValues("Lotwise-Note", out var values) ? [.. values] : [];
        return new Uploaded(response.StatusCode, await response.Content.ReadAsStringAsync(), notes);
    }

    private static async Task<HttpResponseMessage> Send(RunningServer server, string address, string path)
    {
        using var body = new ByteArrayContent(await File.ReadAllBytesAsync(path));
        return await server.Client.PostAsync($"{address}&name={Uri.EscapeDataString(Path.GetFileName(path))}", body);
    }

    /// <summary>What a reader sees of an answer's HTML, with one space in place of tags and line breaks.</summary>
    private static string TextOf(JsonElement answer) =>
        WebUtility.HtmlDecode(TagsAndSpaces().Replace(answer.GetProperty("html").GetString()!, " "));

    [GeneratedRegex(@"(<[^>]*>|\s)+")]
    private static partial Regex TagsAndSpaces();
}
