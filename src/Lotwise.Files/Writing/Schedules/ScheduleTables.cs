using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>A row per event. An item without a schedule gets one row that says why.</summary>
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
    ];

    public void Write(ICells cells, in Outcome outcome)
    {
        foreach (var entry in outcome.Schedule is null ? [null] : (IEnumerable<ScheduledEvent?>)outcome.Schedule.Events)
        {
            cells.Add(outcome.Name);
            cells.Add(entry?.Kind.Word() ?? ResultColumns.Word(outcome.Result.Status));
            cells.Add(entry?.BatchKind?.Word());
            cells.Add(entry?.Start);
            cells.Add(entry?.End);
            cells.Add(entry?.Quantity);
            cells.Add(entry?.Batches is > 0 and var batches ? batches : (double?)null);
            cells.Add(
                entry?.Kind is EventKind.Shipment or EventKind.Shortage ? entry.Buyer ?? outcome.Scenario?.Buyer : null
            );
            cells.Add(outcome.Scenario?.Line);
            cells.Add(entry is null ? outcome.Result.Message : entry.Note);
            cells.EndRow();
        }
    }
}

/// <summary>A row per item, with its schedule's figures.</summary>
public sealed class ScheduleSummary : IOutcomeTable
{
    /// <summary>The figures, for JSON too.</summary>
    public static readonly (SheetColumn Column, Func<Schedule, double?> Of)[] Figures =
    [
        (new("cost", Look.Money), schedule => schedule.Cost),
        (new("ideal_cost", Look.Money), schedule => schedule.Cycle.Cost),
        (new("over_ideal", Look.Share), schedule => (schedule.Cost / schedule.Cycle.Cost) - 1),
        (new("shortages", Look.Count), schedule => schedule.Shortages.Count()),
        (new("buyer_maximum_stock", Look.Quantity), schedule => schedule.BuyerMaximumStock),
        (new("buyer_stock_on_hand", Look.Number), schedule => schedule.BuyerStockOnHand),
        (new("material_on_hand", Look.Number), schedule => schedule.MaterialOnHand),
        (new("returns_on_hand", Look.Number), schedule => schedule.ReturnsOnHand),
        .. CostParts.All.Select(part =>
            (
                new SheetColumn(part.Key, Look.Money),
                (Func<Schedule, double?>)(schedule => schedule.Costs is { } costs ? part.Of(costs) : null)
            )
        ),
    ];

    public string Name => "Items";

    public SheetColumn[] Columns { get; } =
    [new("item", Width: 20), new("status"), .. Figures.Select(figure => figure.Column), new("notes", Width: 120)];

    public void Write(ICells cells, in Outcome outcome)
    {
        var (result, schedule) = (outcome.Result, outcome.Schedule);
        cells.Add(outcome.Name);
        cells.Add(ResultColumns.Word(result.Status));
        Array.ForEach(Figures, figure => cells.Add(schedule is null ? null : figure.Of(schedule)));
        string?[] notes =
        [
            schedule is null ? null : EventWords.Shortage(schedule)?.ToString(),
            result.Message,
            result.Warning,
            .. schedule?.Notes ?? [],
        ];
        cells.Add(string.Join(' ', notes.OfType<string>()));
        cells.EndRow();
    }
}
