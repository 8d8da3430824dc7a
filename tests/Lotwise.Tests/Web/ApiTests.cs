using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Lotwise.Web.Server;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Web;

/// <summary>A real server on a free port of loopback.</summary>
public sealed class ApiTests : IDisposable
{
    private static readonly string Gearbox = File.ReadAllText(Example("gearbox.json"));

    /// <summary>A line without idle time, which takes the whole work limit.</summary>
    private static readonly string Hard = Gearbox
        .Replace("4000", "2400", StringComparison.Ordinal)
        .Replace("\"remanufacturing_rate\": 2000", "\"remanufacturing_rate\": 1600", StringComparison.Ordinal);

    private readonly List<string> warnings = [];
    private readonly WebServer server;
    private readonly HttpClient client;

    public ApiTests()
    {
        server = WebServer.Start("http://127.0.0.1:0", ["plans.example"], mayMove: false, warnings.Add);
        client = new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = TimeSpan.FromMinutes(1) })
        {
            BaseAddress = new(server.Urls[0]),
        };
    }

    public void Dispose()
    {
        client.Dispose();
        server.Dispose();
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("solve", "format=json", "gearbox.json")]
    [InlineData("solve", "format=json", "catalogue.csv")]
    [InlineData("solve", "format=csv&set=returns=10%25&work_limit=1e6", "gearbox.json")]
    [InlineData("sweep", "format=json&vary=returns=400..1100:100&vary=S1=50,200", "gearbox.json")]
    [InlineData("sweep", "format=json&by=10%25", "gearbox.json")]
    [InlineData("compare", "format=json&with=demand=2400", "gearbox.json")]
    [InlineData(
        "schedule",
        "format=json&start=2027-01-04&working_days=all&holidays=2027-08-02..2027-08-20",
        "catalogue.csv"
    )]
    [InlineData("schedule", "format=ics&start=2027-01-04", "gearbox.json")]
    [InlineData("report", "format=html", "gearbox.json")]
    [InlineData("solve", "format=json&work_limit=200000", "recovery.json")]
    [InlineData("simulate", "format=json&cycles=200&seed=4&set=demand_sd=10%25&set=fill_rate=0.95", "gearbox.json")]
    public async Task A_route_answers_as_its_command_does_and_as_it_is_described(
        string route,
        string query,
        string file
    )
    {
        string[] options =
        [
            .. query
                .Split('&')
                .SelectMany(pair =>
                    Uri.UnescapeDataString(pair).Split('=', 2) is [var name, var value]
                        ? ["--" + name.Replace('_', '-'), value]
                        : Array.Empty<string>()
                ),
        ];
        using var response = await client.PostAsync(
            $"api/v1/{route}?{query}",
            new ByteArrayContent(File.ReadAllBytes(Example(file)))
        );
        string answer = await response.Content.ReadAsStringAsync();

        Assert.Equal(Run([route, Example(file), .. options]).Output, answer);
        if (query.Contains("json", StringComparison.Ordinal))
        {
            var document = JsonNode.Parse(
                (await client.GetStringAsync("openapi/v1.json")).Replace(
                    "#/components/schemas/",
                    "#/$defs/",
                    StringComparison.Ordinal
                )
            )!;
            var schema = document["paths"]![$"/api/v1/{route}"]!["post"]!["responses"]!["200"]!["content"]![
                "application/json"
            ]!["schema"]!.DeepClone();
            schema["$defs"] = document["components"]!["schemas"]!.DeepClone();
            Assert.True(JsonSchema.FromText(schema.ToJsonString()).Evaluate(JsonElement.Parse(answer)).IsValid);
        }
    }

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
        string fields
    )
    {
        using var response = await Post(route, body);
        var problem = JsonElement.Parse(await response.Content.ReadAsStringAsync());

        Assert.Equal(
            (status, status, "application/problem+json"),
            (
                (int)response.StatusCode,
                problem.GetProperty("status").GetInt32(),
                response.Content.Headers.ContentType!.MediaType
            )
        );
        Assert.Equal(
            fields,
            string.Join(' ', problem.GetProperty("errors").EnumerateObject().Select(error => error.Name))
        );
    }

    [Fact]
    public async Task In_a_list_each_item_has_its_own_status()
    {
        using var response = await Post(
            "solve",
            $"[{Gearbox}, 7, {Gearbox.Replace("4000", "100", StringComparison.Ordinal)}]"
        );

        Assert.Equal(
            ["optimal", "invalid", "infeasible"],
            JsonElement
                .Parse(await response.Content.ReadAsStringAsync())
                .EnumerateArray()
                .Select(result => result.GetProperty("status").GetString())
        );
    }

    [Fact]
    public async Task What_is_past_a_limit_is_refused()
    {
        client.DefaultRequestHeaders.ExpectContinue = true;
        string manyBatches = Gearbox.Replace(
            "\"demand\"",
            "\"fix_new_batches\": 4000, \"fix_remanufactured_batches\": 4000, \"fix_cycle_time\": 1, \"fix_sequence\": \"4000R 4000M\", \"demand\"",
            StringComparison.Ordinal
        );

        await Refused(new string(' ', RequestLimits.JsonBytes + 1), HttpStatusCode.RequestEntityTooLarge, "4 MB");
        await Refused(
            $"[{string.Join(',', Enumerable.Repeat("{}", RequestLimits.Items + 1))}]",
            HttpStatusCode.RequestEntityTooLarge,
            "20,000 items"
        );
        await Refused(new string('[', 100), HttpStatusCode.BadRequest, "depth of 32");
        await Refused(
            $"[{string.Join(',', Enumerable.Repeat(manyBatches, 80))}]",
            HttpStatusCode.RequestEntityTooLarge,
            "64 MB"
        );

        async Task Refused(string body, HttpStatusCode status, string limit)
        {
            using var response = await Post("solve", body);
            Assert.Equal(status, response.StatusCode);
            Expect.Says(await response.Content.ReadAsStringAsync(), limit);
        }
    }

    [Theory]
    [InlineData("Host", "other.example", 403)]
    [InlineData("Host", "127.0.0.1.other.example", 403)]
    [InlineData("Origin", "https://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Host", "localhost:80", 200)]
    [InlineData("Host", "plans.example", 200)]
    [InlineData("Origin", "https://plans.example", 200)]
    public async Task Other_sites_are_kept_out(string header, string value, int status)
    {
        client.DefaultRequestHeaders.Add(header, value);
        using var response = await Post("solve", Gearbox);

        Assert.Equal(status, (int)response.StatusCode);
        Expect.Says(
            response.Headers.GetValues("Content-Security-Policy").Single(),
            "default-src 'none'",
            "frame-ancestors 'none'"
        );
    }

    [Fact]
    public async Task Heavy_requests_leave_room_for_light_ones_and_stop_when_they_are_dropped()
    {
        // Each would take a minute. They end in time only if dropping them stops their work.
        int places = Environment.ProcessorCount * (1 + RequestLimits.WaitingPerCore);
        using var drop = new CancellationTokenSource();
        var heavy = Enumerable
            .Range(0, places)
            .Select(_ => Post("compare", $"[{string.Join(',', Enumerable.Repeat(Hard, 30))}]", drop.Token))
            .ToList();
        await Until(() => server.HeavyRequests == places);
        using HttpResponseMessage light = await Post("solve", Gearbox),
            excess = await Post("solve", Hard);

        Assert.Equal(
            (HttpStatusCode.OK, HttpStatusCode.TooManyRequests, 1),
            (light.StatusCode, excess.StatusCode, excess.Headers.RetryAfter?.Delta?.TotalSeconds)
        );
        Assert.DoesNotContain(heavy, request => request.IsCompleted);
        await drop.CancelAsync();
        await Until(() => server.HeavyRequests == 0);

        static async Task Until(Func<bool> holds)
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(RequestLimits.Seconds / 2));
            while (!holds())
            {
                await Task.Delay(10, patience.Token);
            }
        }
    }

    [Fact]
    public void An_address_that_cannot_be_used_says_why()
    {
        Expect.Says(Run("serve", "--urls", server.Urls[0]).Errors, "Cannot listen on", "--urls");
        Expect.Says(Run("serve", "--urls", "http://localhots:5170").Errors, "Enter an address such as");
    }

    private Task<HttpResponseMessage> Post(string route, string json, CancellationToken cancellation = default) =>
        client.PostAsync($"api/v1/{route}", new StringContent(json, Encoding.UTF8, "application/json"), cancellation);
}
