using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>
/// A bounded load on the installed tool's server, on loopback. The clients share its cores, and check every answer.
/// </summary>
internal sealed class ServerBenchmark
{
    private const int Clients = 16;
    private const int SecondsPerRound = 10;
    private const int Rounds = 3;

    /// <summary>In the last round, this many more clients ask for a solve that goes on to the work limit.</summary>
    private const int SlowClients = 8;

    /// <summary>The share by which an answer may differ from the known cost, which is rounded.</summary>
    private const double Tolerance = 1e-8;

    private const string SolveRoute = "api/v1/solve";

    private readonly Process server;
    private readonly HttpClient client;
    private readonly List<Request> requests = ReferenceCases.Published.ConvertAll(RequestFor);

    private ServerBenchmark(Process server, HttpClient client)
    {
        this.server = server;
        this.client = client;
    }

    /// <summary>Starts a tool's server, prints the table, and ends the server.</summary>
    public static async Task Run(Installation installed)
    {
        using var server = await RunningServer.Start(installed.Tool, installed.PathOf("data"));
        await new ServerBenchmark(server.Process, server.Client).MeasureAllRounds();
    }

    private static Request RequestFor(Case row) => new(ToJson(row.Scenario), row.KnownCost);

    private static byte[] ToJson(Scenario scenario)
    {
        var given = Fields.All.OfType<NumberField>().Where(field => field.Get(scenario) is not null);
        var members = given.Select(field => $"\"{field.Name}\":{field.Text(scenario)}");
        return Encoding.UTF8.GetBytes("{" + string.Join(',', members) + "}");
    }

    /// <summary>A published case with rates that leave the line no idle time, so that it cannot be proven.</summary>
    private static Scenario SlowScenario() =>
        ReferenceCases.Published[4].Scenario with
        {
            Returns = 800,
            ProductionRate = 2400,
            RemanufacturingRate = 1600,
        };

    private static bool HasCost(JsonDocument result, double knownCost)
    {
        double cost = result.RootElement.GetProperty("cost").GetDouble();
        return Math.Abs(cost - knownCost) < Tolerance * knownCost;
    }

    private async Task MeasureAllRounds()
    {
        string load = $"{Clients} clients for {SecondsPerRound} s";
        Table.Header(load, "Solves a second", "Median", "p99", "Errors", "Server's memory");
        await MeasureRound("warming up");
        for (int round = 1; round <= Rounds; round++)
        {
            await MeasureRound($"round {round}");
        }

        await MeasureBesideSlowClients();
    }

    private async Task MeasureBesideSlowClients()
    {
        byte[] body = ToJson(SlowScenario());
        using var stop = new CancellationTokenSource();
        Task slowClients = Task.WhenAll(
            Enumerable.Range(0, SlowClients).Select(_ => AskUntilStopped(body, stop.Token))
        );
        await MeasureRound($"beside {SlowClients} clients whose solves take 2 s");

        // The slow clients end by being cancelled, which is no error.
        await stop.CancelAsync();
        await slowClients.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task AskUntilStopped(byte[] body, CancellationToken stop)
    {
        while (true)
        {
            using var response = await client.PostAsync(SolveRoute, new ByteArrayContent(body), stop);
        }
    }

    /// <summary>Lets all clients ask at once for a while, and prints the row.</summary>
    private async Task MeasureRound(string name)
    {
        var clock = Stopwatch.StartNew();
        var clients = Enumerable.Range(0, Clients).Select(number => AskForOneRound(number, clock));
        var answersByClient = await Task.WhenAll(clients);
        double seconds = clock.Elapsed.TotalSeconds;
        server.Refresh();

        List<Answer> answers = [.. answersByClient.SelectMany(ownAnswers => ownAnswers)];
        var times = answers.ConvertAll(answer => answer.Seconds);
        Table.Row(
            name,
            $"{answers.Count / seconds:N0}",
            Table.Time(times.Median()),
            Table.Time(times.Percentile(99)),
            $"{answers.Count(answer => !answer.IsRight)}",
            Table.Memory(server.WorkingSet64)
        );
    }

    /// <summary>One client, which asks again as soon as it has an answer. The clients take the cases in turn.</summary>
    private async Task<List<Answer>> AskForOneRound(int clientNumber, Stopwatch clock)
    {
        List<Answer> answers = [];
        for (int index = clientNumber; clock.Elapsed.TotalSeconds < SecondsPerRound; index += Clients)
        {
            answers.Add(await Ask(requests[index % requests.Count]));
        }

        return answers;
    }

    private async Task<Answer> Ask(Request request)
    {
        long start = Stopwatch.GetTimestamp();
        using var response = await client.PostAsync(SolveRoute, new ByteArrayContent(request.Body));
        using var result = JsonDocument.Parse(await response.Content.ReadAsByteArrayAsync());
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return new Answer(seconds, IsRight: response.IsSuccessStatusCode && HasCost(result, request.KnownCost));
    }

    private sealed record Request(byte[] Body, double KnownCost);

    private readonly record struct Answer(double Seconds, bool IsRight);
}
