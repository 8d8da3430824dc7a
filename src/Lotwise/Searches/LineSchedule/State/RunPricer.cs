namespace Lotwise.Searches.LineSchedule;

/// <summary>Prices one run at its start. A schedule's price is the sum over its runs.</summary>
/// <remarks>
/// Every flow is charged as if it stayed until the horizon H: see <see cref="HoldingTime"/>. So a unit that is made at
/// m, leaves at d and arrives at a costs (hv − h)(H − m) − hv(H − d) + hb(H − a). Here h is the holding cost of the
/// material or the return that it is made from.
/// </remarks>
internal sealed class RunPricer(LineProblem problem)
{
    /// <summary>Each further time that a late run lets a buyer run low costs this share of the first.</summary>
    private const double ShareForRelapse = 0.25;

    private readonly WorkClock clock = problem.Clock;
    private readonly HoldingTime holding = problem.Holding;

    /// <summary>
    /// What a late run costs however little it is late. The penalty on waiting grows with the square of the delay, so
    /// alone it would let many runs be a few minutes late.
    /// </summary>
    private readonly double latenessPenalty = problem.TypicalRunCost;

    public Price PriceOf(PlannedRun run)
    {
        long start = run.Place.Start;
        double cost = run.FixedCost + CostOfMaking(run) + CostOfOrders(run);
        if (run.Previous is { } previous && start >= previous.StartOfDay && start < previous.EndOfDay)
        {
            cost -= run.RewardForSameDay;
        }

        if (run.IsPlanned && start < problem.FrozenUntil)
        {
            cost += latenessPenalty;
        }

        Price lateness = default;

        // The arrival of the run's last late batch, after which the buyer may have caught up for a while.
        long lastLateArrival = Minutes.Never;
        int relapses = 0;
        foreach (ref readonly var batch in run.Batches)
        {
            var buyer = run.Item.Buyers[batch.Buyer];
            var trip = TripOf(run, batch);
            double atBuyer = buyer.HoldingCost * holding.From(trip.Arrival);
            double savedAtVendor = run.Item.VendorHoldingCost * holding.From(trip.Departure);
            cost += batch.Packs * buyer.Pack * (atBuyer - savedAtVendor);
            if (trip.Arrival > batch.Due || trip.IsOutsideHours)
            {
                lateness += PriceOfLateness(buyer, batch, trip);
                relapses += batch.Due > lastLateArrival ? 1 : 0;
                lastLateArrival = trip.Arrival;
            }
        }

        int shortRuns = Math.Sign(lateness.ShortRuns);
        int lateRuns = Math.Sign(lateness.LateRuns);
        double penalty = lateness.Penalty + (latenessPenalty * (shortRuns + lateRuns + (ShareForRelapse * relapses)));
        return new(cost + lateness.Cost, penalty, shortRuns, lateRuns);
    }

    public Trip TripOf(PlannedRun run, in PlannedBatch batch)
    {
        long finished = clock.EndOf(run.Place.Start + batch.FinishedAfter);
        return run.Item.Buyers[batch.Buyer].Ship(batch, finished);
    }

    /// <summary>The calendar time at which one of a run's material orders is due.</summary>
    public long DueTimeOf(PlannedRun run, int order)
    {
        var material = run.Item.Material!;
        long neededAfter = run.Place.Orders.NeededAfter(order, material.PerUnit * run.Item.New.Speed);
        return material.DueFor(clock.StartAfter(run.Place.Start + neededAfter));
    }

    /// <summary>
    /// The units of a batch that are needed before it arrives, times the minutes for which they are. With a margin,
    /// they are needed as soon as the stock falls below that.
    /// </summary>
    private static double UnitMinutesLate(BuyerProblem buyer, in PlannedBatch batch, long arrival, double margin)
    {
        double without = (batch.PacksBefore * buyer.Pack) - margin;
        double with = without + (batch.Packs * buyer.Pack);
        return buyer.Requirement.AreaAbove(without, arrival) - buyer.Requirement.AreaAbove(with, arrival);
    }

    private static Price PriceOfLateness(BuyerProblem buyer, in PlannedBatch batch, Trip trip)
    {
        if (trip.Arrival <= batch.Due)
        {
            return new(Cost: 0, LateRuns: 1);
        }

        double belowMinimum = UnitMinutesLate(buyer, batch, trip.Arrival, buyer.RequiredStock);
        double waiting = buyer.RequiredStock > 0 ? UnitMinutesLate(buyer, batch, trip.Arrival, 0) : belowMinimum;
        double penalty = (buyer.WaitingPenalty * waiting) + (buyer.BelowMinimumPenalty * belowMinimum);
        bool runsOut = trip.Arrival > buyer.Requirement.LastMinuteWithin(batch.PacksBefore * buyer.Pack);

        // The formula for holding counts demand that waits as negative stock, which earns nothing.
        return new(buyer.HoldingCost * waiting, penalty, ShortRuns: runsOut ? 1 : 0, LateRuns: 1);
    }

    private double CostOfMaking(PlannedRun run)
    {
        if (run.Units == 0)
        {
            return 0;
        }

        var process = run.Process;
        double end = run.Place.Start + (run.Units / process.Speed);
        return process.AddedHoldingCost * process.Speed * holding.OfOutput(run.Place.Start, end);
    }

    private double CostOfOrders(PlannedRun run)
    {
        double cost = 0;
        for (int order = 0; order < run.Place.Orders.Count; order++)
        {
            var material = run.Item.Material!;
            double unitMinutes = run.Place.Orders.QuantityOf(order) * holding.From(DueTimeOf(run, order));
            cost += material.OrderCost + (material.HoldingCost * unitMinutes);
        }

        return cost;
    }
}
