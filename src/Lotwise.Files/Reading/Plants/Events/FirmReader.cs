using Lotwise.Model;
using static Lotwise.Files.Reading.Plants.EventColumns;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads firm events into the items.</summary>
/// <remarks>
/// A date without a time means the start of that day, so what is due on a day can be used on that day. For a run it
/// means the line's working time: a run starts when the line opens, or else it ends when the line closes.
/// </remarks>
/// <param name="table">The events.</param>
/// <param name="context">The items, and what the user said about the files.</param>
/// <param name="calendarOf">Gives the calendar of a line.</param>
internal sealed class FirmReader(FactTable table, ReadContext context, Func<string, WorkingCalendar> calendarOf)
{
    private readonly EventCells cells = EventCells.Of(table, context.DecimalMark);

    private int markedRows;
    private int unmarkedRows;

    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public void Read()
    {
        table.RequireAny(Event);
        table.RequireAny(FactColumn.Quantity);
        table.RequireAny(End, Start);
        table.WarnOfUnused(table.OtherColumns, context.Headers, context.Warn);
        new ItemRows(table, context.Items, context.Warn).ForEach(ReadRow);
        if (markedRows > 0 && unmarkedRows > 0)
        {
            context.Warn(BlankMarks().PrefixedWithFile(table.Name));
        }
    }

    private void ReadRow(Row row, ItemFacts item)
    {
        // Setups and shortages follow from the other events.
        var kind = cells.ReadEvent(row);
        if (kind is null or EventKind.Setup or EventKind.Shortage)
        {
            return;
        }

        bool? isMarked = cells.ReadFirm(row);
        if (isMarked is false)
        {
            return;
        }

        CountMark(isMarked is true);
        var firm = new FirmEvent
        {
            Id = row.HasValue(table.IndexOf(Id)) ? table.Text(row, Id) : null,
            Kind = kind.Value,
            Quantity = cells.ReadQuantity(row),
            BatchKind = kind == EventKind.MaterialOrder ? null : cells.ReadKind(row),
            Buyer = kind == EventKind.Shipment ? item.FindBuyer(table.Text(row, FactColumn.Buyer)) : null,
            Source = table.Place(row),
        };
        firm = WithTimes(firm, row, item);
        cells.RequireOrder(row, firm.Start, firm.End);
        item.FirmEvents.Add(firm);
    }

    private void CountMark(bool isMarked)
    {
        if (isMarked)
        {
            markedRows++;
        }
        else
        {
            unmarkedRows++;
        }
    }

    private FirmEvent WithTimes(FirmEvent firm, Row row, ItemFacts item)
    {
        var start = cells.ReadMoment(row, Start);
        var end = cells.ReadMoment(row, End);
        if (start is null && end is null)
        {
            var problem = new Diagnostic("event-without-date", $"the event has neither a start nor an end.");
            throw new UnreadableException(problem.WithRemedy($"Enter the day on which it is due as its end."));
        }

        // An end without a time on the day of the start adds nothing to it.
        if (end is { Time: null } && end.Day == start?.Day)
        {
            end = firm.Kind == EventKind.Run ? null : start;
        }

        if (firm.Kind != EventKind.Run)
        {
            return firm with { Start = start?.Value, End = end?.Value };
        }

        RequireOwnLine(row, item);
        return WithTimesOfRun(firm, start, end, calendarOf(item.Line));
    }

    private static FirmEvent WithTimesOfRun(FirmEvent run, Moment? start, Moment? end, WorkingCalendar calendar)
    {
        var from = start is { Time: null } ? WorkOn(start.Day, calendar).Start : start?.Value;
        if (end is not { Time: null })
        {
            return run with { Start = from, End = end?.Value };
        }

        // The rate tells when a run ends more exactly than a day does. A day before the start is kept, to be refused.
        bool followsFromStart = end.Day > start?.Day;
        return run with { Start = from, End = followsFromStart ? null : WorkOn(end.Day, calendar).End };
    }

    /// <summary>
    /// From when the line opens on a day until it closes. For a day on which it is closed, the whole day.
    /// </summary>
    private static TimePeriod WorkOn(DateOnly day, WorkingCalendar calendar)
    {
        var open = calendar.OpenPeriods(day, day);
        var midnight = day.ToDateTime(TimeOnly.MinValue);
        return open.Count > 0 ? new(open[0].Start, open[^1].End) : new(midnight, midnight.AddDays(1));
    }

    private void RequireOwnLine(Row row, ItemFacts item)
    {
        string line = table.Text(row, FactColumn.Line);
        if (line != "" && item.Line != "" && !SameLabel.Comparer.Equals(line, item.Line))
        {
            Phrase why = $"but the item is made on {Words.Quote(item.Line)}";
            var refusal = table.Refuse("run-on-other-line", row, table.IndexOf(FactColumn.Line), why);
            throw new UnreadableException(refusal.WithRemedy($"Correct the line, here or among the items."));
        }
    }

    private Diagnostic BlankMarks()
    {
        string rows = Words.Count(unmarkedRows, "row", "rows");
        return new Diagnostic("unmarked-firm-rows", $"firm is blank in {rows}. Such a row is firm too.")
            .WithValue("rows", unmarkedRows)
            .WithRemedy($"To have an event planned anew, remove its row or enter no.");
    }
}
