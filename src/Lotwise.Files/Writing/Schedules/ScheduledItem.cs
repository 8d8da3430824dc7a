using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>An item that has a schedule.</summary>
/// <param name="Name">Its code, or else its row.</param>
/// <param name="Scenario">Its chain.</param>
/// <param name="Schedule">Its schedule.</param>
/// <param name="Line">The line that it was scheduled on.</param>
public sealed record ScheduledItem(string Name, Scenario Scenario, Schedule Schedule, ScheduledLine Line)
{
    /// <summary>A code or a description is cut to this length in a table for a terminal.</summary>
    private const int LongestInColumn = 28;

    /// <summary>Its code and its description, for a sentence.</summary>
    public string Label => Display.Safe(Outcome.TitleOf(Name, Scenario.Description) ?? Name);

    /// <summary>The same, cut for a column. The code stays whole, since it tells the items apart.</summary>
    public string ShortLabel
    {
        get
        {
            string whole = Display.Safe($"{Name} {Scenario.Description}".TrimEnd());
            return Words.Cut(whole, Math.Max(LongestInColumn, Name.Length + " ...".Length));
        }
    }

    /// <summary>What to call its line, which has no name if the item has it to itself.</summary>
    public string LineLabel => Line.Name is { } name ? $"Line {Display.Safe(name)}" : $"The line of {Label}";

    /// <summary>An outcome as a scheduled item, or null if it has no schedule.</summary>
    public static ScheduledItem? Of(Outcome outcome)
    {
        if (outcome is not { Scenario: { } scenario, Schedule: { } schedule, Answer.Line: { } line })
        {
            return null;
        }

        return new(outcome.Name, scenario, schedule, line);
    }
}
