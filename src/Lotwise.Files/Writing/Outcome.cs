using Lotwise.Files.Reading;

namespace Lotwise.Files.Writing;

/// <summary>One item's row, its scenario if that could be read, and what came of it.</summary>
/// <param name="Index">Its place among the items, from 0.</param>
/// <param name="Row">What was typed.</param>
/// <param name="Scenario">What was understood.</param>
/// <param name="Answer">What came of it.</param>
public readonly record struct Outcome(long Index, Row Row, Scenario? Scenario, Answer Answer)
{
    public Result Result => Answer.Result;

    public Schedule? Schedule => Answer.Schedule;

    /// <summary>The result before the row's place and the reader's warnings were added, or null.</summary>
    public Result? BareResult { get; init; }

    /// <summary>The options with which it was found, or null.</summary>
    public SolveOptions? Options { get; init; }

    /// <summary>What to call the item in a list.</summary>
    public string Name => Result.Item ?? $"row {Row.Number}";

    /// <summary>The item's name for people, or null. It can be given for a row that has no scenario.</summary>
    public string? Description
    {
        get => field ?? Scenario?.Description;
        init;
    }

    /// <summary>The item's name with its description, or null if it has neither.</summary>
    public string? Title => TitleOf(Result.Item, Description);

    /// <summary>A name with its description in brackets, or the one of them that there is.</summary>
    public static string? TitleOf(string? item, string? description) =>
        item is null || description is null ? item ?? description : $"{item} ({description})";
}
