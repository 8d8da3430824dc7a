using System.CommandLine;
using Lotwise.Files.Reading;

namespace Lotwise.Cli.Options;

/// <summary><c>--plan</c>.</summary>
internal sealed class PlanOption(Command command, string description)
{
    private readonly Option<string?> plan = command.Text("--plan", "RESULT", description);

    public SavedPlans? Read(Call call) =>
        call.Get(plan) is { } path ? SavedPlans.Read(call.Open(path), Call.NameOf(path), call.Warn) : null;
}
