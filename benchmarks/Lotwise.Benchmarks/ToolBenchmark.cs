using System.Diagnostics;
using System.Globalization;
using ClosedXML.Excel;
using static Lotwise.Benchmarks.Timing;

namespace Lotwise.Benchmarks;

/// <summary>The command line as users get it: packed, installed, and timed from start to exit.</summary>
internal static class ToolBenchmark
{
    public static void Run(int seed)
    {
        var folder = Directory.CreateTempSubdirectory("lotwise-benchmark-");
        try
        {
            string Local(string name) => Path.Combine(folder.FullName, name);
            Measure(
                "dotnet",
                "pack",
                Path.Combine(Cases.Root, "src", "Lotwise.Cli"),
                "-o",
                Local("packages"),
                "--disable-build-servers"
            );
            Measure(
                "dotnet",
                "tool",
                "install",
                "Lotwise.Cli",
                "--tool-path",
                Local("tool"),
                "--source",
                Local("packages")
            );
            string tool = Path.Combine(Local("tool"), "lotwise");

            Console.WriteLine("| Command | Median time | Peak memory |\n|---|--:|--:|");
            Report("one item, as advice", 21, tool, "solve", Path.Combine(Cases.Root, "examples", "gearbox.json"));
            Report(
                "the 133 published closed loops, CSV to CSV",
                5,
                tool,
                "solve",
                Cases.PathOf("published-closed-loop"),
                "-o",
                Local("out.csv")
            );
            Report(
                "a sweep of 100 × 100 around the example, to CSV",
                5,
                tool,
                "sweep",
                Path.Combine(Cases.Root, "examples", "gearbox.json"),
                "--vary",
                "returns=400..1390:10",
                "--vary",
                "setup_cost=10..1000:10",
                "-o",
                Local("out.csv")
            );
            foreach (int rows in new[] { 100_000, 1_000_000 })
            {
                var generator = new Generator(seed);
                using (var file = new StreamWriter(Local("in.csv")))
                {
                    CaseWriter.Write(
                        file,
                        Enumerable
                            .Range(1, rows)
                            .Select(row => ("forward", generator.Forward() with { Item = $"item-{row}" })),
                        "G5"
                    );
                }

                Report(
                    $"{rows:N0} forward rows, CSV to CSV",
                    3,
                    tool,
                    "solve",
                    Local("in.csv"),
                    "-o",
                    Local("out.csv")
                );
                if (rows == 100_000)
                {
                    SaveAsWorkbook(Local("in.csv"), Local("in.xlsx"));
                    Report(
                        $"{rows:N0} forward rows, workbook to workbook",
                        3,
                        tool,
                        "solve",
                        Local("in.xlsx"),
                        "-o",
                        Local("out.xlsx")
                    );
                }
            }

            ServerBenchmark.Run(tool).GetAwaiter().GetResult();
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Written by another library than Lotwise's own, with shared texts as a spreadsheet has them.</summary>
    private static void SaveAsWorkbook(string table, string path)
    {
        using var workbook = new XLWorkbook();
        workbook
            .AddWorksheet()
            .Cell(1, 1)
            .InsertData(
                File.ReadLines(table)
                    .Select(line =>
                        Array.ConvertAll(line.Split(','), cell =>
                            double.TryParse(cell, CultureInfo.InvariantCulture, out double number)
                                ? number
                                : (object)cell
                        )
                    )
            );
        workbook.SaveAs(path);
    }

    private static void Report(string name, int times, string program, params string[] arguments)
    {
        var runs = Enumerable.Range(0, times).Select(_ => Measure(program, arguments)).ToList();
        Console.WriteLine(
            $"| {name} | {Show(Median(runs.Select(run => run.Seconds)))} | {runs.Max(run => run.Bytes) / 1e6:0} MB |"
        );
    }

    /// <summary>The peak can only be read while the process lives, so it is polled.</summary>
    private static (double Seconds, long Bytes) Measure(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        ) ?? throw new InvalidOperationException($"Cannot start {program}.");
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(10))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? (seconds, peak)
            : throw new InvalidOperationException($"{program} failed: {output.Result}{errors.Result}");
    }
}
