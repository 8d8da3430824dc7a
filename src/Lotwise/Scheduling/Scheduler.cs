using Lotwise.Replay;
using Lotwise.Scenarios;
using Lotwise.Solving;

namespace Lotwise.Scheduling;

/// <summary>Lays a cycle on a calendar, replays it, and says what was assumed and what would help.</summary>
internal sealed class Scheduler(Result cycle, Plan plan, StockLevels ideal, Brake brake)
{
    /// <summary>Rushing more batches costs setups, so it must cut the backlog to this part.</summary>
    private const double Improvement = 0.8;

    /// <summary>Rushing ends once twice as many batches, and this many more, have not done so.</summary>
    private const int Patience = 10;

    public static Schedule Lay(Scenario scenario, Result cycle, ScheduleOptions options, Brake brake)
    {
        cycle = cycle.HasPlan ? Plant.Refusal(scenario, cycle.Plan, options) ?? cycle : cycle;
        if (!cycle.HasPlan)
        {
            return new() { Cycle = cycle, Start = options.Start, Until = options.LastDay };
        }

        var scheduler = new Scheduler(cycle, cycle.Plan, cycle.Stocks, brake);
        var schedule = scheduler.Lay(scenario, options);
        string? remedy = schedule.Shortages.Any() ? scheduler.Remedy(scenario, options, schedule) : null;
        return schedule with
        {
            Events = [.. schedule.Events.Select(entry => entry.Kind == EventKind.Shortage ? entry with { Note = remedy } : entry)],
            Notes = [.. scheduler.Notes(scenario, options, schedule)],
        };
    }

    private Schedule Lay(Scenario scenario, ScheduleOptions options)
    {
        var plant = new Plant(scenario, plan, options);
        var draft = BestDraft(plant);
        var lots = Timing.Of(plant, draft.Lots);
        var purchasing = new Purchasing(plant, lots, draft.Stocks.Material);
        var events = new[] { Timing.Runs(plant, lots), Timing.Shipments(plant, lots), purchasing.Orders() }
            .SelectMany(ofKind => ofKind.TakeWhile(entry => entry.Start < plant.Date(plant.Horizon))).ToList();
        var replay = new ScheduleReplay(plant, events, draft.Stocks.Buyer, purchasing.OnHand, draft.Stocks.Returns);
        return new()
        {
            Cycle = cycle,
            Start = options.Start,
            Until = options.LastDay,
            Events = [.. events.Concat(replay.Shortages).OrderBy(entry => (entry.Start, entry.Kind))],
            Costs = replay.Costs,
            BuyerStockOnHand = draft.Stocks.Buyer,
            MaterialOnHand = purchasing.OnHand,
            ReturnsOnHand = draft.Stocks.Returns,
            BuyerMaximumStock = replay.BuyerMaximum,
        };
    }

    /// <summary>
    /// Enters the cycle at its first run of either kind, whichever suits the returns on hand. While that leaves a shortage, ever more
    /// batches are rushed ahead of it. With all of them rushed, the line never stands while it has something to work on.
    /// </summary>
    private LotDraft BestDraft(Plant plant)
    {
        int[] entries = [.. plan.Runs.Index().DistinctBy(run => run.Item.Kind).Select(run => run.Index)];
        LotDraft? best = null;
        for (int rushed = 0, enough = int.MaxValue; ; rushed += 1 + (rushed / 2))
        {
            var drafts = entries.Select(entry => new LotDraft(plant, ideal, entry, rushed, brake)).OrderBy(draft => Math.Floor(Math.Abs(draft.SpareReturns) / (2 * plant.Pack))).ToList();
            foreach (var draft in drafts.Where(draft => !draft.IsAvoidable))
            {
                (best, enough) = best is null || draft.Backlog < Improvement * best.Backlog ? (draft, (2 * rushed) + Patience) : (best, enough);
            }

            if (best is not null && (best.Backlog == 0 || drafts[0].IsAllRushed || rushed >= enough))
            {
                return best;
            }
        }
    }

    /// <summary>Changes that each avoid every shortage. Each is tried before it is named.</summary>
    private string Remedy(Scenario scenario, ScheduleOptions options, Schedule schedule)
    {
        var given = scenario with { BuyerStockOnHand = schedule.BuyerStockOnHand };
        List<string> remedies = [];
        var stocked = schedule;
        for (int tries = 0; tries < 8 && stocked.Shortages.Any(); tries++)
        {
            double more = stocked.Shortages.Max(shortage => shortage.Quantity) * Math.Max(1, tries / 2);
            stocked = Lay(given with { BuyerStockOnHand = Math.Min(SizeLimits.LargestAmount, stocked.BuyerStockOnHand + more) }, options);
        }

        double extra = stocked.BuyerStockOnHand - schedule.BuyerStockOnHand, days = extra / scenario.Demand * scenario.TimeUnit.Days();
        Try(stocked, _ => $"{Words.Rounded(extra, 9)} more units at the buyer at the start, which is {Words.Rounded(days, 2)} days of demand"
            + (stocked.BuyerStockOnHand > scenario.MaxBuyerStock ? " and needs room beyond max_buyer_stock" : ""));
        Try(scenario.MaterialOnHand is null ? null : Lay(given with { MaterialOnHand = null }, options), other => $"{Words.Rounded(other.MaterialOnHand, 9)} units of material on hand");
        Try(scenario.ReturnsOnHand is null ? null : Lay(given with { ReturnsOnHand = null }, options), other => $"{Words.Rounded(other.ReturnsOnHand, 9)} returns on hand");
        Try(scenario.TransitTime > 0 ? Lay(given with { TransitTime = 0 }, options) : null, _ => "express deliveries");
        Try(options.Holidays.Count > 0 ? Lay(given, options with { Holidays = [] }) : null, _ => "working through the holidays");
        return "The line cannot start sooner. " + (remedies.Count > 0 ? $"To avoid it, arrange {string.Join("; or ", remedies)}." : "More stock at the buyer, or a faster line, would help.");

        void Try(Schedule? other, Func<Schedule, string> describe)
        {
            if (other is not null && !other.Shortages.Any())
            {
                remedies.Add(describe(other));
            }
        }
    }

    private IEnumerable<string> Notes(Scenario scenario, ScheduleOptions options, Schedule schedule)
    {
        string[] assumed =
        [
            .. new[]
            {
                (Field: Fields.BuyerStockOnHand, Units: schedule.BuyerStockOnHand),
                (Field: Fields.ReturnsOnHand, Units: schedule.ReturnsOnHand),
                (Field: Fields.MaterialOnHand, Units: schedule.MaterialOnHand),
            }.Where(stock => stock.Units > 0 && stock.Field.Get(scenario) is null).Select(stock => $"a {stock.Field.Name} of {Words.Rounded(stock.Units, 9)}"),
        ];
        if (assumed.Length > 0)
        {
            yield return $"The schedule assumes what its start needs: {Words.List(assumed, "and")}. Enter the real stock to start from it.";
        }

        if (scenario.TimeUnit == TimeUnit.Day && options.WorkingDays.Count < 7)
        {
            yield return $"Rates are per calendar day, so the line makes 7/{options.WorkingDays.Count} of its rate on each working day.";
        }

        if (scenario.BuyerStockOnHand > scenario.MaxBuyerStock)
        {
            yield return "buyer_stock_on_hand is above max_buyer_stock. Nothing is delivered until there is room.";
        }

        double cycles = (schedule.Until.DayNumber - schedule.Start.DayNumber + 1) / (plan.CycleTime * scenario.TimeUnit.Days());
        if (schedule.Events.Count == 0)
        {
            yield return "The stock on hand lasts beyond the horizon, so there is nothing to do yet.";
        }
        else if (cycles / plan.CyclesPerMaterialOrder < 5)
        {
            yield return $"The horizon holds only {Words.Rounded(cycles, 2)} cycles, so its cost depends on where in a cycle it starts and ends.";
        }
    }
}
