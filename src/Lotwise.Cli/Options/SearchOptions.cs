using System.CommandLine;

namespace Lotwise.Cli.Options;

/// <summary>How hard to search, and on how many threads.</summary>
internal sealed class SearchOptions(Command command)
{
    private const int MostThreads = 256;

    private readonly Option<string?> threads = command.Text(
        "--threads",
        "N",
        "Items to solve at once. The default is all cores; results do not depend on it."
    );
    private readonly Option<string?> workLimit = command.Text(
        "--work-limit",
        "STEPS",
        "Steps per item before settling for the best plan and a bound. The default, 40000000, takes about 2 s."
    );

    public int Threads(Call call) => (int)Math.Min(MostThreads, call.Count(threads) ?? Environment.ProcessorCount);

    public SolveOptions Read(Call call) =>
        call.Count(workLimit) is { } steps
            ? new() { WorkLimit = steps, Threads = Threads(call) }
            : new() { Threads = Threads(call) };
}
