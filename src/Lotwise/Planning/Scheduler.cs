using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning;

/// <summary>Lays a cycle on a calendar, replays it, and says what was assumed and what would help.</summary>
internal sealed class Scheduler(Result cycle, Plan plan, WorkBudget budget)
{
    /// <summary>Rushing more batches costs setups, so it must cut the backlog to this part.</summary>
    private const double Improvement = 0.8;

    /// <summary>Rushing ends once twice as many batches, and this many more, have not done so.</summary>
    private const int Patience = 10;

    public static Schedule Lay(Scenario scenario, Result cycle, ScheduleOptions options, WorkBudget budget)
    {
        cycle = cycle.HasPlan ? CyclePlant.Refusal(scenario, cycle.Plan, options) ?? cycle : cycle;
        if (!cycle.HasPlan)
        {
            return new()
            {
                Cycle = cycle,
                Start = options.Start,
                Until = options.LastDay,
            };
        }

        var scheduler = new Scheduler(cycle, cycle.Plan, budget);
        var schedule = scheduler.Lay(scenario, options);
        Phrase? remedy = schedule.Shortages.Any() ? scheduler.Remedy(scenario, options, schedule) : null;
        return schedule with
        {
            Events =
            [
                .. schedule.Events.Select(entry =>
                    entry.Kind == EventKind.Shortage ? entry with { Diagnostic = new("shortage", $"{remedy}") } : entry
                ),
            ],
            Diagnostics = [.. scheduler.Notes(scenario, options, schedule)],
        };
    }

    private Schedule Lay(Scenario scenario, ScheduleOptions options)
    {
        var plant = new CyclePlant(scenario, cycle, options);
        var draft = BestDraft(plant);
        var lots = Timing.Of(plant, draft.Lots);
        var purchasing = new Purchasing(plant, lots, draft.Stocks.Material);
        var events = new[]
        {
            Timing.Setups(plant, lots),
            Timing.Runs(plant, lots),
            Timing.Shipments(plant, lots).OrderBy(entry => entry.Start),
            purchasing.Orders(),
        }
            .SelectMany(ofKind => ofKind.TakeWhile(entry => entry.Start < plant.Date(plant.Horizon)))
            .ToList();
        var replay = new ScheduleReplay(plant, events, draft.Stocks with { Material = purchasing.OnHand });
        return new()
        {
            Cycle = cycle,
            Start = options.Start,
            Until = options.LastDay,
            Events = [.. events.Concat(replay.Shortages).OrderBy(entry => (entry.Start, entry.Kind))],
            Costs = replay.Costs,
            Stocks =
            [
                .. plant.Buyers.Select(
                    (to, buyer) => new ScheduledBuyer(to.Given.Name, draft.Stocks.Buyers[buyer], replay.Highest[buyer])
                ),
            ],
            MaterialOnHand = purchasing.OnHand,
            ReturnsOnHand = draft.Stocks.Returns,
        };
    }

    /// <summary>
    /// Enters the cycle at its first run of either kind, whichever suits the returns on hand. While that leaves a shortage, ever more
    /// batches are rushed ahead of it. With all of them rushed, the line never stands while it has something to work on.
    /// </summary>
    private LotDraft BestDraft(CyclePlant plant)
    {
        int[] entries = [.. plant.Runs.Index().DistinctBy(run => run.Item.Kind).Select(run => run.Index)];
        LotDraft? best = null;
        for (int rushed = 0, enough = int.MaxValue; ; rushed += 1 + (rushed / 2))
        {
            var drafts = entries
                .Select(entry => new LotDraft(plant, entry, rushed, budget))
                .OrderBy(draft => Math.Floor(Math.Abs(draft.SpareReturns) / (2 * plant.Buyers.Sum(to => to.Pack))))
                .ToList();
            foreach (var draft in drafts.Where(draft => !draft.IsAvoidable))
            {
                (best, enough) =
                    best is null || draft.Backlog < Improvement * best.Backlog
                        ? (draft, (2 * rushed) + Patience + (2 * (plant.Buyers.Length - 1)))
                        : (best, enough);
            }

            if (best is not null && (best.Backlog == 0 || drafts[0].IsAllRushed || rushed >= enough))
            {
                return best;
            }
        }
    }

    /// <summary>A scenario with the buyers' stocks of a schedule, and some more.</summary>
    private static Scenario Stocked(Scenario scenario, Schedule schedule, Func<string, double> more)
    {
        double[] stocks =
        [
            .. schedule.Stocks.Select(buyer =>
                Math.Min(SizeLimits.LargestAmount, buyer.StockOnHand + more(buyer.Name))
            ),
        ];
        return scenario.Buyers is { } buyers
            ? scenario with
            {
                Buyers = [.. buyers.Select((buyer, index) => buyer with { BuyerStockOnHand = stocks[index] })],
            }
            : scenario with
            {
                BuyerStockOnHand = stocks[0],
            };
    }

    /// <summary>How much more each buyer has at the start of a stocked schedule than of the given one.</summary>
    private static Phrase DescribeExtraStock(Scenario scenario, Schedule given, Schedule stocked)
    {
        List<Phrase> extras = [];
        foreach (var (index, buyer) in scenario.AllBuyers.Index())
        {
            double stock = stocked.Stocks[index].StockOnHand;
            double extra = stock - given.Stocks[index].StockOnHand;
            if (extra <= 0)
            {
                continue;
            }

            string place = scenario.Buyers is null ? "the buyer" : Words.Quote(buyer.Name);
            string days = Words.Rounded(extra / buyer.Demand * scenario.TimeUnit.Days(), 2);
            Phrase units =
                $"{Words.Rounded(extra, 9)} more units at {place} at the start, which is {days} days of demand";
            if (stock > buyer.MaxBuyerStock)
            {
                units = $"{units} and needs room beyond {Fields.MaxBuyerStock}";
            }

            extras.Add(units);
        }

        return Phrase.List(extras, "and");
    }

    /// <summary>Changes that each avoid every shortage. Each is tried before it is named.</summary>
    private Phrase Remedy(Scenario scenario, ScheduleOptions options, Schedule schedule)
    {
        var given = Stocked(scenario, schedule, _ => 0);
        List<Phrase> remedies = [];
        var stocked = schedule;
        for (int tries = 0; tries < 8 && stocked.Shortages.Any(); tries++)
        {
            var most = stocked.Shortages.ToLookup(
                shortage => shortage.Buyer ?? schedule.Stocks[0].Name,
                shortage => shortage.Quantity * Math.Max(1, tries / 2)
            );
            stocked = Lay(Stocked(scenario, stocked, name => most[name].Append(0).Max()), options);
        }

        Try(stocked, other => DescribeExtraStock(scenario, schedule, other));
        Try(scenario.MaterialOnHand is null ? null : Lay(given with { MaterialOnHand = null }, options), other =>
            $"{Words.Rounded(other.MaterialOnHand, 9)} units of material on hand"
        );
        Try(scenario.ReturnsOnHand is null ? null : Lay(given with { ReturnsOnHand = null }, options), other =>
            $"{Words.Rounded(other.ReturnsOnHand, 9)} returns on hand"
        );
        Try(Fields.TransitTime.Get(scenario) > 0 ? Lay(Fields.TransitTime.Without(given), options) : null, _ =>
            $"express deliveries"
        );
        Try(options.Holidays.Count > 0 ? Lay(given, options with { Holidays = [] }) : null, _ =>
            $"working through the holidays"
        );
        if (remedies.Count == 0)
        {
            return $"The line cannot start sooner. More stock at the buyer, or a faster line, would help.";
        }

        return $"The line cannot start sooner. To avoid it, arrange {Phrase.Join("; or ", remedies)}.";

        void Try(Schedule? other, Func<Schedule, Phrase> describe)
        {
            if (other is not null && !other.Shortages.Any())
            {
                remedies.Add(describe(other));
            }
        }
    }

    private IEnumerable<Diagnostic> Notes(Scenario scenario, ScheduleOptions options, Schedule schedule)
    {
        Phrase[] assumed =
        [
            .. new[]
            {
                (Field: Fields.BuyerStockOnHand, Units: scenario.Buyers is null ? schedule.BuyerStockOnHand : 0),
                (Field: Fields.ReturnsOnHand, Units: schedule.ReturnsOnHand),
                (Field: Fields.MaterialOnHand, Units: schedule.MaterialOnHand),
            }
                .Where(stock => stock.Units > 0 && stock.Field.Get(scenario) is null)
                .Select(Phrase (stock) => $"a {stock.Field} of {Words.Rounded(stock.Units, 9)}"),
            .. schedule
                .Buyers.Where((_, index) => scenario.AllBuyers[index].BuyerStockOnHand is null)
                .Select(Phrase (buyer) => $"{Words.Rounded(buyer.StockOnHand, 9)} units at {Words.Quote(buyer.Name)}"),
        ];
        if (assumed.Length > 0)
        {
            yield return new Diagnostic(
                "stock-assumed",
                $"The schedule assumes what its start needs: {Phrase.List(assumed, "and")}."
            ).WithRemedy($"Enter the real stock to start from it.");
        }

        if (scenario.TimeUnit == TimeUnit.Day && options.WorkingDays.Count < 7)
        {
            yield return new(
                "rates-per-calendar-day",
                $"Rates are per calendar day, so the line makes 7/{options.WorkingDays.Count} of its rate on each working day."
            );
        }

        if (
            schedule.Events.FirstOrDefault(entry => entry.Kind == EventKind.Setup) is { BatchKind: { } kind }
            && new WorkTime(options, 0).Share is < 1 and var share
        )
        {
            yield return new(
                "setup-in-calendar-time",
                $"A setup time is calendar time, and the line works {Words.Percent(share)} of that. "
                    + $"So a setup for {kind.Word()} product takes {Words.Rounded(scenario.SetupTimeOf(kind) * scenario.TimeUnit.Days() * 24 * share, 3)} hours of work."
            );
        }

        if (scenario.AllBuyers.Any(buyer => buyer.BuyerStockOnHand > buyer.MaxBuyerStock))
        {
            yield return new(
                "store-overfull",
                $"{Fields.BuyerStockOnHand} is above {Fields.MaxBuyerStock}. Nothing is delivered until there is room."
            );
        }

        double cycles =
            (schedule.Until.DayNumber - schedule.Start.DayNumber + 1) / (plan.CycleTime * scenario.TimeUnit.Days());
        if (schedule.Events.Count == 0)
        {
            yield return new(
                "nothing-to-do",
                $"The stock on hand lasts beyond the horizon, so there is nothing to do yet."
            );
        }
        else if (cycles / plan.CyclesPerMaterialOrder < 5)
        {
            yield return new(
                "few-cycles",
                $"The horizon holds only {Words.Rounded(cycles, 2)} {(Words.Rounded(cycles, 2) == "1" ? "cycle" : "cycles")}, so its cost depends on where in a cycle it starts and ends."
            );
        }
    }
}
