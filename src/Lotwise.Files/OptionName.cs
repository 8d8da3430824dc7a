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

    /// <summary>The option that says which field a column holds.</summary>
    public static OptionName Map { get; } = new("--map");

    /// <summary>The option that keeps a column out of the plan.</summary>
    public static OptionName Ignore { get; } = new("--ignore");

    /// <summary>The option that chooses a sheet of a workbook.</summary>
    public static OptionName Sheet { get; } = new("--sheet");

    /// <summary>The option that leaves out a sheet's hidden rows or columns.</summary>
    public static OptionName SkipHidden { get; } = new("--skip-hidden");

    /// <summary>The option that names a file's encoding.</summary>
    public static OptionName Encoding { get; } = new("--encoding");

    /// <summary>The option that names a file's decimal mark.</summary>
    public static OptionName DecimalMark { get; } = new("--decimal");

    /// <summary>Its name without the dashes before it, and with underscores between its words.</summary>
    public string Key => Name.TrimStart('-').Replace('-', '_');

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
