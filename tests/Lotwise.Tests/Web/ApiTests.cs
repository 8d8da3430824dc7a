using static Lotwise.Tests.Web.RunningServer;

namespace Lotwise.Tests.Web;

/// <summary>What the routes of the API answer.</summary>
public sealed class ApiTests : IDisposable
{
    private readonly RunningServer api = new();

    public void Dispose() => api.Dispose();

    [Theory]
    [InlineData("solve", "format=json", "gearbox.json")]
    [InlineData("solve", "format=json", "catalogue.csv")]
    [InlineData("solve", "format=csv&set=returns=10%25&work_limit=1e6", "gearbox.json")]
    [InlineData("solve", "format=json&work_limit=200000", "recovery.json")]
    [InlineData("sweep", "format=json&vary=returns=400..1100:100&vary=S1=50,200", "gearbox.json")]
    [InlineData("sweep", "format=json&by=10%25", "gearbox.json")]
    [InlineData("compare", "format=json&with=demand=2400", "gearbox.json")]
    [InlineData(
        "schedule",
        "format=json&start=2027-01-04&until=4 weeks&working_days=all&holidays=2027-01-11..2027-01-15&work_limit=1e5",
        "catalogue.csv"
    )]
    [InlineData("schedule", "format=ics&start=2027-01-04&until=3 months&look_ahead=0&work_limit=1e5", "gearbox.json")]
    [InlineData("report", "format=html", "gearbox.json")]
    [InlineData("simulate", "format=json&cycles=200&seed=4&set=demand_sd=10%25&set=fill_rate=0.95", "gearbox.json")]
    public async Task A_route_answers_as_its_command_does_and_as_it_is_described(
        string route,
        string query,
        string file
    )
    {
        string path = Tool.Example(file);
        var body = new ByteArrayContent(File.ReadAllBytes(path));

        using var response = await api.Client.PostAsync($"api/v1/{route}?{query}", body);

        var command = Tool.Run([route, path, .. ToOptions(query)]);
        Assert.Equal(command.Output, await response.Content.ReadAsStringAsync());
        if (query.Contains("format=json", StringComparison.Ordinal))
        {
            bool isTable = file.EndsWith(".csv", StringComparison.Ordinal);
            await api.AssertIsAsDescribed(isTable ? $"{route}/list" : route, response);
        }
    }

    [Theory]
    [InlineData("solve/list", "")]
    [InlineData("schedule/list", "start=2027-01-04&until=1 week&work_limit=1e4")]
    [InlineData("compare/list", "only=sequence")]
    [InlineData("simulate/list", "cycles=200")]
    public async Task A_list_route_answers_one_scenario_with_a_list(string route, string query)
    {
        using var response = await api.Post($"{route}?{query}", Gearbox);

        var only = Assert.Single((await ReadJson(response)).EnumerateArray());
        Assert.Equal("gearbox", only.GetProperty("item").GetString());
        await api.AssertIsAsDescribed(route, response);
    }

    [Fact]
    public async Task In_a_list_each_item_has_its_own_status()
    {
        string tooSlow = GearboxWith("""{"production_rate": 100}""");

        using var response = await api.Post("solve", $"[{Gearbox}, 7, {tooSlow}]");

        var results = await ReadJson(response);
        var statuses = results.EnumerateArray().Select(result => result.GetProperty("status").GetString());
        Assert.Equal(["optimal", "invalid", "infeasible"], statuses);
    }

    /// <summary>The options of the command line that mean the same as a query.</summary>
    private static IEnumerable<string> ToOptions(string query)
    {
        foreach (string parameter in query.Split('&'))
        {
            string[] nameAndValue = Uri.UnescapeDataString(parameter).Split('=', 2);
            yield return "--" + nameAndValue[0].Replace('_', '-');
            yield return nameAndValue[1];
        }
    }
}
