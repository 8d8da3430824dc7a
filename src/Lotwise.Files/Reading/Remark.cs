using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What is wrong with a row, or doubtful about it.</summary>
/// <param name="Diagnostic">What is the matter, and with which fields.</param>
/// <param name="IsWarning">Whether the row can be planned all the same.</param>
public sealed record Remark(Diagnostic Diagnostic, bool IsWarning = false)
{
    /// <summary>Among an item's buyers, the index of the one whose field it is about.</summary>
    public int Buyer { get; init; }

    /// <summary>What keeps a row from being planned.</summary>
    public static IReadOnlyList<Diagnostic> Problems(IReadOnlyList<Remark>? remarks) =>
        DiagnosticsOf(remarks, areWarnings: false);

    /// <summary>What is doubtful about a row.</summary>
    public static IReadOnlyList<Diagnostic> Warnings(IReadOnlyList<Remark>? remarks) =>
        DiagnosticsOf(remarks, areWarnings: true);

    /// <summary>Whether none of some remarks is more than a warning.</summary>
    internal static bool AllowPlanning(List<Remark>? remarks) =>
        remarks is null || remarks.TrueForAll(remark => remark.IsWarning);

    private static Diagnostic[] DiagnosticsOf(IReadOnlyList<Remark>? remarks, bool areWarnings)
    {
        if (remarks is null)
        {
            return [];
        }

        return Filter(remarks, areWarnings);
    }

    // A method of its own, so that a row without remarks does not pay for the closure.
    private static Diagnostic[] Filter(IReadOnlyList<Remark> remarks, bool areWarnings) =>
        [.. remarks.Where(remark => remark.IsWarning == areWarnings).Select(remark => remark.Diagnostic)];
}
