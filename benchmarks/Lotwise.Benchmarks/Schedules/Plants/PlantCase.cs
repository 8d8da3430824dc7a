namespace Lotwise.Benchmarks.Schedules;

/// <summary>A plant to schedule, with its horizon and calendar.</summary>
/// <param name="Name">Its family, and a number after a hyphen if the family has several cases.</param>
/// <param name="Items">Its items, with all their stocks on hand.</param>
/// <param name="Options">Its horizon and calendar, with no look-ahead.</param>
internal sealed record PlantCase(string Name, IReadOnlyList<Scenario> Items, ScheduleOptions Options)
{
    /// <summary>What the best schedule that is known from elsewhere costs, or null.</summary>
    public ScheduleCost? Known { get; init; }

    public string Family => FamilyOf(Name);

    public Plant Plant => new() { Items = [.. Items.Select(item => new PlantItem(item))] };

    /// <summary>Whether a list names a case or its family. An empty list chooses every case.</summary>
    public static bool IsChosen(string name, IReadOnlyList<string> only) =>
        only.Count == 0 || only.Contains(name) || only.Contains(FamilyOf(name));

    private static string FamilyOf(string name) => name.Split('-')[0];
}
