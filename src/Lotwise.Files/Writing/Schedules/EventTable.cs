using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>The table with a row for each event. An item without a schedule gets one row that says why.</summary>
public sealed class EventTable : IOutcomeTable
{
    public string Name => "Schedule";

    public SheetColumn[] Columns { get; } =
    [
        new("item", Width: 20),
        new("event", Width: 16),
        new("kind", Width: 16),
        new("start", Look.Date),
        new("end", Look.Date),
        new("quantity", Look.Number),
        new("batches", Look.Count),
        new("buyer"),
        new("line"),
        new("note", Width: 80),
        new("firm"),
        new("description", Width: 28),
        new("event_id", Width: 28),
    ];

    public void Write(ICells cells, in Outcome outcome)
    {
        if (outcome.Schedule is not { } schedule)
        {
            WriteRefusal(cells, outcome);
            return;
        }

        foreach (var entry in schedule.Events)
        {
            var withBuyer = entry with { Buyer = BuyerOf(entry, outcome.Scenario) };
            AddCells(cells, ListedEvent.Of(outcome, withBuyer) with { Item = outcome.Name });
            cells.EndRow();
        }
    }

    /// <summary>Adds a cell for each of the <see cref="Columns"/>. The row stays open for further ones.</summary>
    public static void AddCells(ICells cells, ListedEvent listed)
    {
        var entry = listed.Event;
        cells.Add(listed.Item);
        cells.Add(entry.Kind.Word());
        cells.Add(entry.BatchKind?.Word());
        cells.Add(entry.Start);
        cells.Add(entry.End);
        cells.Add(entry.Quantity);
        cells.Add(entry.Batches > 0 ? entry.Batches : null);
        cells.Add(entry.Buyer);
        cells.Add(listed.Line);
        cells.Add(listed.Note);
        cells.Add(entry.IsFirm ? "yes" : null);
        cells.Add(listed.Description);
        cells.Add(entry.Id);
    }

    /// <summary>The status stands in place of the event, and the message in place of its note.</summary>
    private static void WriteRefusal(ICells cells, in Outcome outcome)
    {
        const int ColumnsFromKindToBuyer = 6;

        cells.Add(outcome.Name);
        cells.Add(ResultColumns.Word(outcome.Result.Status));
        for (int column = 0; column < ColumnsFromKindToBuyer; column++)
        {
            cells.AddBlank();
        }

        cells.Add(outcome.Scenario?.Line);
        cells.Add(outcome.Result.Message);
        cells.AddBlank();
        cells.Add(outcome.Description);
        cells.AddBlank();
        cells.EndRow();
    }

    /// <summary>
    /// An event names its buyer only if there are several. The scenario may have the name of a single one.
    /// </summary>
    private static string? BuyerOf(ScheduledEvent entry, Scenario? scenario)
    {
        if (entry.Kind is EventKind.Shipment or EventKind.Shortage)
        {
            return entry.Buyer ?? scenario?.Buyer;
        }

        return null;
    }
}
