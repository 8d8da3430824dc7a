using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>Operations on diagnostics that are read one after the other, as one message.</summary>
internal static class DiagnosticLists
{
    /// <summary>The same message with some words before it, such as where it arose.</summary>
    public static IReadOnlyList<Diagnostic> WithPrefix(this IReadOnlyList<Diagnostic> diagnostics, string prefix)
    {
        if (diagnostics.Count == 0 || prefix == "")
        {
            return diagnostics;
        }

        return [diagnostics[0].WithPrefix($"{prefix}"), .. diagnostics.Skip(1)];
    }
}
