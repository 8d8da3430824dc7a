using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>
/// An option of a command, as a message names it. The command line has <c>--work-limit</c>, the API has the parameter
/// <c>work_limit</c>, and the app has a control with a label.
/// </summary>
/// <param name="Name">Its flag on the command line.</param>
public sealed record OptionName(string Name) : ITerm
{
    /// <summary>The option that sets a field for all items.</summary>
    public static OptionName Set { get; } = new("--set");

    /// <summary>The option that gives a sweep its values.</summary>
    public static OptionName Vary { get; } = new("--vary");

    /// <summary>Its name without the dashes before it, and with underscores between its words.</summary>
    public string Key => Name.TrimStart('-').Replace('-', '_');

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
