using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>All that files say about a plant: its items, its calendars, and what has already been decided.</summary>
public sealed class PlantFacts
{
    private readonly Dictionary<string, WorkingCalendar> calendars = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<FirmEvent>> firmEvents = [];

    private PlantFacts(Input items, ScheduleOptions options)
    {
        Items = items;
        Options = options;
    }

    /// <summary>
    /// The items. Their rows carry their forecasts, and a row whose forecast, line or events cannot be used carries
    /// that problem. So they are read into scenarios like any other rows.
    /// </summary>
    public Input Items { get; }

    /// <summary>The horizon and the plant's calendar, with the holidays that the file of the items holds.</summary>
    public ScheduleOptions Options { get; }

    /// <summary>The calendars of the lines that have their own, for <see cref="Plant.Calendars"/>.</summary>
    public IReadOnlyDictionary<string, WorkingCalendar> Calendars => calendars;

    /// <summary>Reads a plant.</summary>
    /// <param name="items">The items, or a workbook or JSON object with all parts. Null takes only the settings.</param>
    /// <param name="sources">The files beside it.</param>
    /// <param name="readOptions">What the user said about the files.</param>
    /// <param name="options">The horizon, the working week, and any holidays that were given as an option.</param>
    /// <param name="warn">Takes a warning.</param>
    /// <exception cref="UnreadableException">A whole file cannot be used.</exception>
    public static PlantFacts Read(
        PlantSource? items,
        PlantSources sources,
        ReadOptions readOptions,
        ScheduleOptions options,
        Action<Diagnostic> warn
    )
    {
        ArgumentNullException.ThrowIfNull(sources);
        var input = items is null ? Input.Of(readOptions) : Input.Read(items.Stream, items.Name, readOptions, warn);
        return new(input, options);
    }

    /// <summary>The scenario of one of the <see cref="Items"/>, with its firm and previous events.</summary>
    public PlantItem ItemOf(Scenario scenario) =>
        new(scenario) { FirmEvents = firmEvents.GetValueOrDefault(scenario.Item ?? "", []) };
}
