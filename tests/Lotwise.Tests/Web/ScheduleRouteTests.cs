using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using static Lotwise.Tests.Web.RunningServer;

namespace Lotwise.Tests.Web;

/// <summary>What the route that schedules a plant takes and answers.</summary>
public sealed class ScheduleRouteTests : IDisposable
{
    private const string Route = "schedule?start=2027-01-04&until=4 weeks&work_limit=1e5";

    private readonly RunningServer api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task A_plant_in_one_object_gives_a_list_with_its_facts_kept()
    {
        string plant = $$"""
            {
              "items": [{{Item("A", stock: 0)}}, {{Item("B", stock: 150)}}],
              "firm": [{ "item": "B", "event": "run", "start": "2027-01-06 08:00", "quantity": 77 }],
              "holidays": ["2027-01-15"]
            }
            """;

        using var response = await api.Post(Route, plant);

        var results = await ReadJson(response);
        var run = Assert.Single(FirmRuns(results[1]));
        Assert.Equal(77, run.GetProperty("quantity").GetDouble());
        Assert.Equal("shortage", ListOf(results[0], "problems")[0].GetProperty("problem").GetString());
        Assert.Equal("2027-01-15", ListOf(results[0], "closed_days")[0].GetString());
        await api.AssertIsAsDescribed("schedule/list", response);
    }

    [Fact]
    public async Task A_problem_has_the_changes_of_each_remedy()
    {
        using var response = await api.Post(Route, $"[{Item("B", stock: 150)}, {Item("A", stock: 0)}]");

        var problem = ListOf((await ReadJson(response))[1], "problems")[0];
        var changes = problem.GetProperty("remedy_changes");
        var field = changes[0].GetProperty("field_changes")[0];
        Assert.Equal(problem.GetProperty("remedies").GetArrayLength(), changes.GetArrayLength());
        Assert.Equal("A", field.GetProperty("item").GetString());
        Assert.Equal("buyer_stock_on_hand", field.GetProperty("field").GetString());
        Assert.True(field.GetProperty("value").GetDouble() > 0);
        await api.AssertIsAsDescribed("schedule/list", response);
    }

    [Theory]
    [InlineData("2026-12-24", true)]
    [InlineData("2027-01-15", false)]
    public async Task Holidays_that_end_before_the_start_get_a_warning(string holidays, bool isWarned)
    {
        using var response = await api.Post($"{Route}&holidays={holidays}", Item("A", stock: 150));

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Equal(isWarned, response.Headers.ToString().Contains("holidays ends on", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_earlier_answer_can_be_frozen()
    {
        using var first = await api.Post(Route, $"[{Item("A", stock: 50)}]");
        string previous = await first.Content.ReadAsStringAsync();
        string plant = $$"""{ "items": [{{Item("A", stock: 50)}}], "previous": {{previous}} }""";

        using var response = await api.Post($"{Route}&freeze=1 week&set=demand=9000", plant);

        var result = (await ReadJson(response))[0];
        Assert.NotEmpty(FirmRuns(result));
        Assert.NotEmpty(ListOf(result, "changes"));
        await api.AssertIsAsDescribed("schedule/list", response);
    }

    [Fact]
    public async Task With_a_table_as_the_answer_problems_come_in_headers()
    {
        using var response = await api.Post($"{Route}&format=csv", $"[{Item("Å", stock: 0)}]");

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.StartsWith(@"\u00c5: ", response.Headers.GetValues("Lotwise-Note").First(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_report_draws_the_schedule_of_a_plant()
    {
        string plant = $"[{Item("A", stock: 0)}, {Item("B", stock: 150)}]";

        using var response = await api.Post("report?start=2027-01-04&until=4 weeks&work_limit=1e5", plant);

        string page = await response.Content.ReadAsStringAsync();
        Expect.Says(page, "Shortage: A.", "Line Press", "data-end=\"2027-02-01 00:00\"");
    }

    [Fact]
    public async Task The_app_searches_on_and_shows_the_schedule_of_a_line_that_cannot_keep_up()
    {
        const string Form = "view=schedule&start=2027-01-04&until=4 weeks&demand=5200&production_rate=4000";

        var view = await AppView($"{Form}&buyer_stock_on_hand=20");

        Expect.Says(view.GetProperty("html").GetString(), "Shortage.", "the line cannot keep up", "still searching");
        Assert.Equal(1, view.GetProperty("nextPass").GetInt32());
    }

    [Fact]
    public async Task The_app_reads_working_time_by_the_hours_of_its_schedule_in_every_view()
    {
        var perWeek = await AppView("demand=1000&production_rate=80/week");

        var perHour = await AppView("demand=1000&production_rate=1/working hour&working_hours=6-22");

        Assert.Equal(perWeek.GetProperty("headline").GetString(), perHour.GetProperty("headline").GetString());
        Expect.Says(perHour.GetProperty("html").GetString(), "format=xlsx&amp;working_hours=6-22");
    }

    [Theory]
    [InlineData("look_ahead=far", "look_ahead")]
    [InlineData("freeze=1 week", "freeze")]
    [InlineData("firm=firm.csv", "'firm' is not a parameter here")]
    [InlineData("holidays=holidays.csv", "is not a date")]
    public async Task A_parameter_that_cannot_be_followed_is_refused(string parameter, string problem)
    {
        using var response = await api.Post($"{Route}&{parameter}", Gearbox);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Expect.Says((await ReadJson(response)).GetProperty("detail").GetString(), problem);
    }

    [Fact]
    public async Task A_file_is_not_opened_for_its_name_in_the_body()
    {
        using var tool = new Tool();
        string file = tool.Save("firm.csv", "item,event,start,quantity\nA,run,2027-01-06 08:00,77");
        string plant =
            $$"""{ "items": [{{Item("A", stock: 150)}}], "firm": {{JsonValue.Create(file).ToJsonString()}} }""";

        using var response = await api.Post(Route, plant);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    private async Task<JsonElement> AppView(string form)
    {
        const string Costs = "setup_cost=100&shipment_cost=10&vendor_holding_cost=4&buyer_holding_cost=5";
        using var body = new StringContent($"{form}&{Costs}");
        using var response = await api.Client.PostAsync("app/view", body);
        return await ReadJson(response);
    }

    private static string Item(string name, int stock) =>
        $$"""
            {
              "item": "{{name}}", "line": "Press", "demand": 5200, "production_rate": 20000, "setup_cost": 100,
              "shipment_cost": 10, "vendor_holding_cost": 4, "buyer_holding_cost": 5, "buyer_stock_on_hand": {{stock}}
            }
            """;

    private static List<JsonElement> ListOf(JsonElement result, string name) =>
        [.. result.GetProperty("schedule").GetProperty(name).EnumerateArray()];

    private static List<JsonElement> FirmRuns(JsonElement result) =>
        ListOf(result, "events")
            .FindAll(entry => entry.GetProperty("firm").GetBoolean() && entry.GetProperty("event").ValueEquals("run"));
}
