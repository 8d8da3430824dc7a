namespace Lotwise.Files.Writing.Schedules;

/// <summary>An event with what a table or a calendar says of its item.</summary>
/// <param name="Item">The item's name, or null if it has none.</param>
/// <param name="Event">The event.</param>
public sealed record ListedEvent(string? Item, ScheduledEvent Event)
{
    /// <summary>The item's name for people, or null.</summary>
    public string? Description { get; init; }

    /// <summary>The item's line, or null if it has one to itself.</summary>
    public string? Line { get; init; }

    /// <summary>What a planner should know of the event, or null.</summary>
    public string? Note { get; init; } = Event.Note;

    internal static ListedEvent Of(in Outcome outcome, ScheduledEvent entry) =>
        new(outcome.Result.Item, entry) { Description = outcome.Description, Line = outcome.Scenario?.Line };
}
