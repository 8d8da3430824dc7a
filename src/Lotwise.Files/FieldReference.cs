using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>The place where a reader can look up all fields. For the command line, that is its help.</summary>
public sealed record FieldReference : ITerm
{
    /// <summary>The command that lists the fields, in quotes.</summary>
    public string Name => "'lotwise solve --help'";
}
