using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Planning;

/// <summary>Turns the parts of the library's schedule into those that a workspace keeps.</summary>
internal static class PlanParts
{
    /// <summary>More digits of a stock would only make the file larger.</summary>
    private const int DecimalsOfStock = 6;

    public static ItemPlan Of(string name, Scenario scenario, Schedule schedule)
    {
        int days = schedule.Until.DayNumber - schedule.Start.DayNumber + 1;
        var notes = schedule.Cycle.Warnings.Concat(schedule.Diagnostics);
        return new()
        {
            Name = name,
            Events = [.. schedule.Events.Select(PlannedEvent.Of)],
            Stocks = StocksOf(scenario, schedule),
            Cost = schedule.Cost * days / scenario.TimeUnit.Days(),
            Currency = scenario.Currency,
            WaitingUnitDays = schedule.WaitingUnitDays,
            Notes = [.. notes.Select(note => Sentence.Of(note))],
        };
    }

    /// <param name="problem">The problem.</param>
    /// <param name="names">The names of the items, by their places in the plant that was scheduled.</param>
    public static PlanProblem Of(ScheduleProblem problem, IReadOnlyList<string> names) =>
        new()
        {
            Kind = problem.Kind,
            Item = problem.ItemIndex is { } place ? names[place] : null,
            Buyer = problem.Buyer,
            Start = problem.Start,
            End = problem.End,
            Quantity = problem.Quantity,
            Cause = Sentence.Of(problem.Cause),
            Remedies = [.. problem.Remedies.Select(remedy => Of(remedy, names))],
        };

    private static PlanRemedy Of(ScheduleRemedy remedy, IReadOnlyList<string> names)
    {
        return new()
        {
            Words = Sentence.Of(remedy.Advice),
            RemovesProblem = remedy.RemovesProblem,
            Values = [.. remedy.FieldChanges.Select(ValueOf)],
            Overtime = remedy.Overtime,
            Moves = [.. remedy.MovedEvents.Select(MoveOf)],
            FrozenDays = remedy.FrozenDays,
        };

        PlanRemedy.NewValue ValueOf(FieldChange change) =>
            new(names[change.ItemIndex], change.Buyer, change.Field.Name, change.Value);

        PlanRemedy.Move MoveOf(MovedEvent moved) =>
            new(names[moved.ItemIndex], moved.Replacement.Id ?? "", moved.Replacement.Start, moved.Replacement.End);
    }

    private static List<PlannedStock> StocksOf(Scenario scenario, Schedule schedule)
    {
        var history = schedule.History!;
        var start = schedule.Start.ToDateTime(TimeOnly.MinValue);
        List<PlannedStock> stocks = [];
        foreach (var (index, corners) in history.Buyers.Index())
        {
            var buyer = schedule.AllBuyers[index];
            stocks.Add(
                CurveOf(StockKind.Buyer, corners, start) with
                {
                    Buyer = history.Buyers.Count > 1 ? buyer.Name : null,
                    Minimum = buyer.RequiredStock,
                    Maximum = scenario.AllBuyers[index].MaxBuyerStock,
                }
            );
        }

        stocks.Add(CurveOf(StockKind.Vendor, history.Vendor, start));
        stocks.Add(CurveOf(StockKind.Material, history.Material, start));
        stocks.Add(CurveOf(StockKind.Returns, history.Returns, start));
        return stocks.FindAll(stock => stock.Levels.Count > 0);
    }

    private static PlannedStock CurveOf(StockKind kind, IReadOnlyList<DatedStock> corners, DateTime start)
    {
        int[] minutes = [.. corners.Select(corner => (int)Math.Round((corner.Time - start).TotalMinutes))];
        double[] levels = [.. corners.Select(corner => Math.Round(corner.Level, DecimalsOfStock))];
        return new(kind, minutes, levels);
    }
}
