using System.CommandLine;
using Lotwise.Cli.Commands.Stored;

namespace Lotwise.Cli.Commands;

/// <summary>The list of the tool's commands. A new command is added here.</summary>
internal static class ToolCommands
{
    /// <summary>The commands' names, in the order of the help.</summary>
    public static readonly string[] Names =
    [
        "serve",
        "template",
        "solve",
        "schedule",
        "workspace",
        "compare",
        "sweep",
        "simulate",
        "report",
        "reproduce",
    ];

    /// <summary>Declares the command that has one of the <see cref="Names"/>.</summary>
    public static Command Create(string name) =>
        name switch
        {
            "serve" => new ServeCommand(),
            "template" => new TemplateCommand(),
            "solve" => new SolveCommand(),
            "schedule" => new ScheduleCommand(),
            "workspace" => WorkspaceCommands.Create(),
            "compare" => new CompareCommand(),
            "sweep" => new SweepCommand(),
            "simulate" => new SimulateCommand(),
            "report" => new ReportCommand(),
            "reproduce" => new ReproduceCommand(),
            _ => throw new ArgumentOutOfRangeException(nameof(name), name, "There is no such command."),
        };
}
