namespace Lotwise.Tests.Support;

/// <summary>Lives through a schedule minute by minute, from its public events alone, and checks every rule on the way. Rates are per year.</summary>
internal sealed class LivedSchedule
{
    private const double Year = 365 * 1440;

    public LivedSchedule(Scenario s, ScheduleOptions calendar, Schedule schedule)
    {
        DateTime start = calendar.Start.ToDateTime(default),
            end = schedule.Until.AddDays(1).ToDateTime(default);
        var events = schedule.Events.ToLookup(entry => entry.Kind);
        var (leaving, arriving) = (
            events[EventKind.Shipment].ToLookup(entry => entry.Start),
            events[EventKind.Shipment].ToLookup(entry => entry.End)
        );
        var delivered = events[EventKind.MaterialOrder].ToLookup(entry => entry.End);
        var runs = new Queue<ScheduledEvent>(events[EventKind.Run]);
        var regular = calendar with { Holidays = [] };
        double share =
                Enumerable.Range(0, 7 * 1440).Count(minute => Works(regular, start.AddMinutes(minute))) / (7.0 * 1440),
            perUnit = s.MaterialPerUnit ?? 1;
        var buyers = s.Buyers ?? [new() { Name = "", Demand = s.Demand }];
        double[] stocks = s.Buyers is null
            ? [schedule.BuyerStockOnHand]
            : [.. schedule.Buyers.Select(buyer => buyer.StockOnHand)];
        var (setups, setUp) = (new Queue<ScheduledEvent>(events[EventKind.Setup]), 0.0);
        double returns = schedule.ReturnsOnHand,
            material = schedule.MaterialOnHand,
            vendor = 0,
            left = 0,
            holding = 0,
            slack = 1e-3;
        ScheduledEvent? run = null;
        for (var now = start; now < end; now = now.AddMinutes(1))
        {
            if (runs.TryPeek(out var next) && next.Start == now)
            {
                Assert.True(left < slack && Works(calendar, now), $"The line is not free at {now}.");
                Assert.False(
                    setUp
                        < ((next.BatchKind == BatchKind.New ? s.SetupTime : s.RemanufacturingSetupTime) * Year * share)
                            - slack,
                    $"The line is not set up at {now}."
                );
                (run, left, setUp) = (runs.Dequeue(), next.Quantity, 0);
            }

            material += delivered.Contains(now) ? delivered[now].Sum(order => order.Quantity) : 0;
            vendor -= leaving.Contains(now) ? leaving[now].Sum(shipment => shipment.Quantity) : 0;
            foreach (var shipment in arriving.Contains(now) ? arriving[now] : [])
            {
                int to = buyers.Select(buyer => buyer.Name).ToList().IndexOf(shipment.Buyer ?? "");
                Assert.False(
                    (stocks[to] += shipment.Quantity) > (buyers[to].MaxBuyerStock ?? s.MaxBuyerStock) + slack,
                    "The buyer's store is overfull."
                );
            }

            _ = setups.TryPeek(out var setup) && setup.End <= now ? setups.Dequeue() : null;
            bool isNew = run?.BatchKind == BatchKind.New,
                works = Works(calendar, now),
                isSettingUp = works && setups.TryPeek(out setup) && setup.Start <= now;
            Assert.False(isSettingUp && left > slack, $"The line is set up and works at {now}.");
            setUp += isSettingUp ? 1 : 0;
            double made = works
                ? Math.Min(left, ((isNew ? s.ProductionRate : s.RemanufacturingRate) ?? 0) / Year / share)
                : 0;
            if (works && !isSettingUp && !(now < run?.End))
            {
                Idle.Add((now, returns));
            }

            (left, vendor) = (left - made, vendor + made);
            returns += (schedule.Cycle.RemanufacturedRate / Year) - (isNew ? 0 : made);
            material -= isNew && s.MaterialOrderCost is not null ? made * perUnit : 0;
            if (returns < -slack || material < -slack || vendor - made < -slack)
            {
                Assert.Fail($"At {now}: {returns} returns, {material} material, {vendor} at the vendor.");
            }

            for (int to = 0; to < stocks.Length; to++)
            {
                ShortMinutes += (stocks[to] -= buyers[to].Demand / Year) < -buyers[to].Demand / Year * 1.001 ? 1 : 0;
                holding += Math.Max(0, stocks[to]) * (buyers[to].BuyerHoldingCost ?? s.BuyerHoldingCost);
            }

            holding +=
                (vendor * s.VendorHoldingCost)
                + (returns * (s.ReturnsHoldingCost ?? 0))
                + (material * (s.MaterialHoldingCost ?? 0));
        }

        double fixedCosts =
            events[EventKind.Run]
                .Sum(each => (each.BatchKind == BatchKind.New ? s.SetupCost : s.RemanufacturingSetupCost) ?? 0)
            + events[EventKind.Shipment]
                .Sum(each => buyers.First(buyer => buyer.Name == (each.Buyer ?? "")).ShipmentCost ?? s.ShipmentCost)
            + (events[EventKind.MaterialOrder].Count() * (s.MaterialOrderCost ?? 0));
        Cost = (holding + (fixedCosts * Year)) / (end - start).TotalMinutes;
    }

    public double Cost { get; }

    public int ShortMinutes { get; }

    /// <summary>The working minutes in which the line stands, and the returns in stock then.</summary>
    public List<(DateTime When, double Returns)> Idle { get; } = [];

    public static bool Works(ScheduleOptions calendar, DateTime minute)
    {
        var (day, time) = (DateOnly.FromDateTime(minute), TimeOnly.FromDateTime(minute));
        foreach (var shift in calendar.Shifts)
        {
            bool today = time >= shift.Start && (shift.End <= shift.Start || time < shift.End),
                yesterday = shift.End <= shift.Start && time < shift.End;
            if (
                (today || yesterday)
                && (today ? day : day.AddDays(-1)) is var began
                && calendar.WorkingDays.Contains(began.DayOfWeek)
                && !calendar.Holidays.Contains(began)
            )
            {
                return true;
            }
        }

        return false;
    }
}
