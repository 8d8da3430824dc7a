using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Workspaces.Jobs;

namespace Lotwise.Cli.Commands.Stored;

/// <summary>The options that move a workspace on to a new day.</summary>
internal sealed class NewDayOptions(Command command)
{
    private readonly Option<string?> start = command.AddText(
        "--start",
        "DATE|today",
        "Moves the plan on to this day. Without it, the plan stays on its day."
    );

    private readonly Option<bool> asPlanned = command.AddFlag(
        "--as-planned",
        "On a new day, takes the expected stocks where none are given, and makes firm what is under way."
    );

    /// <summary>The move, or null if none is asked for.</summary>
    public DayMove? Read(Invocation invocation) => DayMove.Read(invocation.Get(start), invocation.Get(asPlanned));
}
