using Lotwise.Files.Reading;

namespace Lotwise.Jobs;

/// <summary>A row of a plant that has been read. It has either an item or a refusal.</summary>
/// <param name="Row">What was typed.</param>
/// <param name="Scenario">What was understood, if anything.</param>
/// <param name="Remarks">The reader's problems and warnings, or null.</param>
/// <param name="IsShown">Whether it is written, or only scheduled with the items that are.</param>
internal sealed record PlantRow(Row Row, Scenario? Scenario, IReadOnlyList<Remark>? Remarks, bool IsShown)
{
    /// <summary>The item's name for people, which is known even if it cannot be read.</summary>
    public string? Description { get; init; }

    /// <summary>What is to be scheduled.</summary>
    public PlantItem? Item { get; init; }

    /// <summary>Why it cannot be scheduled.</summary>
    public Result? Refusal { get; init; }
}
