using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;
using static Lotwise.Tests.Support.WorkspaceClient;

namespace Lotwise.Tests.Workspaces.Jobs;

/// <summary>What the routes under <c>/api/v1/workspaces</c> answer.</summary>
public sealed class WorkspaceApiTests : IDisposable
{
    private readonly TestWorkspace test = new();
    private readonly WorkspaceClient client;

    public WorkspaceApiTests()
    {
        test.Import("items.csv", JobFiles.Items);
        client = new(test.Serve());
    }

    public void Dispose()
    {
        client.Dispose();
        test.Dispose();
        Assert.Empty(test.ServerFaults);
    }

    [Fact]
    public async Task A_nightly_job_gets_the_answers_that_the_document_describes()
    {
        var copy = await JsonOf(client.Post("", """{"name": "North", "copy_of": "plant"}"""), HttpStatusCode.Created);
        var list = await JsonOf(client.Get(""));
        var import = await JsonOf(client.Post("/north/import?start=2027-01-11", "item,buyer_stock_on_hand\naxle,0"));
        var planned = await JsonOf(client.Post("/north/schedule?start=2027-01-12"));
        var schedule = await JsonOf(client.Get("/north/schedule"));

        Assert.Equal("north", copy.GetProperty("id").GetString());
        Assert.Equal(["North", "Plant"], list.EnumerateArray().Select(each => each.GetProperty("name").GetString()));
        Assert.Equal(1, import.GetProperty("tables")[0].GetProperty("changed").GetInt32());
        Expect.Says(import.GetProperty("warnings").GetRawText(), "old-stocks");
        Assert.Equal("finished", planned.GetProperty("status").GetString());
        Assert.Equal("2027-01-12", planned.GetProperty("start").GetString());
        Assert.Equal("shortage", schedule.GetProperty("problems")[0].GetProperty("problem").GetString());
        Assert.NotEqual(0, schedule.GetProperty("events").GetArrayLength());
        Assert.Equal(TestWorkspace.Monday, test.Now.Start);

        await AssertIsAsDescribed("", "post", "201", copy);
        await AssertIsAsDescribed("", "get", "200", list);
        await AssertIsAsDescribed("/{id}/import", "post", "200", import);
        await AssertIsAsDescribed("/{id}/schedule", "post", "200", planned);
        await AssertIsAsDescribed("/{id}/schedule", "get", "200", schedule);
    }

    [Fact]
    public async Task A_search_that_outlasts_the_wait_goes_on_in_the_background()
    {
        test.Import("plant.xlsx", await File.ReadAllBytesAsync(Tool.Example("plant.xlsx")));
        var endless = new SolveOptions { WorkLimit = 1_000_000_000_000, Threads = 1 };
        using var served = new ServedWorkspaces(WorkspaceFolder.At(test.Location), endless, test.ServerFaults.Add)
        {
            LongestWait = TimeSpan.Zero,
        };
        using var server = WebServer.Start("http://127.0.0.1:0", [], mayMove: false, test.ServerFaults.Add, served);
        using var impatient = new WorkspaceClient(server.Urls[0]);

        var accepted = await JsonOf(impatient.Post("/plant/schedule"), HttpStatusCode.Accepted);
        var later = await JsonOf(impatient.Get("/plant/schedule"));

        Assert.Equal("planning", accepted.GetProperty("status").GetString());
        Assert.Equal("planning", later.GetProperty("status").GetString());
    }

    [Fact]
    public async Task The_files_are_those_of_the_command_line()
    {
        await JsonOf(client.Post("/plant/schedule"));
        using var tool = new Tool();

        string orders = await client.Http.GetStringAsync($"{Root}/plant/schedule?format=csv");
        byte[] workbook = await client.Http.GetByteArrayAsync($"{Root}/plant/export");
        using var backup = await client.Get("/plant/backup");

        Assert.Equal("plant-2027-01-04.sqlite", backup.Content.Headers.ContentDisposition?.FileName);
        string restored = Path.Combine(tool.Folder.FullName, "plant.sqlite");
        await File.WriteAllBytesAsync(restored, await backup.Content.ReadAsByteArrayAsync());
        Assert.Equal(
            orders,
            Tool.Run("workspace", "schedule", "--format", "csv", "--data", tool.Folder.FullName).Output
        );
        Assert.Equal(["axle", "hub"], Tool.ReadAll(workbook).Select(scenario => scenario.Item));
    }

    [Theory]
    [InlineData("", """{"name": "plant"}""", 422, "name-taken")]
    [InlineData("", """{"name": " "}""", 422, "invalid-name")]
    [InlineData("", """{"name": "A", "copy_of": "none"}""", 404, "unknown-workspace")]
    [InlineData("", """{"name": "A", "copyOf": "plant"}""", 400, "malformed-request")]
    [InlineData("", """{"name": null}""", 400, "malformed-request")]
    [InlineData("/none/import", JobFiles.AxleStock, 404, "unknown-workspace")]
    [InlineData("/plant/import?dry_run", JobFiles.AxleStock, 400, "invalid-choice")]
    [InlineData("/plant/import?dryrun=true", JobFiles.AxleStock, 400, "unknown-parameter")]
    [InlineData("/plant/import?table=settings", JobFiles.AxleStock, 400, "invalid-choice")]
    [InlineData("/plant/import?start=2027-01-01", JobFiles.AxleStock, 422, "start-has-passed")]
    [InlineData("/plant/schedule?as_planned=true", "", 400, "as-planned-without-start")]
    public async Task A_mistake_gets_a_problem_and_changes_nothing(string path, string body, int status, string code)
    {
        var before = JobFiles.FilesIn(test.Location);

        Assert.Equal(code, await CodeOf(client.Post(path, body), (HttpStatusCode)status));
        Assert.Equal(before, JobFiles.FilesIn(test.Location));
    }

    /// <summary>Lets the objects of a schema have no other keys than theirs, so that none goes undescribed.</summary>
    private static void Close(JsonNode? node)
    {
        if (node is not JsonObject schema)
        {
            return;
        }

        foreach (var (_, part) in schema)
        {
            Close(part);
        }

        if (schema.ContainsKey("properties"))
        {
            schema["additionalProperties"] = false;
        }
    }

    private async Task AssertIsAsDescribed(string path, string method, string status, JsonElement answer)
    {
        string text = await client.Http.GetStringAsync("openapi/v1.json");
        var document = JsonNode.Parse(text.Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal))!;
        var response = document["paths"]![$"/{Root}{path}"]![method]!["responses"]![status]!;
        var schema = response["content"]!["application/json"]!["schema"]!.DeepClone();
        schema["$defs"] = document["components"]!["schemas"]!.DeepClone();
        Close(schema);

        Assert.True(JsonSchema.FromText(schema.ToJsonString()).Evaluate(answer).IsValid, $"{method} {path}");
    }
}
