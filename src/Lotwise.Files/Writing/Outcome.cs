using Lotwise.Files.Reading;

namespace Lotwise.Files.Writing;

/// <summary>One item's row, its scenario if that could be read, and what came of it.</summary>
/// <param name="Index">Its place among the items, from 0.</param>
/// <param name="Row">What was typed.</param>
/// <param name="Scenario">What was understood.</param>
/// <param name="Result">Its plan, or why there is none.</param>
/// <param name="Schedule">Its dates, if they were asked for and it has a plan.</param>
internal readonly record struct Outcome(long Index, Row Row, Scenario? Scenario, Result Result, Schedule? Schedule = null)
{
    /// <summary>What to call the item in a list.</summary>
    public string Name => Result.Item ?? $"row {Row.Number}";
}
