using Lotwise.Files;
using Lotwise.Model;

namespace Lotwise.Cli;

/// <summary>Makes the exception that ends a command which cannot be carried out as it was typed.</summary>
internal static class UsageError
{
    /// <summary>
    /// An exception with one <see cref="Diagnostic"/>: its code, what is the matter and what would help.
    /// </summary>
    public static UnreadableException Of(string code, Phrase problem, Phrase? remedy = null)
    {
        var diagnostic = new Diagnostic(code, problem);
        return new UnreadableException(remedy is null ? diagnostic : diagnostic.WithRemedy(remedy));
    }
}
