using System.Net;
using Lotwise.Web.Server;
using static Lotwise.Tests.Web.RunningServer;

namespace Lotwise.Tests.Web;

/// <summary>The server's limits, whom it answers, and how it shares its time.</summary>
public sealed class ServerTests : IDisposable
{
    /// <summary>A line without idle time, whose search takes the whole work limit.</summary>
    private static readonly string Hard = GearboxWith("""{"production_rate": 2400, "remanufacturing_rate": 1600}""");

    private readonly RunningServer api = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public Task A_body_that_is_too_large_is_refused() =>
        AssertIsRefused(new string(' ', RequestLimits.JsonBytes + 1), HttpStatusCode.RequestEntityTooLarge, "4 MB");

    [Fact]
    public Task A_list_that_is_too_long_is_refused() =>
        AssertIsRefused(ListOf("{}", RequestLimits.Items + 1), HttpStatusCode.RequestEntityTooLarge, "20,000 items");

    [Fact]
    public Task A_body_that_is_nested_too_deeply_is_refused() =>
        AssertIsRefused(new string('[', 100), HttpStatusCode.BadRequest, "depth of 32");

    [Fact]
    public Task A_request_whose_answer_would_be_too_large_is_refused()
    {
        string manyBatches = GearboxWith(
            """
            {
              "fix_new_batches": 4000,
              "fix_remanufactured_batches": 4000,
              "fix_cycle_time": 1,
              "fix_sequence": "4000R 4000M"
            }
            """
        );
        return AssertIsRefused(ListOf(manyBatches, 80), HttpStatusCode.RequestEntityTooLarge, "64 MB");
    }

    [Theory]
    [InlineData("Host", "other.example", 403)]
    [InlineData("Host", "127.0.0.1.other.example", 403)]
    [InlineData("Origin", "https://other.example", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Host", "localhost:80", 200)]
    [InlineData("Host", AllowedHost, 200)]
    [InlineData("Origin", $"https://{AllowedHost}", 200)]
    public async Task Other_sites_are_kept_out(string header, string value, int status)
    {
        api.Client.DefaultRequestHeaders.Add(header, value);

        using var response = await api.Post("solve", Gearbox);

        Assert.Equal(status, (int)response.StatusCode);
        string policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Expect.Says(policy, "default-src 'none'", "frame-ancestors 'none'");
    }

    [Fact]
    public async Task Heavy_requests_leave_room_for_light_ones_and_stop_when_they_are_dropped()
    {
        // Each heavy request would take a minute. They end in time only if dropping them stops their work.
        int capacity = Environment.ProcessorCount * (1 + RequestLimits.WaitingPerCore);
        string hardList = ListOf(Hard, RequestLimits.StudiedItems);
        using var drop = new CancellationTokenSource();
        var heavy = Enumerable.Range(0, capacity).Select(_ => api.Post("compare", hardList, drop.Token)).ToList();
        await WaitForHeavyRequests(capacity);

        using var light = await api.Post("solve", Gearbox);
        using var excess = await api.Post("solve", Hard);

        Assert.Equal(HttpStatusCode.OK, light.StatusCode);
        Assert.Equal(HttpStatusCode.TooManyRequests, excess.StatusCode);
        Assert.Equal(TimeSpan.FromSeconds(1), excess.Headers.RetryAfter?.Delta);
        Assert.DoesNotContain(heavy, request => request.IsCompleted);

        await drop.CancelAsync();
        await WaitForHeavyRequests(0);
    }

    [Fact]
    public void An_address_that_cannot_be_used_says_why()
    {
        using var tool = new Tool();
        string[] serve = ["serve", "--data", tool.Folder.FullName, "--urls"];
        string takenAddress = api.Server.Urls[0];

        Expect.Says(Tool.Run([.. serve, takenAddress]).Errors, "Cannot listen on", "--urls");
        Expect.Says(Tool.Run([.. serve, "http://localhots:5170"]).Errors, "Enter an address such as");
    }

    private async Task AssertIsRefused(string body, HttpStatusCode status, string limit)
    {
        // The server may refuse a body before it has read it, so the client waits for leave to send it.
        api.Client.DefaultRequestHeaders.ExpectContinue = true;

        using var response = await api.Post("solve", body);

        Assert.Equal(status, response.StatusCode);
        Expect.Says(await response.Content.ReadAsStringAsync(), limit);
    }

    /// <summary>Gives up well before the server's own time limit would end the requests.</summary>
    private async Task WaitForHeavyRequests(int count)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(RequestLimits.Seconds / 2));
        while (api.Server.HeavyRequests != count)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(10), timeout.Token);
        }
    }
}
