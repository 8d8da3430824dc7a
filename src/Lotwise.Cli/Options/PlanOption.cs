using System.CommandLine;
using Lotwise.Files.Reading;

namespace Lotwise.Cli.Options;

/// <summary>The option <c>--plan</c>, which names a file of saved results.</summary>
/// <param name="command">The command.</param>
/// <param name="description">What that command does with the plans.</param>
internal sealed class PlanOption(Command command, string description)
{
    private readonly Option<string?> plan = command.AddText("--plan", "RESULT", description);

    /// <summary>The plans of the file, or null if the option is not given.</summary>
    public SavedPlans? Read(Invocation invocation)
    {
        if (invocation.Get(plan) is not { } path)
        {
            return null;
        }

        return SavedPlans.Read(invocation.InputFiles.Open(path), InputFiles.NameOf(path), invocation.Warn);
    }
}
