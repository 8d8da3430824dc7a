using System.Text.Json;
using static Lotwise.Tests.Web.RunningServer;

namespace Lotwise.Tests.Web;

/// <summary>What the API says about a request that it cannot answer.</summary>
public sealed class ProblemDocumentTests : IDisposable
{
    private readonly RunningServer api = new();

    public void Dispose() => api.Dispose();

    [Theory]
    [InlineData(
        "solve",
        """{"demand": -1, "shipment_cost": "x", "vendor_holding_cost": 1}""",
        422,
        "demand shipment_cost buyer_holding_cost"
    )]
    [InlineData(
        "solve",
        """{"D": 9, "Ob": 1, "hv": 1, "hb": 1, "returns": 3}""",
        422,
        "production_rate setup_cost remanufacturing_setup_cost returns_holding_cost remanufacturing_rate"
    )]
    [InlineData("compare", """{"demnad": 1}""", 422, "demnad")]
    [InlineData("solve", "{ not json", 400, "")]
    [InlineData("solve", "", 400, "")]
    [InlineData("solve?work_limit=1e12", "{}", 400, "work_limit")]
    [InlineData("solve?demand=5", "{}", 400, "demand")]
    [InlineData("solve?format=xml", "{}", 400, "format")]
    [InlineData("sweep?vary=demand=1..200:1&vary=S1=1..200:1", "{}", 400, "")]
    [InlineData("schedule?until=soon", "{}", 400, "until")]
    [InlineData("nothing", "{}", 404, "")]
    public async Task Bad_input_gets_a_problem_document_that_names_the_fields(
        string route,
        string body,
        int status,
        string names
    )
    {
        using var response = await api.Post(route, body);

        var problem = await ReadJson(response);
        Assert.Equal(status, (int)response.StatusCode);
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType!.MediaType);
        Assert.Equal(status, problem.GetProperty("status").GetInt32());
        Assert.Equal(names, NamesInErrors(problem));
        Assert.NotEmpty(problem.GetProperty("diagnostics").EnumerateArray());
    }

    [Fact]
    public async Task Each_thing_that_is_wrong_is_a_diagnostic_as_the_OpenAPI_document_describes_it()
    {
        using var response = await api.Post(
            "solve",
            GearboxWith("""{"demand": -1, "shipment_cost": null, "returns": 800}""")
        );

        var problem = await ReadJson(response);
        var diagnostics = problem.GetProperty("diagnostics");
        Assert.Equal(2, diagnostics.GetArrayLength());

        var negative = diagnostics[0];
        Assert.Equal("invalid-value", negative.GetProperty("code").GetString());
        Assert.Equal(["demand"], Texts(negative, "fields"));
        Assert.Equal("demand is '-1', which is negative.", negative.GetProperty("message").GetString());
        Assert.Equal(["Enter a number above 0."], Texts(negative, "remedies"));

        var missing = diagnostics[1];
        Assert.Equal("missing-field", missing.GetProperty("code").GetString());
        Assert.Equal(["shipment_cost"], Texts(missing, "fields"));

        await api.AssertIsAsDescribed("solve", response);
    }

    [Fact]
    public async Task A_diagnostic_gives_its_values_and_calls_an_option_by_its_parameter()
    {
        using var response = await api.Post("simulate?cycles=5", Gearbox);

        var problem = await ReadJson(response);
        var diagnostic = Assert.Single(problem.GetProperty("diagnostics").EnumerateArray());
        Assert.Equal("invalid-whole-number", diagnostic.GetProperty("code").GetString());
        Assert.Empty(Texts(diagnostic, "fields"));
        Assert.Equal(SimulationOptions.FewestCycles, diagnostic.GetProperty("values").GetProperty("least").GetInt32());
        Assert.Equal("cycles is '5'.", diagnostic.GetProperty("message").GetString());
        await api.AssertIsAsDescribed("simulate", response);
    }

    [Theory]
    [InlineData("solve?set=setup_cost=-1", "set", "set setup_cost is '-1'")]
    [InlineData("compare?with=setup_cost=-1", "setup_cost", "In the second scenario, setup_cost is '-1'")]
    [InlineData("schedule?working_days=never", "working_days", "working_days")]
    public async Task A_bad_value_in_the_query_is_listed_under_what_its_message_is_about(
        string route,
        string name,
        string start
    )
    {
        using var response = await api.Post(route, Gearbox);

        var problem = await ReadJson(response);
        string detail = problem.GetProperty("detail").GetString()!;
        Assert.StartsWith(start, detail, StringComparison.Ordinal);
        Assert.Equal(name, NamesInErrors(problem));
        Assert.Equal([detail], Texts(problem.GetProperty("errors"), name));
    }

    private static string NamesInErrors(JsonElement problem) =>
        string.Join(' ', problem.GetProperty("errors").EnumerateObject().Select(error => error.Name));

    private static string[] Texts(JsonElement owner, string name) =>
        [.. owner.GetProperty(name).EnumerateArray().Select(text => text.GetString()!)];
}
