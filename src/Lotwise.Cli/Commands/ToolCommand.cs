using System.CommandLine;

namespace Lotwise.Cli.Commands;

/// <summary>A command of the tool. What stops it is thrown, and becomes a message in <see cref="App"/>.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>What its help ends with.</summary>
    public virtual string MoreHelp => "";

    /// <summary>Carries the command out, and returns the <see cref="ExitCode"/>.</summary>
    public abstract int Run(Invocation invocation);
}
