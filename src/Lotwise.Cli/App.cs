using System.CommandLine;
using System.CommandLine.Help;
using Lotwise.Cli.Commands;
using Lotwise.Cli.Options;
using Lotwise.Cli.Output;
using Lotwise.Files;

namespace Lotwise.Cli;

/// <summary>
/// Parses the command line, runs the command, and turns what stops it into a message and an exit code.
/// </summary>
internal static class App
{
    private const string Description =
        "Plans production, shipments and purchases for consignment stock at the least cost, with proof.";

    /// <summary>Runs the tool, and returns its <see cref="ExitCode"/>.</summary>
    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        int code = RunCommand(args, terminal, cancellation);

        // The results are all written. Only the exit code is left to tell that a warning about them was not.
        bool isComplete = code is ExitCode.AllPlanned or ExitCode.SomeUnplanned;
        return isComplete && terminal.HasLostMessages ? ExitCode.Unreadable : code;
    }

    private static int RunCommand(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        var parsed = Parse(args.Length == 0 ? ["--help"] : args);
        var command = parsed.CommandResult.Command as ToolCommand;
        if (parsed.Errors.Count > 0)
        {
            ShowErrors(parsed, terminal);
            return ExitCode.Unreadable;
        }

        try
        {
            // The parser has an action of its own for --help and --version.
            if (parsed.Action is not null || command is null)
            {
                return ShowHelpOrVersion(parsed, command, terminal);
            }

            using var invocation = new Invocation(parsed, terminal, cancellation);
            return command.Run(invocation);
        }
        catch (OperationCanceledException)
        {
            terminal.Say("lotwise: stopped.");
            return ExitCode.Interrupted;
        }
        catch (IOException error) when (WriteFailure.IsClosedPipe(error))
        {
            return ExitCode.PipeClosed;
        }
        catch (Exception error) when (error is UnreadableException or IOException or UnauthorizedAccessException)
        {
            terminal.Say($"lotwise: {error.Message}");
            return ExitCode.Unreadable;
        }
    }

    private static ParseResult Parse(string[] args)
    {
        var root = new Command("lotwise", Description)
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
        };

        // Declaring only the command that is named keeps start-up short.
        string[] names = ToolCommands.Names.Contains(args[0]) ? [args[0]] : ToolCommands.Names;
        foreach (string name in names)
        {
            root.Add(ToolCommands.Create(name));
        }

        // An argument that starts with @ is a file name like any other, and not a file of further arguments.
        return root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
    }

    private static void ShowErrors(ParseResult parsed, Terminal terminal)
    {
        foreach (var error in parsed.Errors)
        {
            terminal.Say($"lotwise: {error.Message}");
        }

        terminal.Say($"See '{parsed.CommandResult.Command.FullName()} --help'.");
    }

    private static int ShowHelpOrVersion(ParseResult parsed, ToolCommand? command, Terminal terminal)
    {
        using var output = new StreamWriter(terminal.OpenResults(), leaveOpen: true);

        // The parser's own handler would answer a failure to write with a stack trace.
        int code = parsed.Invoke(
            new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false }
        );
        output.Write(command?.MoreHelp);
        return code;
    }
}
