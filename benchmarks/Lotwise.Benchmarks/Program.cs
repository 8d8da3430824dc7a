using System.Runtime.InteropServices;
using Lotwise.Benchmarks;
using Lotwise.Benchmarks.InstalledTool;
using Lotwise.Benchmarks.Library;
using Lotwise.Benchmarks.Peers;
using Lotwise.Benchmarks.Schedules;

// Prints the tables of docs/benchmarks.md. The words on the command line choose parts, and a number sets the seed.
const int DefaultSeed = 2027;
const int ClaimRefuted = 1;
const int BadArguments = 2;

// Whatever contradicts Lotwise's claims is collected here, and printed after the tables.
List<string> failures = [];
if (args is ["schedule", .. var words])
{
    return ScheduleCommand.TryRun(words, failures) ? ReportFailures() : BadArguments;
}

int seed = DefaultSeed;
List<string> chosen = [];
foreach (string argument in args)
{
    if (int.TryParse(argument, out int number))
    {
        seed = number;
    }
    else
    {
        chosen.Add(argument);
    }
}

if (chosen is ["generate"])
{
    CaseWriter.Write(Console.Out, new Generator(seed).All(), numberFormat: "R");
    return 0;
}

Part[] parts =
[
    new("peers", "Beside the peers", () => PeerBenchmark.Run(failures)),
    new("reference", "Reference cases", () => SolverBenchmark.OnReferenceCases(failures)),
    new("fresh", $"Fresh cases, seed {seed}", () => SolverBenchmark.OnFreshCases(seed)),
    new("limits", $"Fresh cases with limits, seed {seed}", () => LimitBenchmark.Run(seed)),
    new("extensions", $"Beyond the thesis, seed {seed}", () => new ExtensionBenchmark(seed).Run(failures)),
    new("buyers", $"Many buyers, seed {seed}", () => ManyBuyersBenchmark.Run(seed)),
    new("tool", "The installed tool", () => ToolBenchmark.Run(seed)),
    new("workspace", "A large workspace", () => WorkspaceBenchmark.Run(seed).GetAwaiter().GetResult()),
];

string[] names = Array.ConvertAll(parts, part => part.Name);
if (chosen.Except(names).Any())
{
    Console.Error.WriteLine($"Arguments: [{string.Join("] [", names)}] [SEED], generate [SEED], or schedule.");
    return BadArguments;
}

string platform = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
Console.WriteLine($"{platform}, {Environment.ProcessorCount} cores");
Timing.WarmUp(ReferenceCases.AllScenarios());
foreach (var part in parts)
{
    if (chosen.Count == 0 || chosen.Contains(part.Name))
    {
        Console.WriteLine($"\n## {part.Title}\n");
        part.Run();
    }
}

return ReportFailures();

int ReportFailures()
{
    failures.ForEach(Console.Error.WriteLine);
    return failures.Count == 0 ? 0 : ClaimRefuted;
}
