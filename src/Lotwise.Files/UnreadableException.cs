using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>
/// A command or a whole file cannot be used. The diagnostics are for the user, and say what would help.
/// </summary>
public sealed class UnreadableException(params IReadOnlyList<Diagnostic> diagnostics)
    : Exception(Diagnostic.Join(diagnostics).ToString())
{
    /// <summary>What is wrong.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;
}
