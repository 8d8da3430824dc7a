using System.Globalization;
using ClosedXML.Excel;

namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>The command line as users get it: packed, installed, and timed from start to exit.</summary>
internal sealed class ToolBenchmark
{
    // The longer a command takes, the less often it is repeated. The counts are odd, so that each has a true median.
    private const int RunsOfOneItem = 21;
    private const int RunsOfSmallTable = 5;
    private const int RunsOfLargeTable = 3;

    private const int ManyRows = 100_000;
    private const int MostRows = 1_000_000;

    /// <summary>Five digits, as a planner's table might have them.</summary>
    private const string NumberFormat = "G5";

    private readonly Installation installed;
    private readonly int seed;

    private ToolBenchmark(Installation installed, int seed)
    {
        this.installed = installed;
        this.seed = seed;
    }

    public static void Run(int seed)
    {
        using var installed = Installation.Install();
        var benchmark = new ToolBenchmark(installed, seed);
        Table.Header("Command", "Median time", "Peak memory");
        benchmark.MeasureSmallInputs();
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
        Measure($"{MostRows:N0} forward rows, CSV to CSV", RunsOfLargeTable, solveTable);
    }

    private void WriteForwardChains(string path, int rows)
    {
        var chains = new Generator(seed).ForwardChains(rows);
        var named = chains.Select((scenario, index) => scenario with { Item = $"item-{index + 1}" });
        using var file = new StreamWriter(path);
        CaseWriter.Write(file, named.Select(scenario => new GeneratedCase("forward", scenario)), NumberFormat);
    }

    /// <summary>Runs the tool some times, and prints its row.</summary>
    private void Measure(string name, int times, string[] arguments)
    {
        List<ProcessRun> runs = [];
        for (int run = 0; run < times; run++)
        {
            runs.Add(ProcessRun.Of(installed.Tool, arguments));
        }

        double medianSeconds = runs.Select(run => run.Seconds).Median();
        Table.Row(name, Table.Time(medianSeconds), Table.Memory(runs.Max(run => run.PeakBytes)));
    }
}
