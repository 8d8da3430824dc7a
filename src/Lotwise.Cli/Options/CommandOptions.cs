using System.CommandLine;

namespace Lotwise.Cli.Options;

/// <summary>Declares options. A command's help lists them in the order in which they are added.</summary>
internal static class CommandOptions
{
    /// <summary>Adds an option that takes one value. The help shows the placeholder for that value.</summary>
    public static Option<string?> AddText(
        this Command command,
        string name,
        string placeholder,
        string description,
        params string[] aliases
    ) => Add(command, new Option<string?>(name, aliases) { HelpName = placeholder, Description = description });

    /// <summary>Adds an option that takes a value, and may be repeated.</summary>
    public static Option<string[]> AddRepeatable(
        this Command command,
        string name,
        string placeholder,
        string description
    ) => Add(command, new Option<string[]>(name) { HelpName = placeholder, Description = description });

    /// <summary>Adds an option that takes no value.</summary>
    public static Option<bool> AddFlag(this Command command, string name, string description) =>
        Add(command, new Option<bool>(name) { Description = description });

    /// <summary>What a user types for a command, such as "lotwise workspace import".</summary>
    public static string FullName(this Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{parent.FullName()} {command.Name}" : command.Name;

    private static Option<T> Add<T>(Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }
}
