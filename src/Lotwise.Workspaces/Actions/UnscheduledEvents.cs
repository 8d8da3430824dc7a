using System.Globalization;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>The firm events that an item's schedule does not hold. They are orders all the same.</summary>
internal static class UnscheduledEvents
{
    private static readonly EventKind[] Kinds = [EventKind.Run, EventKind.Shipment, EventKind.MaterialOrder];

    /// <summary>Those that can be read, each with a note that says why it is in no schedule.</summary>
    public static IEnumerable<PlannedEvent> Of(PlannedItem item) =>
        RowsOf(item).Select(row => Read(row, item)).OfType<PlannedEvent>();

    public static bool HasUnreadable(PlannedItem item) => RowsOf(item).Any(row => Read(row, item) is null);

    private static IEnumerable<TableRow> RowsOf(PlannedItem item) =>
        item.Input.Firm.Where(row => item.Plan?.FindEvent(row[Columns.EventId]) is null);

    /// <summary>A time that the row leaves out is that of the last schedule, or else the same as the other.</summary>
    private static PlannedEvent? Read(TableRow row, PlannedItem item)
    {
        if ((FromReading(row, item) ?? FromCells(row)) is not { } firm)
        {
            return null;
        }

        var last = item.Plan?.LastEvents?.FirstOrDefault(entry => entry.Id == firm.Id && IsSame(entry, firm));
        var start = firm.Start ?? last?.Start ?? firm.End!.Value;
        return new()
        {
            Id = row[Columns.EventId],
            Kind = firm.Kind,
            BatchKind = firm.BatchKind,
            Buyer = firm.Buyer,
            Start = start,
            End = firm.End ?? last?.End ?? start,
            Quantity = firm.Quantity,
            Batches = last?.Batches ?? 0,
            WasFixed = true,
            Note = Sentence.Of(ReasonOf(item)),
        };
    }

    private static bool IsSame(PlannedEvent entry, FirmEvent firm) =>
        entry.Quantity == firm.Quantity && (entry.Start == firm.Start || entry.End == firm.End);

    private static FirmEvent? FromReading(TableRow row, PlannedItem item) =>
        item.Reading.Item?.FirmEvents.FirstOrDefault(firm => firm.Id == row[Columns.EventId]);

    /// <summary>One bad cell keeps a whole item from being read. Rows that are in clean form still can be.</summary>
    private static FirmEvent? FromCells(TableRow row)
    {
        int kind = Array.FindIndex(Kinds, each => each.Word() == row[Columns.Event]);
        var start = CellText.ReadTime(row[Columns.Start]);
        var end = CellText.ReadTime(row[Columns.End]);
        var culture = CultureInfo.InvariantCulture;
        bool isNumber = double.TryParse(row[Columns.Quantity], NumberStyles.Float, culture, out double quantity);
        if (kind < 0 || (start ?? end) is null || !isNumber || !double.IsFinite(quantity))
        {
            return null;
        }

        return new()
        {
            Id = row[Columns.EventId],
            Kind = Kinds[kind],
            Quantity = quantity,
            Start = start,
            End = end,
            BatchKind = BatchKindOf(row[Columns.Kind]),
            Buyer = row.Cells.GetValueOrDefault(Columns.Buyer),
        };
    }

    private static BatchKind? BatchKindOf(string word) =>
        Enum.GetValues<BatchKind>().Cast<BatchKind?>().FirstOrDefault(kind => kind?.Word() == word);

    private static Phrase ReasonOf(PlannedItem item)
    {
        if (!item.Line.IsUpToDate)
        {
            return $"It is in no schedule yet, since its line has changed.";
        }

        if (item.Plan?.Refusal is not null)
        {
            return $"It is in no schedule, since its item has none.";
        }

        return $"It is in no schedule, since it lies outside the days that are planned.";
    }
}
