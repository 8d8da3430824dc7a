using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Lotwise.Model;
using static Lotwise.Benchmarks.Timing;

namespace Lotwise.Benchmarks;

/// <summary>A bounded load on the installed tool's server, on loopback. The clients share its cores, and check every answer.</summary>
internal static class ServerBenchmark
{
    private const int Clients = 16,
        Seconds = 10,
        Rounds = 3;

    public static async Task Run(string tool)
    {
        using var server = Process.Start(
            new ProcessStartInfo(tool, ["serve", "--urls", "http://127.0.0.1:0"]) { RedirectStandardOutput = true }
        )!;
        try
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = new((await server.StandardOutput.ReadLineAsync())!.Split(' ')[^1]),
            };
            var cases = Cases
                .Read("published-closed-loop")
                .ConvertAll(known => (Body: Json(known.Scenario), known.KnownCost));
            byte[] hard = Json(
                Cases.Read("published-closed-loop")[4].Scenario with
                {
                    Returns = 800,
                    ProductionRate = 2400,
                    RemanufacturingRate = 1600,
                }
            );
            Console.WriteLine(
                $"\n| {Clients} clients for {Seconds} s | Solves a second | Median | p99 | Errors | Server's memory |\n|---|--:|--:|--:|--:|--:|"
            );
            await Load("warming up");
            for (int round = 1; round <= Rounds; round++)
            {
                await Load($"round {round}");
            }

            using var enough = new CancellationTokenSource();
            Task[] heavy = [.. Enumerable.Range(0, 8).Select(_ => Burden(hard, enough.Token))];
            await Load("beside 8 clients whose solves take 2 s");
            await enough.CancelAsync();
            await Task.WhenAll(heavy).ContinueWith(_ => { }, TaskScheduler.Default);

            async Task Burden(byte[] body, CancellationToken stop)
            {
                while (true)
                {
                    (await client.PostAsync("api/v1/solve", new ByteArrayContent(body), stop)).Dispose();
                }
            }

            async Task Load(string name)
            {
                var clock = Stopwatch.StartNew();
                int errors = 0;
                var times = (
                    await Task.WhenAll(
                        Enumerable
                            .Range(0, Clients)
                            .Select(async first =>
                            {
                                List<double> own = [];
                                for (int index = first; clock.Elapsed.TotalSeconds < Seconds; index += Clients)
                                {
                                    var (body, cost) = cases[index % cases.Count];
                                    long start = Stopwatch.GetTimestamp();
                                    using var response = await client.PostAsync(
                                        "api/v1/solve",
                                        new ByteArrayContent(body)
                                    );
                                    using var answer = JsonDocument.Parse(
                                        await response.Content.ReadAsByteArrayAsync()
                                    );
                                    own.Add(Stopwatch.GetElapsedTime(start).TotalSeconds);
                                    Interlocked.Add(
                                        ref errors,
                                        response.IsSuccessStatusCode
                                        && Math.Abs(answer.RootElement.GetProperty("cost").GetDouble() - cost)
                                            < 1e-8 * cost
                                            ? 0
                                            : 1
                                    );
                                }

                                return own;
                            })
                    )
                ).SelectMany(own => own).Order().ToList();
                server.Refresh();
                Console.WriteLine(
                    $"| {name} | {times.Count / clock.Elapsed.TotalSeconds:N0} | {Show(Median(times))} | {Show(times[times.Count * 99 / 100])} | {errors} | {server.WorkingSet64 / 1e6:0} MB |"
                );
            }
        }
        finally
        {
            server.Kill();
        }
    }

    private static byte[] Json(Scenario scenario) =>
        Encoding.UTF8.GetBytes(
            $"{{{string.Join(',', Fields.All.OfType<NumberField>().Where(field => field.Get(scenario) is not null).Select(field => $"\"{field.Name}\":{field.Text(scenario)}"))}}}"
        );
}
