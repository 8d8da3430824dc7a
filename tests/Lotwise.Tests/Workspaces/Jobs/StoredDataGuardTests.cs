using System.Net;
using System.Text;
using System.Text.Json;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;
using Microsoft.AspNetCore.Routing;
using static Lotwise.Tests.Support.WorkspaceClient;

namespace Lotwise.Tests.Workspaces.Jobs;

/// <summary>Who may change a server's workspaces, and where their files may lie.</summary>
public sealed class StoredDataGuardTests : IDisposable
{
    private const string Loopback = "http://127.0.0.1:0";
    private const string AllNetworks = "http://0.0.0.0:0";

    /// <summary>The routes that take a POST and store nothing. Any other must be guarded.</summary>
    private static readonly string[] CalculatorRoutes = ["/app/view", "/app/columns", "/app/items", "/app/holidays"];

    private readonly Tool tool = new();
    private readonly ServedWorkspaces served;

    // The folder lies two levels down, so that a file that left it would still be seen.
    public StoredDataGuardTests() =>
        served = new(WorkspaceFolder.Open(Path.Combine(Outer, "inner", "data")), TestWorkspace.Quick, _ => { });

    private string Outer => tool.Folder.FullName;

    public void Dispose()
    {
        served.Dispose();
        tool.Dispose();
    }

    [Theory]
    [InlineData(Loopback, "Origin", "https://other.example", "foreign-origin")]
    [InlineData(Loopback, "Origin", "null", "foreign-origin")]
    [InlineData(Loopback, "Sec-Fetch-Site", "cross-site", "foreign-origin")]
    [InlineData(Loopback, "Sec-Fetch-Site", "same-site", "foreign-origin")]
    [InlineData(AllNetworks, "Origin", "https://other.example", "foreign-origin")]
    [InlineData(AllNetworks, "Origin", "http://127.0.0.1:1", "foreign-origin")]
    [InlineData(AllNetworks, "Sec-Fetch-Site", "cross-site", "foreign-origin")]
    [InlineData(AllNetworks, "Host", "other.example", "foreign-host")]
    public async Task Every_route_that_stores_refuses_other_sites(string url, string header, string value, string code)
    {
        using var server = Serve(url);
        using var client = new WorkspaceClient(server.Urls[0]);
        client.Http.DefaultRequestHeaders.Add(header, value);
        var before = JobFiles.FilesIn(Outer);
        List<string> paths = [.. server.Routes.Where(MayStore).Select(PathOf)];

        // Routes match in any case, so the guard must too.
        foreach (string path in paths.Concat(paths.Select(path => path.ToUpperInvariant())))
        {
            using var body = new StringContent("""{"name": "Foreign"}""");
            Assert.Equal(code, await CodeOf(client.Http.PostAsync(path, body), HttpStatusCode.Forbidden));
        }

        Assert.Equal(code, await CodeOf(client.Get("/plant/backup"), HttpStatusCode.Forbidden));
        Assert.Contains("/app/workspace/undo", paths);
        Assert.Contains("/api/v1/workspaces/plant/import", paths);
        Assert.Equal(before, JobFiles.FilesIn(Outer));
    }

    [Theory]
    [InlineData(Loopback)]
    [InlineData(AllNetworks)]
    public async Task The_servers_own_pages_are_let_in(string url)
    {
        using var server = Serve(url);
        using var client = new WorkspaceClient(server.Urls[0]);
        client.Http.DefaultRequestHeaders.Add("Origin", client.Http.BaseAddress!.GetLeftPart(UriPartial.Authority));
        client.Http.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");

        await JsonOf(client.Post("", """{"name": "Own"}"""), HttpStatusCode.Created);
    }

    [Theory]
    [InlineData("../x", "x")]
    [InlineData("..\\..\\x", "x")]
    [InlineData("a/b", "a-b")]
    [InlineData("..", "workspace")]
    [InlineData("CON", "workspace")]
    [InlineData("lpt1", "workspace")]
    [InlineData("a\0b", "a-b")]
    [InlineData("plant.sqlite-journal", "plant-sqlite-journal")]
    public async Task A_name_is_never_a_path(string name, string id)
    {
        using var server = Serve(Loopback);
        using var client = new WorkspaceClient(server.Urls[0]);
        string folder = served.Folder.Location;

        var made = await JsonOf(client.Post("", JsonSerializer.Serialize(new { name })), HttpStatusCode.Created);
        var ran = Tool.Pipe(JobFiles.Items, ["workspace", "import", "-", "--data", folder, "--workspace", name]);

        Assert.Equal(name, made.GetProperty("name").GetString());
        Assert.Equal(0, ran.Code);
        Assert.Equal(2, served.Folder.Get(id).Read().Lines.Count);
        string[] expected = [Path.Combine(folder, $"{id}.sqlite"), Path.Combine(folder, "plant.sqlite")];
        Assert.Equivalent(expected, Directory.GetFiles(Outer, "*", SearchOption.AllDirectories), strict: true);
    }

    [Fact]
    public async Task A_workspace_outside_the_folder_cannot_be_named()
    {
        using var server = Serve(Loopback);
        using var client = new WorkspaceClient(server.Urls[0]);
        string outside = Path.Combine(Outer, "inner", "outside");
        served.Folder.Get(name: null).CopyTo($"{outside}.sqlite");

        foreach (string name in new[] { "../outside", "..\\outside", outside })
        {
            string escaped = Uri.EscapeDataString(name);
            string copy = JsonSerializer.Serialize(new { name = "Copy", copy_of = name });
            await JsonOf(client.Get($"/{escaped}/backup"), HttpStatusCode.NotFound);
            await JsonOf(client.Http.GetAsync($"app/workspace/status?w={escaped}"), HttpStatusCode.NotFound);
            await JsonOf(client.Post("", copy), HttpStatusCode.NotFound);
            Assert.Equal(2, Tool.Run("workspace", "list", "--data", served.Folder.Location, "--workspace", name).Code);
        }
    }

    [Fact]
    public async Task The_released_routes_and_links_store_nothing()
    {
        using var server = Serve(Loopback);
        using var client = new WorkspaceClient(server.Urls[0]);
        var before = JobFiles.FilesIn(Outer);
        string scenario = await File.ReadAllTextAsync(Tool.Example("gearbox.json"));
        const string Link =
            "demand=1000&production_rate=3200&setup_cost=400&shipment_cost=25"
            + "&vendor_holding_cost=4&buyer_holding_cost=5";

        foreach (string path in server.Routes.Where(route => IsPost(route) && !MayStore(route)).Select(PathOf))
        {
            bool isHolidays = path.EndsWith("holidays", StringComparison.Ordinal);
            string text = path == "/app/view" ? Link : scenario;
            using var body = new StringContent(isHolidays ? "date\n2027-05-06" : text, Encoding.UTF8);
            using var response = await client.Http.PostAsync(path + QueryOf(path), body);
            Assert.True(response.IsSuccessStatusCode, $"{path}: {await response.Content.ReadAsStringAsync()}");
        }

        Expect.Says(await client.Http.GetStringAsync($"?{Link}"), "2,034.85");
        Assert.Equal(before, JobFiles.FilesIn(Outer));
    }

    private static string QueryOf(string path) =>
        path.Split('/')[^1] switch
        {
            "holidays" => "?start=2027-01-04",
            _ when path.Contains("/schedule", StringComparison.Ordinal) => "?start=2027-01-04&work_limit=1e4",
            _ when path.Contains("/simulate", StringComparison.Ordinal) => "?cycles=1000",
            _ => "?work_limit=1e4",
        };

    private static string PathOf(RouteEndpoint route) =>
        route.RoutePattern.RawText!.Replace("{id}", "plant", StringComparison.Ordinal);

    private static bool IsPost(RouteEndpoint route) =>
        route.Metadata.GetMetadata<HttpMethodMetadata>()!.HttpMethods.Except(["GET", "HEAD"]).Any();

    private static bool MayStore(RouteEndpoint route)
    {
        string path = PathOf(route);
        bool isOfApi = path.StartsWith("/api/", StringComparison.Ordinal);
        bool storesNothing = isOfApi
            ? !path.StartsWith($"/{Root}", StringComparison.Ordinal)
            : CalculatorRoutes.Contains(path);
        return IsPost(route) && !storesNothing;
    }

    private WebServer Serve(string url) => WebServer.Start(url, allowedHosts: [], mayMove: false, _ => { }, served);
}
