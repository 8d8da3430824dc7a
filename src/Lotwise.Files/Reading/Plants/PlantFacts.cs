using System.Collections.ObjectModel;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>All that files say about a plant: its items, its calendars, and what has already been decided.</summary>
public sealed class PlantFacts
{
    private PlantFacts(Input items, ScheduleOptions options)
    {
        Items = items;
        Options = options;
    }

    /// <summary>
    /// The items, with their forecasts and calendars. A row whose forecast, line or events cannot be used carries that
    /// problem. So they are read into scenarios like any other rows.
    /// </summary>
    public Input Items { get; }

    /// <summary>The horizon and the plant's calendar, with the holidays that the file of the items holds.</summary>
    public ScheduleOptions Options { get; }

    /// <summary>The calendars of the lines that have their own, for <see cref="Plant.Calendars"/>.</summary>
    public IReadOnlyDictionary<string, WorkingCalendar> Calendars =>
        Items.LineCalendars ?? ReadOnlyDictionary<string, WorkingCalendar>.Empty;

    /// <summary>Whether there is a forecast, or a table of lines, firm events or previous events.</summary>
    public bool HasTables => Index is not null;

    private ItemIndex? Index { get; init; }

    private bool HasPrevious { get; init; }

    /// <summary>Reads a plant for a schedule.</summary>
    /// <param name="items">The items, perhaps with all other parts. Null takes only the settings.</param>
    /// <param name="sources">The files beside it.</param>
    /// <param name="readOptions">What the user said about the files.</param>
    /// <param name="readHorizon">
    /// Gives the horizon, the working week, and any holidays that were given as an option. It is handed the settings
    /// of the items' file, or null, to use where no option is given.
    /// </param>
    /// <param name="warn">Takes a warning.</param>
    /// <exception cref="UnreadableException">A whole file cannot be used.</exception>
    public static PlantFacts Read(
        PlantSource? items,
        PlantSources sources,
        ReadOptions readOptions,
        Func<CalendarText?, ScheduleOptions> readHorizon,
        Action<Diagnostic> warn
    )
    {
        var warnings = new ItemWarnings(warn);
        var input = Open(items, readOptions, warnings.Add);
        var settings = ReadSettings(input, sources, warn);
        readOptions = WithWeekOf(settings, readOptions);
        var reader = new PlantReader(input, readOptions, warn) { SkipsUnreadableSheets = sources.IsUnasked };
        var options = reader.ReadHolidays(readHorizon(settings));
        reader.ReadLines(sources.Lines, options.Calendar);
        reader.ReadForecastOfSchedule(sources.Forecast, options.Start);

        warnings.Release(reader.Index);
        reader.ReadFirm(sources.Firm, options.Calendar);
        bool hasPrevious = reader.ReadPrevious(sources.Previous);

        // A schedule states its working hours, so its items need no warning that those were assumed.
        var calendar = sources.IsUnasked ? readOptions.Calendar : options.Calendar;
        return new(reader.ToInput() with { Calendar = calendar }, options)
        {
            Index = reader.Index,
            HasPrevious = hasPrevious,
        };
    }

    /// <summary>Reads a plant whose tables are in memory, with their headers across.</summary>
    /// <param name="items">The items, with the rows of their buyers joined.</param>
    /// <param name="tables">Any of the tables Forecast, Firm and Lines, each under that name.</param>
    /// <param name="options">The horizon and the plant's calendar.</param>
    /// <param name="warn">Takes a warning.</param>
    /// <exception cref="UnreadableException">A whole table cannot be used.</exception>
    public static PlantFacts OfTables(
        Input items,
        IReadOnlyList<Table> tables,
        ScheduleOptions options,
        Action<Diagnostic> warn
    )
    {
        var reader = new PlantReader(items with { Parts = new HeldTables(tables) }, new ReadOptions(), warn);
        reader.ReadLines(source: null, options.Calendar);
        reader.ReadForecastOfSchedule(source: null, options.Start);

        reader.ReadFirm(source: null, options.Calendar);
        return new(reader.ToInput() with { Calendar = options.Calendar }, options) { Index = reader.Index };
    }

    /// <summary>
    /// Reads the items for a command that plans cycles. It takes only their forecast and their working time.
    /// </summary>
    /// <inheritdoc cref="Read"/>
    public static Input ReadItems(
        PlantSource? items,
        PlantSources sources,
        ReadOptions readOptions,
        Action<Diagnostic> warn
    )
    {
        var warnings = new ItemWarnings(warn);
        var input = Open(items, readOptions, warnings.Add);
        if (input.Parts is null && sources.Forecast is null && sources.Lines is null)
        {
            warnings.Release(items: null);
            return input;
        }

        readOptions = WithWeekOf(ReadSettings(input, sources, warn), readOptions);
        input = input with { Calendar = readOptions.Calendar };
        var reader = new PlantReader(input, readOptions, warn) { SkipsUnreadableSheets = true };
        reader.ReadForCycles(sources);
        warnings.Release(reader.Index);
        return reader.ToInput();
    }

    /// <summary>The scenario of one of the <see cref="Items"/>, with its firm and previous events.</summary>
    public PlantItem ItemOf(Scenario scenario)
    {
        var facts = Index?.Named(scenario.Item);
        return new(scenario)
        {
            FirmEvents = facts?.FirmEvents ?? [],
            PreviousEvents = HasPrevious ? facts?.PreviousEvents ?? [] : null,
        };
    }

    private static Input Open(PlantSource? items, ReadOptions options, Action<Diagnostic> warn) =>
        items is null ? Input.Of(options) : Input.ReadAlone(items.Stream, items.Name, options, warn);

    /// <summary>A workspace keeps its frozen days even while it has no schedule to freeze.</summary>
    private static CalendarText? ReadSettings(Input input, PlantSources sources, Action<Diagnostic> warn)
    {
        if (input.Parts?.ReadSettings(warn) is not { } settings)
        {
            return null;
        }

        bool hasPrevious = sources.Previous is not null || input.Parts.HasEntries(PlantParts.Previous);
        return hasPrevious ? settings : settings with { Freeze = null };
    }

    /// <summary>Units of working time follow a file's working week, unless one was given as an option.</summary>
    private static ReadOptions WithWeekOf(CalendarText? settings, ReadOptions options) =>
        options with
        {
            Calendar = options.Calendar ?? settings?.ReadWeekIfGiven(),
        };
}
