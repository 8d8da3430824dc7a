namespace Lotwise.Files.Writing.Schedules;

/// <summary>The differences from a previous schedule in words, which are the same in every format.</summary>
public static class ChangeWords
{
    /// <summary>What to say if nothing has changed.</summary>
    public const string None = "Every run, shipment and order keeps its day and its quantity.";

    /// <summary>The header of a table whose lines are <see cref="Row"/>s.</summary>
    public static string[] Header => ["Item", "Event", "Was", "Is"];

    /// <summary>A change as a line of a table for people.</summary>
    public static string[] Row(ItemChange entry)
    {
        var change = entry.Change;
        string before = Describe(change.Before, "not planned");
        return [entry.Item.ShortLabel, change.Event.Noun(), before, Describe(change.After, "dropped")];
    }

    /// <summary>What happened to the event: "added", "dropped", "moved", "resized" or "moved_and_resized".</summary>
    public static string Word(this ScheduleChange change) =>
        change switch
        {
            { Before: null } => "added",
            { After: null } => "dropped",
            { IsResized: false } => "moved",
            { IsMoved: false } => "resized",
            _ => "moved_and_resized",
        };

    /// <summary>An event's quantity and day, or a word that says that there is no such event.</summary>
    private static string Describe(ScheduledEvent? entry, string missing) =>
        entry is null ? missing : $"{entry.Units()} on {EventWords.DayOfYear(entry.Start)}";
}
