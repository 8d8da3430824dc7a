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

    private ReadContext Context => context ??= new(ItemIndex.Of(input), headers, options.DecimalMark, warn);

    /// <summary>Reads only the lines and the forecast, for a command that makes no schedule.</summary>
    public void ReadForCycles(PlantSources sources)
    {
        // Only periods without a year depend on the day, and their mean hardly does.
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        ReadIfPossible(sources.Lines, source => ReadLines(source, options.Calendar ?? new()));
        ReadIfPossible(sources.Forecast, source => ReadForecast(source, today));
    }

    /// <summary>The items, with all that has been read.</summary>
    public Input ToInput() => (Index?.ToInput() ?? input) with { LineCalendars = Calendars };

    /// <summary>The holidays that were given as an option or, without any, those of the file of the items.</summary>
    public IReadOnlyCollection<DateOnly> ReadHolidays(IReadOnlyCollection<DateOnly> given)
    {
        if (given.Count == 0)
        {
            return input.Parts?.ReadHolidays(warn) ?? [];
        }

        NoteReplacement(PlantParts.Holidays, $"{Holidays.Option}");
        return given;
    }

    public void ReadLines(PlantSource? source, WorkingCalendar plant)
    {
        if (Open(source, LineReader.Layout, options) is { } table)
        {
            Calendars = new LineReader(table, Context, plant).Read();
        }
    }

    /// <returns>The last day of the forecast, or null if there is none.</returns>
    public DateOnly? ReadForecast(PlantSource? source, DateOnly start) =>
        Open(source, ForecastColumns.Layout, options) is { } table
            ? new ForecastReader(table, Context).Read(start)
            : null;

    public void ReadFirm(PlantSource? source, WorkingCalendar plant)
    {
        if (Open(source, EventColumns.FirmLayout, options) is { } table)
        {
            new FirmReader(table, Context, line => Calendars?.GetValueOrDefault(line) ?? plant).Read();
        }
    }

    /// <returns>Whether there is an earlier schedule, even one without events.</returns>
    public bool ReadPrevious(PlantSource? source)
    {
        // Lotwise writes UTF-8, whatever the encoding of the user's own files is.
        var layout = EventColumns.PreviousLayout;
        if (Open(source, layout, options with { Encoding = null }) is { } table)
        {
            new PreviousReader(table, Context).Read();
            return true;
        }

        return source is not null;
    }

    /// <summary>
    /// A sheet may have a part's name by chance. If it cannot be read, cycles are planned without it.
    /// </summary>
    private void ReadIfPossible(PlantSource? source, Action<PlantSource?> read)
    {
        try
        {
            read(source);
        }
        catch (UnreadableException unreadable)
            when (source is null && unreadable.Diagnostics[0].Code != ItemIndex.TooManyCode)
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
