using System.CommandLine;

namespace Lotwise.Cli.Options;

/// <summary>The options that say how hard to search, and on how many threads.</summary>
/// <param name="command">The command.</param>
/// <param name="threadsHelp">What the threads do in that command.</param>
/// <param name="stepsHelp">What the work limit applies to in that command.</param>
internal sealed class SearchOptions(
    Command command,
    string threadsHelp = "Items to solve at once.",
    string stepsHelp = SearchOptions.StepsPerItem
)
{
    private const string StepsPerItem =
        "Steps per item before settling for the best plan and a bound. The default, 40000000, takes about 2 s.";

    private const int MostThreads = 256;

    private readonly Option<string?> threads = command.AddText(
        "--threads",
        "N",
        $"{threadsHelp} The default is all cores; results do not depend on it."
    );

    private readonly Option<string?> workLimit = command.AddText("--work-limit", "STEPS", stepsHelp);

    public int GetThreads(Invocation invocation)
    {
        long wanted = invocation.GetCount(threads) ?? Environment.ProcessorCount;
        return (int)Math.Min(wanted, MostThreads);
    }

    public SolveOptions Read(Invocation invocation)
    {
        long? steps = invocation.GetCount(workLimit);
        var options = new SolveOptions { Threads = GetThreads(invocation) };
        return steps is null ? options : options with { WorkLimit = steps.Value };
    }
}
