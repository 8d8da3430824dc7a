using Lotwise.Files.Reading;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>A file to be imported, and what the planner has said about it.</summary>
/// <param name="FileName">What messages call the file.</param>
/// <param name="File">Its bytes.</param>
public sealed record ImportRequest(string FileName, ReadOnlyMemory<byte> File)
{
    /// <summary>
    /// The table that it holds, or null to tell that from the file. Items come with all that stands beside them.
    /// </summary>
    public PlantTable? Table { get; init; }

    /// <summary>How to read it. A map may also name a column of another table, as in "Menge=quantity".</summary>
    public ReadOptions Options { get; init; } = new();

    /// <summary>The new first day of the plan, or null to keep it.</summary>
    public DateOnly? Start { get; init; }

    /// <summary>The plant's new working week, or null to keep it.</summary>
    public PlantWeek? Week { get; init; }

    /// <summary>Whether the items, buyers and confirmed events that the file lacks are removed.</summary>
    public bool RemovesMissing { get; init; }
}
