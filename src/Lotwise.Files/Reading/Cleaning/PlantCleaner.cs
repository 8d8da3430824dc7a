using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>
/// Reads the tables of a file into clean form. Once its items have been read, the other tables are those beside them.
/// Otherwise each is the one that the file was given for.
/// </summary>
/// <remarks>
/// A method gives null for a table that is not there or has no rows. It throws an <see cref="UnreadableException"/> for
/// one that cannot be used at all.
/// </remarks>
public sealed class PlantCleaner(PlantFile file)
{
    /// <summary>The events of an iCalendar file, which may repeat for ever, are kept for so many years.</summary>
    private const int YearsOfCalendar = 3;

    private readonly Findings findings = file.Findings;
    private readonly CleanForecast forecast = new(file.Findings);
    private Input? items;

    /// <summary>The items, with a row for each buyer. Their forecasts come with <see cref="ReadForecast"/>.</summary>
    public CleanTable? ReadItems(int mostItems)
    {
        items = Input.ReadAlone(file.Open(), file.Name, file.ItemOptions, WarnOfItems);
        file.NoteRead(items.Name);
        var table = new CleanItems(items, forecast, findings).Read(mostItems);
        return table.Rows.Count == 0 ? null : table;
    }

    /// <param name="known">The items of the plant.</param>
    /// <param name="start">The day near which a period without a year is taken to lie.</param>
    public CleanTable? ReadForecast(IEnumerable<KnownItem> known, DateOnly start)
    {
        var source = Open(ForecastColumns.Layout);
        if (source is not null)
        {
            forecast.Read(source, ContextOf(known), start);
            file.NoteRead(source.Name);
        }

        var table = forecast.ToTable(source?.Name ?? file.Name);
        return table.Rows.Count == 0 ? null : table;
    }

    public CleanTable? ReadFirm(IEnumerable<KnownItem> known)
    {
        var table = Open(CleanFirm.Layout);
        return table is null ? null : Noted(new CleanFirm(table, ContextOf(known), findings, file.Event).Read());
    }

    /// <param name="plant">The plant's calendar, which fills in blanks.</param>
    public CleanTable? ReadLines(WorkingCalendar plant) =>
        Open(LineReader.Layout) is { } table ? Noted(new CleanLines(table, file.Headers, findings).Read(plant)) : null;

    /// <param name="start">The day from which the events of an iCalendar file are kept.</param>
    public CleanTable? ReadHolidays(DateOnly start)
    {
        var closed = items is null ? ReadHolidaysAlone(start) : items.Parts?.ReadHolidays(findings.Warn);
        if (items?.Parts?.Describe(PlantParts.Holidays) is { } place)
        {
            file.NoteRead(place);
        }

        return closed is null ? null : CleanTimes.TableOf(closed, file.Name);
    }

    /// <summary>The events of the schedule that stands beside the items, by the names of their items.</summary>
    public Dictionary<string, IReadOnlyList<ScheduledEvent>>? ReadPrevious(IEnumerable<KnownItem> known)
    {
        if (items is null || Open(EventColumns.PreviousLayout) is not { } table)
        {
            return null;
        }

        var context = ContextOf(known);
        new PreviousReader(table, context).Read();
        file.NoteRead(table.Name);
        Dictionary<string, IReadOnlyList<ScheduledEvent>> events = [];
        foreach (var item in context.Items.Items)
        {
            if (item.Problems is [var problem, ..])
            {
                findings.Refuse(problem.WithPrefix($"The previous events of {Words.Quote(item.Name)} are left out. "));
            }
            else if (item.PreviousEvents.Count > 0)
            {
                events[item.Name] = item.PreviousEvents;
            }
        }

        return events;
    }

    /// <summary>These two speak of planning the file by itself, which is not done here.</summary>
    private void WarnOfItems(Diagnostic warning)
    {
        if (warning.Code is not (ColumnDiagnostics.NoReturnsCode or "item-repeats"))
        {
            findings.Warn(warning);
        }
    }

    private CleanTable Noted(CleanTable table)
    {
        file.NoteRead(table.Name);
        return table;
    }

    private ReadContext ContextOf(IEnumerable<KnownItem> known) =>
        new(KnownItem.IndexOf(known), file.Headers, file.Options.DecimalMark, findings.Warn);

    private FactTable? Open(FactLayout layout)
    {
        var table = items is null ? file.OpenAlone(layout) : items.Parts?.Read(layout, file.Headers, findings.Warn);
        table?.Warnings.ForEach(findings.Warn);
        return table is { Rows.Count: > 0 } ? table : null;
    }

    private ClosedTimes ReadHolidaysAlone(DateOnly start)
    {
        if (file.Workbook is { } workbook && (file.ChosenSheet ?? workbook.Named(PlantParts.Holidays)) is { } sheet)
        {
            file.NoteRead(workbook.NameOf(sheet));
            var rows = new SheetReader(workbook, sheet).Rows();
            return new HolidayTable(workbook.NameOf(sheet), findings.Warn).Read(rows, mayBeEmpty: true);
        }

        var horizon = new ScheduleOptions { Start = start, Until = start.AddYears(YearsOfCalendar) };
        if (file.IsCalendar)
        {
            Phrase finding = $"only its events from {Dates.Write(start)} to {Dates.Write(horizon.LastDay)} are taken.";
            findings.Warn(new Diagnostic("calendar-cut", finding).PrefixedWithFile(file.Name));
        }

        return Holidays.FromFile(file.Open(), file.Name, horizon, findings.Warn, file.Options);
    }
}
