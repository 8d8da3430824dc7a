using System.Runtime.InteropServices;
using Lotwise.Benchmarks;

const int Factor = 10;
string[] parts = ["peers", "reference", "fresh", "limits", "extensions", "tool"];
int seed = args.Select(word => int.TryParse(word, out int number) ? number : (int?)null)
    .LastOrDefault(number => number is not null)
    ?? 2027;
string[] chosen = [.. args.Where(word => !int.TryParse(word, out _))];
if (chosen is ["generate"])
{
    CaseWriter.Write(Console.Out, new Generator(seed).All(), "R");
    return 0;
}

if (chosen.Except(parts).Any())
{
    Console.Error.WriteLine($"Arguments: [{string.Join("] [", parts)}] [SEED], or generate [SEED].");
    return 2;
}

Console.WriteLine(
    $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} cores"
);
var solver = new SolverBenchmark();
Part("peers", "Beside the peers", solver.AgainstPeers);
Part("reference", "Reference cases", solver.OnReferenceCases);
Part("fresh", $"Fresh cases, seed {seed}", () => solver.OnFreshCases(seed, Factor));
Part("limits", $"Fresh cases with limits, seed {seed}", () => SolverBenchmark.WithLimits(seed, factor: 2));
Part("extensions", $"Beyond the thesis, seed {seed}", () => new ExtensionBenchmark(seed, solver.Failures).Run());
Part("tool", "The installed tool", () => ToolBenchmark.Run(seed));
solver.Failures.ForEach(Console.Error.WriteLine);
return solver.Failures.Count == 0 ? 0 : 1;

void Part(string name, string title, Action run)
{
    if (chosen.Length == 0 || chosen.Contains(name))
    {
        Console.WriteLine($"\n## {title}\n");
        run();
    }
}
