using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Reads the tables of a plant into its items. Each table comes from a file of its own or, failing that, from the file
/// of the items.
/// </summary>
/// <param name="input">The items, of which no row has been read yet.</param>
/// <param name="options">What the user said about the files.</param>
/// <param name="warn">Takes a warning.</param>
internal sealed class PlantReader(Input input, ReadOptions options, Action<Diagnostic> warn)
{
    private readonly Headers headers = new(options);
    private ReadContext? context;

    /// <summary>
    /// The items, or null as long as no table has been read. Until then their rows are still streamed.
    /// </summary>
    public ItemIndex? Index => context?.Items;

    /// <summary>The calendars of the lines that have their own.</summary>
    public IReadOnlyDictionary<string, WorkingCalendar>? Calendars { get; private set; } = options.LineCalendars;

    /// <summary>Whether an unreadable sheet is left out with a warning. It may have its name by chance.</summary>
    public bool SkipsUnreadableSheets { get; init; }

    private ReadContext Context => context ??= new(ItemIndex.Of(input), headers, options.DecimalMark, warn);

    /// <summary>Reads only the lines and the forecast, for a command that makes no schedule.</summary>
    public void ReadForCycles(PlantSources sources)
    {
        // Only periods without a year depend on the day, and their mean hardly does.
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        ReadLines(sources.Lines, options.Calendar ?? new());
        ReadForecast(sources.Forecast, today);
    }

    /// <summary>The items, with all that has been read.</summary>
    public Input ToInput() => (Index?.ToInput() ?? input) with { LineCalendars = Calendars };

    /// <summary>
    /// Keeps the holidays that were given as an option or, without any, adds those of the items' file.
    /// </summary>
    public ScheduleOptions ReadHolidays(ScheduleOptions given)
    {
        if (given.Calendar is { Holidays.Count: 0, Closures.Count: 0 })
        {
            var withHolidays = given;
            Attempt(source: null, () =>
            {
                if (input.Parts?.ReadHolidays(warn) is { } ofFile)
                {
                    withHolidays = ClosedTimes.Apply([ofFile], given, warn);
                }
            });
            return withHolidays;
        }

        NoteReplacement(PlantParts.Holidays, $"{Holidays.Option}");
        return given;
    }

    public void ReadLines(PlantSource? source, WorkingCalendar plant) =>
        Read(source, LineReader.Layout, options, table => Calendars = new LineReader(table, Context, plant).Read());

    /// <summary>Reads the forecast, and warns if it is over before the schedule starts.</summary>
    public void ReadForecastOfSchedule(PlantSource? source, DateOnly start)
    {
        if (ReadForecast(source, start) is { } lastDay && lastDay < start)
        {
            warn(ForecastIsOver(lastDay));
        }
    }

    public void ReadFirm(PlantSource? source, WorkingCalendar plant)
    {
        Read(source, EventColumns.FirmLayout, options, table => new FirmReader(table, Context, CalendarOf).Read());

        WorkingCalendar CalendarOf(string line) => Calendars?.GetValueOrDefault(line) ?? plant;
    }

    /// <returns>Whether there is an earlier schedule, even one without events.</returns>
    public bool ReadPrevious(PlantSource? source)
    {
        bool hasPrevious = source is not null;

        // Lotwise writes UTF-8, whatever the encoding of the user's own files is.
        Read(source, EventColumns.PreviousLayout, options with { Encoding = null }, ReadEvents);
        return hasPrevious;

        void ReadEvents(FactTable table)
        {
            new PreviousReader(table, Context).Read();
            hasPrevious = true;
        }
    }

    private static Diagnostic ForecastIsOver(DateOnly lastDay)
    {
        string day = Dates.Write(lastDay);
        Phrase problem = $"the forecast ends on {day}, before the schedule starts, so the steady rates hold.";
        return new Diagnostic("forecast-is-over", problem)
            .WithValue("value", day)
            .WithRemedy($"Give a newer forecast, or another {CalendarText.StartOption}.");
    }

    /// <returns>The last day of the forecast, or null if there is none.</returns>
    private DateOnly? ReadForecast(PlantSource? source, DateOnly start)
    {
        DateOnly? end = null;
        Read(source, ForecastColumns.Layout, options, table => end = new ForecastReader(table, Context).Read(start));
        return end;
    }

    /// <summary>Reads the table of a layout, if there is one.</summary>
    private void Read(PlantSource? source, FactLayout layout, ReadOptions ofFile, Action<FactTable> read)
    {
        Attempt(source, OpenAndRead);

        void OpenAndRead()
        {
            if (Open(source, layout, ofFile) is { } table)
            {
                read(table);
            }
        }
    }

    /// <summary>Reads a part. A file that was given for it is never skipped.</summary>
    private void Attempt(PlantSource? source, Action read)
    {
        bool maySkip = SkipsUnreadableSheets && source is null;
        try
        {
            read();
        }
        catch (UnreadableException unreadable) when (maySkip && unreadable.Diagnostics[0].Code != ItemIndex.TooManyCode)
        {
            var problem = unreadable.Diagnostics[0];
            warn(problem with { Problem = $"{problem.Problem} So it is not used." });
        }
    }

    /// <summary>The table of a layout, or null if there is none or it has no rows.</summary>
    private FactTable? Open(PlantSource? source, FactLayout layout, ReadOptions ofFile)
    {
        FactTable? table;
        if (source is null)
        {
            table = input.Parts?.Read(layout, headers, warn);
        }
        else
        {
            NoteReplacement(layout.Sheet, $"{source.Name}");
            table = new FactFile(layout, headers).Read(source, ofFile, warn);
        }

        table?.Warnings.ForEach(warn);
        if (table is { Rows.Count: > 0 })
        {
            return table;
        }

        if (source is not null)
        {
            warn(new Diagnostic("no-rows", $"{source.Name} has no rows.").InFile(source.Name));
        }

        return null;
    }

    private void NoteReplacement(string part, Phrase replacement)
    {
        if (input.Parts is { } parts && parts.HasEntries(part))
        {
            Phrase note = $"{replacement} takes the place of {parts.Describe(part)}.";
            warn(new Diagnostic("part-replaced", note).InFile(input.Name).WithValue("part", part));
        }
    }
}
