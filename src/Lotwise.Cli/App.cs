using System.CommandLine;
using System.CommandLine.Help;
using Lotwise.Cli.Commands;
using Lotwise.Files;

namespace Lotwise.Cli;

/// <summary>Parses the command line, runs the command, and turns what stops it into a message and an exit code.</summary>
internal static class App
{
    private static readonly string[] Names =
    [
        "serve",
        "template",
        "solve",
        "schedule",
        "compare",
        "sweep",
        "simulate",
        "report",
        "reproduce",
    ];

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var root = new Command(
            "lotwise",
            "Plans production, shipments and purchases for consignment stock at the least cost, with proof."
        )
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
        };

        // Declaring only the command that is named keeps start-up short.
        foreach (string name in args is [var first, ..] && Names.Contains(first) ? [first] : Names)
        {
            root.Add(Create(name));
        }

        // An argument that starts with @ is a file name like any other.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command as ToolCommand;
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
            {
                terminal.Say($"lotwise: {error.Message}");
            }

            terminal.Say($"See 'lotwise {(command is null ? "" : command.Name + " ")}--help'.");
            return ExitCode.Unreadable;
        }

        try
        {
            using var call = new Call(parsed, terminal, cancellation);
            return parsed.Action is null && command is not null ? command.Run(call) : Inform(parsed, command, terminal);
        }
        catch (OperationCanceledException)
        {
            terminal.Say("lotwise: stopped.");
            return ExitCode.Interrupted;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            return ExitCode.PipeClosed;
        }
        catch (Exception error) when (error is UnreadableException or IOException or UnauthorizedAccessException)
        {
            terminal.Say($"lotwise: {error.Message}");
            return ExitCode.Unreadable;
        }
    }

    private static ToolCommand Create(string name) =>
        name switch
        {
            "serve" => new ServeCommand(),
            "template" => new TemplateCommand(),
            "solve" => new SolveCommand(),
            "schedule" => new ScheduleCommand(),
            "compare" => new CompareCommand(),
            "sweep" => new SweepCommand(),
            "simulate" => new SimulateCommand(),
            "report" => new ReportCommand(),
            _ => new ReproduceCommand(),
        };

    /// <summary>EPIPE, on Linux and macOS.</summary>
    private static int BrokenPipe => 32;

    /// <summary>Shows the help or the version.</summary>
    private static int Inform(ParseResult parsed, ToolCommand? command, Terminal terminal)
    {
        using var output = new StreamWriter(terminal.OpenOutput(), leaveOpen: true);
        int code = parsed.Invoke(new() { Output = output });
        output.Write(command?.MoreHelp);
        return code;
    }
}
