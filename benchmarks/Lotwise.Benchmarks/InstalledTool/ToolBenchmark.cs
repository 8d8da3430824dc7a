using System.Globalization;
using ClosedXML.Excel;

namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>The command line as users get it: packed, installed, and timed from start to exit.</summary>
/// <remarks>
/// The environment variable <c>LOTWISE_PEER_TOOL</c> may give the path of a second tool, such as an earlier release.
/// Its times fill a further column.
/// </remarks>
internal sealed class ToolBenchmark
{
    // The longer a command takes, the less often it is repeated. The counts are odd, so that each has a true median.
    private const int RunsOfOneItem = 21;
    private const int RunsOfSmallTable = 5;
    private const int RunsOfLargeTable = 3;

    /// <summary>The longest table keeps all cores and the disk busy, so its time varies most.</summary>
    private const int RunsOfLongestTable = 15;

    private const int MostBuyers = 200;
    private const int ItemsWithMostBuyers = 4;

    private const int ManyRows = 100_000;
    private const int MostRows = 1_000_000;

    /// <summary>Five digits, as a planner's table might have them.</summary>
    private const string NumberFormat = "G5";

    private static readonly string PeerTool = Environment.GetEnvironmentVariable("LOTWISE_PEER_TOOL") ?? "";

    private readonly Installation installed;
    private readonly int seed;

    private ToolBenchmark(Installation installed, int seed)
    {
        this.installed = installed;
        this.seed = seed;
    }

    private static bool HasPeer => PeerTool != "";

    public static void Run(int seed)
    {
        using var installed = Installation.Install();
        var benchmark = new ToolBenchmark(installed, seed);
        string[] titles = ["Command", "Median time", "Peak memory"];
        Table.Header(HasPeer ? [.. titles, "Median time of the peer"] : titles);
        benchmark.MeasureSmallInputs();
        benchmark.MeasureReport();
        benchmark.MeasureManyBuyers();
        benchmark.MeasureLargeInputs();

        Console.WriteLine();
        ServerBenchmark.Run(installed).GetAwaiter().GetResult();
    }

    /// <summary>Written by another library than Lotwise's own, with shared texts as a spreadsheet has them.</summary>
    private static void SaveAsWorkbook(string table, string path)
    {
        var rows = File.ReadLines(table).Select(line => Array.ConvertAll(line.Split(','), NumberOrText));
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet().Cell(1, 1).InsertData(rows);
        workbook.SaveAs(path);
    }

    private static object NumberOrText(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : cell;

    private static IEnumerable<Scenario> Named(IEnumerable<Scenario> chains) =>
        chains.Select((chain, index) => chain with { Item = $"item-{index + 1}" });

    private static string MedianTime(List<ProcessRun> runs) => Table.Time(runs.Select(run => run.Seconds).Median());

    private void MeasureSmallInputs()
    {
        string example = Path.Combine(Cases.Root, "examples", "gearbox.json");
        Measure("one item, as advice", RunsOfOneItem, ["solve", example]);

        string published = Cases.PathOf(ReferenceCases.PublishedFile);
        string output = installed.PathOf("out.csv");
        Measure("the 133 published closed loops, CSV to CSV", RunsOfSmallTable, ["solve", published, "-o", output]);

        string[] grid = ["--vary", "returns=400..1390:10", "--vary", "setup_cost=10..1000:10"];
        string[] sweep = ["sweep", example, .. grid, "-o", output];
        Measure("a sweep of 100 × 100 around the example, to CSV", RunsOfSmallTable, sweep);
    }

    private void MeasureReport()
    {
        string example = Path.Combine(Cases.Root, "examples", "buyers.csv");
        string[] uncertainty = ["--set", "demand_sd=10%", "--set", "fill_rate=98%"];
        string[] report = ["report", example, .. uncertainty, "-o", installed.PathOf("report.html")];
        Measure("a report on two items with buyers and a fill rate", RunsOfLargeTable, report);
    }

    private void MeasureManyBuyers()
    {
        var generator = new Generator(seed);
        MeasureManyBuyers("forward chains", generator.ForwardChains(ItemsWithMostBuyers), generator);
        MeasureManyBuyers("closed loops", generator.ClosedLoops(CaseFamily.Everyday, ItemsWithMostBuyers), generator);
    }

    private void MeasureManyBuyers(string kind, IEnumerable<Scenario> chains, Generator generator)
    {
        string table = installed.PathOf("buyers.csv");
        using (var file = new StreamWriter(table))
        {
            var withBuyers = Named(chains).Select(chain => generator.WithBuyers(chain, MostBuyers));
            CaseWriter.WriteWithBuyers(file, withBuyers, NumberFormat);
        }

        string[] options = ["--set", "idle_time=anywhere", "--threads", "1", "-o", installed.PathOf("out.csv")];
        string name = $"{ItemsWithMostBuyers} {kind} with {MostBuyers} buyers and pauses, on one thread";
        Measure(name, times: 1, ["solve", table, .. options]);
    }

    private void MeasureLargeInputs()
    {
        string table = installed.PathOf("in.csv");
        string[] solveTable = ["solve", table, "-o", installed.PathOf("out.csv")];
        WriteForwardChains(table, ManyRows);
        Measure($"{ManyRows:N0} forward rows, CSV to CSV", RunsOfLargeTable, solveTable);

        string workbook = installed.PathOf("in.xlsx");
        string[] solveWorkbook = ["solve", workbook, "-o", installed.PathOf("out.xlsx")];
        SaveAsWorkbook(table, workbook);
        Measure($"{ManyRows:N0} forward rows, workbook to workbook", RunsOfLargeTable, solveWorkbook);

        WriteForwardChains(table, MostRows);
        Measure($"{MostRows:N0} forward rows, CSV to CSV", RunsOfLongestTable, solveTable);
    }

    private void WriteForwardChains(string path, int rows)
    {
        var named = Named(new Generator(seed).ForwardChains(rows));
        using var file = new StreamWriter(path);
        CaseWriter.Write(file, named.Select(scenario => new GeneratedCase("forward", scenario)), NumberFormat);
    }

    /// <summary>
    /// Runs the tool some times, and prints its row. A peer runs in turn, so both meet the same load.
    /// </summary>
    private void Measure(string name, int times, string[] arguments)
    {
        List<ProcessRun> runs = [];
        List<ProcessRun> runsOfPeer = [];
        for (int run = 0; run < times; run++)
        {
            runs.Add(ProcessRun.Of(installed.Tool, arguments));
            if (HasPeer)
            {
                runsOfPeer.Add(ProcessRun.Of(PeerTool, arguments));
            }
        }

        string[] cells = [name, MedianTime(runs), Table.Memory(runs.Max(run => run.PeakBytes))];
        Table.Row(HasPeer ? [.. cells, MedianTime(runsOfPeer)] : cells);
    }
}
