using System.CommandLine;

namespace Lotwise.Cli.Options;

/// <summary>Declares an option and adds it to its command.</summary>
internal static class CommandOptions
{
    public static Option<string?> Text(
        this Command command,
        string name,
        string value,
        string description,
        params string[] aliases
    ) => Added(command, new Option<string?>(name, aliases) { HelpName = value, Description = description });

    public static Option<string[]> Texts(this Command command, string name, string value, string description) =>
        Added(command, new Option<string[]>(name) { HelpName = value, Description = description });

    public static Option<bool> Flag(this Command command, string name, string description) =>
        Added(command, new Option<bool>(name) { Description = description });

    private static Option<T> Added<T>(Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }
}
