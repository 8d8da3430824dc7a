using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Sets what an item must come to over the whole horizon: its remanufacturing and its emissions.</summary>
internal static class Goals
{
    /// <summary>Missing a goal by what one run does costs as much as this many runs.</summary>
    private const double RunsPerMiss = 4;

    /// <summary>The returns of these last days come too late for any run, as do those of the last cycle.</summary>
    private const int DaysTooLate = 7;

    public static LongTermGoals Of(LineItem item, LineFrame frame, BuyerProblem[] buyers)
    {
        var returns = ExpectedFlows.Returns(item.Scenario, frame.Timeline, frame.Horizon.PlannedEnd);
        var goals = new LongTermGoals();
        if (frame.Horizon.LooksAhead && item.CanMake(BatchKind.Remanufactured))
        {
            goals = WithRemanufacturing(goals, item, frame, buyers);
        }

        if (item.Scenario is { EmissionsCap: { } cap, HasEmissions: true })
        {
            double time = frame.Horizon.PlannedEnd / Timeline.MinutesPer(item.Scenario.TimeUnit);
            goals = WithEmissions(goals, item, (cap * time) - GivenEmissions(item, frame, returns[^1].Closing));
        }

        return goals;
    }

    /// <summary>All kept returns are to be remanufactured, as far as they come in time and are needed.</summary>
    private static LongTermGoals WithRemanufacturing(
        LongTermGoals goals,
        LineItem item,
        LineFrame frame,
        BuyerProblem[] buyers
    )
    {
        var cycle = item.Cycle;
        long transit = buyers.Max(buyer => buyer.Route.Transit.End(0));
        double tooLate = ((cycle.Days + DaysTooLate) * Minutes.PerDay) + transit;
        long lastUseful = Math.Max(1, frame.Horizon.PlannedEnd - (long)tooLate);
        double inTime = ExpectedFlows.Returns(item.Scenario, frame.Timeline, lastUseful)[^1].Closing;
        double available = item.Stocks.Returns + (cycle.KeptShareOfReturns * inTime);
        double needed = buyers.Sum(buyer => buyer.TotalPacks * buyer.Pack);
        var remanufacturingRuns = cycle.Runs.Where(run => run.Kind == BatchKind.Remanufactured);
        double unitsPerRun = remanufacturingRuns.DefaultIfEmpty(cycle.Runs[0]).Average(run => run.Units.Sum());
        return goals with
        {
            RemanufacturedUnits = Math.Min(available, needed),
            PricePerUnitShort = RunsPerMiss * cycle.TypicalRunCost / unitsPerRun,
        };
    }

    private static LongTermGoals WithEmissions(LongTermGoals goals, LineItem item, double allowed)
    {
        var scenario = item.Scenario;
        var factors = new Activity(
            scenario.EmissionsPerNewUnit ?? 0,
            scenario.EmissionsPerRemanufacturedUnit ?? 0,
            scenario.EmissionsPerShipment ?? 0,
            scenario.EmissionsPerMaterialOrder ?? 0,
            scenario.EmissionsPerSetup ?? 0
        );

        // The search can choose how often things happen, and which kind is made. That sets what a run can avoid.
        double batches = item.Cycle.Runs.Average(run => run.Batches.Sum());
        double units = item.Cycle.Runs.Average(run => run.Units.Sum());
        double avoidable = (batches * factors.Shipments) + factors.MaterialOrders + factors.Setups;
        if (avoidable == 0)
        {
            avoidable = units * Math.Abs(factors.NewUnits - factors.RemanufacturedUnits);
        }

        return goals with
        {
            EmissionsAllowed = allowed,
            EmissionFactors = factors,
            PricePerExcessEmission = avoidable == 0 ? 0 : RunsPerMiss * item.Cycle.TypicalRunCost / avoidable,
        };
    }

    /// <summary>The emissions that no decision changes: those of returns, and of firm shipments and orders.</summary>
    private static double GivenEmissions(LineItem item, LineFrame frame, double collected)
    {
        var ahead = item.FirmEvents.Where(entry => entry.Start >= frame.Start).ToLookup(entry => entry.Kind);
        var firm = new Activity(0, 0, ahead[EventKind.Shipment].Count(), ahead[EventKind.MaterialOrder].Count());
        double disposed = collected * (1 - item.Cycle.KeptShareOfReturns);
        return Emissions.Of(item.Scenario, firm, new(collected, disposed)).Total;
    }
}
