using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>The table with a row for each item, which has its schedule's figures and notes.</summary>
public sealed class ScheduleSummary : IOutcomeTable
{
    /// <summary>The figures, which JSON has too.</summary>
    public static readonly ScheduleColumn[] Figures =
    [
        new(new("cost", Look.Money), schedule => schedule.Cost),
        new(new("ideal_cost", Look.Money), schedule => schedule.Cycle.Cost),
        new(new("over_ideal", Look.Share), schedule => (schedule.Cost / schedule.Cycle.Cost) - 1),
        new(new("shortages", Look.Count), schedule => schedule.Shortages.Count()),
        new(new("buyer_maximum_stock", Look.Quantity), schedule => schedule.BuyerMaximumStock),
        new(new("buyer_stock_on_hand", Look.Number), schedule => schedule.BuyerStockOnHand),
        new(new("material_on_hand", Look.Number), schedule => schedule.MaterialOnHand),
        new(new("returns_on_hand", Look.Number), schedule => schedule.ReturnsOnHand),
        .. CostParts.All.Select(FigureOf),
    ];

    /// <summary>More figures. In the table they follow the notes, so that no column changes its place.</summary>
    public static readonly ScheduleColumn[] FurtherFigures =
    [
        new(new("total_cost", Look.Money), schedule => schedule.Costs?.Total),
        new(new("waiting_unit_days", Look.Quantity), schedule => schedule.WaitingUnitDays),
        new(new("emissions", Look.Quantity), schedule => schedule.Emissions?.Total),
    ];

    public string Name => "Items";

    public SheetColumn[] Columns { get; } =
    [
        new("item", Width: 20),
        new("status"),
        .. Figures.Select(figure => figure.Column),
        new("notes", Width: 120),
        .. FurtherFigures.Select(figure => figure.Column),
        new("description", Width: 28),
    ];

    public void Write(ICells cells, in Outcome outcome)
    {
        var schedule = outcome.Schedule;
        cells.Add(outcome.Name);
        cells.Add(ResultColumns.Word(outcome.Result.Status));
        AddFigures(cells, Figures, schedule);
        cells.Add(Notes(outcome.Result, schedule));
        AddFigures(cells, FurtherFigures, schedule);
        cells.Add(outcome.Description);
        cells.EndRow();
    }

    private static void AddFigures(ICells cells, ScheduleColumn[] figures, Schedule? schedule)
    {
        foreach (var figure in figures)
        {
            cells.Add(schedule is null ? null : figure.Of(schedule));
        }
    }

    private static ScheduleColumn FigureOf(CostPart part) =>
        new(new(part.Key, Look.Money), schedule => schedule.Costs is { } costs ? part.Of(costs) : null);

    /// <summary>All that there is to say about an item, with any shortage first.</summary>
    private static string Notes(Result result, Schedule? schedule)
    {
        string?[] notes = [result.Message, result.Warning];
        if (schedule is not null)
        {
            notes = [EventWords.Shortage(schedule)?.ToString(), .. notes, .. schedule.Notes];
        }

        return string.Join(' ', notes.OfType<string>());
    }
}
