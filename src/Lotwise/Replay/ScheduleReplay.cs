using Lotwise.Model;

namespace Lotwise.Replay;

/// <summary>
/// Walks through a schedule's dated events, as they are written, up to the end of its horizon. It finds the shortages and the
/// costs, and throws if the schedule breaks a limit or uses what is not there, which would be a bug.
/// </summary>
internal sealed class ScheduleReplay
{
    private readonly CyclePlant plant;
    private readonly ILookup<EventKind, ScheduledEvent> events;
    private readonly double slack;

    public ScheduleReplay(CyclePlant plant, IEnumerable<ScheduledEvent> all, OnHand stocks)
    {
        var (material, returns, buyers) = (
            stocks.Material ?? 0,
            stocks.Returns,
            plant.Buyers.ToDictionary(to => to.Name ?? "")
        );
        (this.plant, events, slack) = (
            plant,
            all.ToLookup(entry => entry.Kind),
            1e-5
                * (
                    plant.Buyers.Max(to => to.Pack)
                    + plant.Speed(BatchKind.New)
                    + plant.Speed(BatchKind.Remanufactured)
                    + 1
                )
                + (1e-12 * plant.Demand * plant.Horizon)
        );
        var scenario = plant.Scenario;
        double horizon = plant.Horizon,
            time = horizon / plant.MinutesPerTime;
        Output made = new(plant, events[EventKind.Run], BatchKind.New),
            remade = new(plant, events[EventKind.Run], BatchKind.Remanufactured);
        Highest = new double[plant.Buyers.Length];
        CheckLine(made, remade);
        Require(
            remade.Corners.TrueForAll(corner => corner.Units <= returns + (plant.Returns * corner.Time) + slack),
            "remanufactures returns that have not come back"
        );
        CheckMaterial(made, material);

        double shipped = events[EventKind.Shipment].Sum(shipment => UnitMinutes(shipment.Quantity, shipment.Start));
        double received =
            (material * horizon) + events[EventKind.MaterialOrder].Sum(order => UnitMinutes(order.Quantity, order.End));
        Costs = new CostBreakdown
        {
            Setups =
                events[EventKind.Run]
                    .Sum(run =>
                        (run.BatchKind == BatchKind.New ? scenario.SetupCost : scenario.RemanufacturingSetupCost) ?? 0
                    ) / time,
            Shipments =
                events[EventKind.Shipment].Sum(shipment => buyers[shipment.Buyer ?? ""].Given.ShipmentCost ?? 0) / time,
            MaterialOrders = events[EventKind.MaterialOrder].Count() * (scenario.MaterialOrderCost ?? 0) / time,
            VendorHolding = Holding(made.Area + remade.Area - shipped, scenario.VendorHoldingCost),
            BuyerHolding = plant
                .Buyers.Select(
                    (to, buyer) => Holding(WalkBuyer(buyer, stocks.Buyers[buyer]), to.Given.BuyerHoldingCost)
                )
                .Sum(),
            MaterialHolding = Holding(
                received - (plant.MaterialPerUnit * made.Area),
                plant.UsesMaterial ? scenario.MaterialHoldingCost : 0
            ),
            ReturnsHolding = Holding(
                (returns * horizon) + (plant.Returns * horizon * horizon / 2) - remade.Area,
                scenario.ReturnsHoldingCost
            ),
            CapitalShare = scenario.CapitalShare,
        };

        Costs = Charges.Add(
            Costs,
            scenario,
            new(
                made.By(horizon) / time,
                remade.By(horizon) / time,
                Often(EventKind.Shipment),
                Often(EventKind.MaterialOrder),
                Often(EventKind.Run)
            )
        );

        double Often(EventKind kind) => events[kind].Count() / time;

        double Holding(double unitMinutes, double? cost) => Math.Max(0, unitMinutes) / horizon * (cost ?? 0);

        double UnitMinutes(double units, DateTime from) => units * Math.Max(0, horizon - plant.Minute(from));
    }

    public CostBreakdown Costs { get; }

    /// <summary>Times are whole minutes, so a wait of less than one is none.</summary>
    public List<ScheduledEvent> Shortages { get; } = [];

    /// <summary>Each buyer's highest stock just after a delivery.</summary>
    public double[] Highest { get; }

    private static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"The schedule fails the replay: it {fault}.");
        }
    }

    private void CheckLine(Output made, Output remade)
    {
        var runs = events[EventKind.Setup].Concat(events[EventKind.Run]).OrderBy(entry => entry.Start).ToList();
        Require(
            runs.Index()
                .All(run =>
                    run.Item.Kind == EventKind.Setup
                    || plant.Setup(run.Item.BatchKind ?? default) is var needed
                        && (
                            needed == 0
                            || (
                                run.Index > 0
                                && runs[run.Index - 1] is { Kind: EventKind.Setup } setup
                                && plant.Work.WorkedBy(plant.Minute(setup.End))
                                    - plant.Work.WorkedBy(plant.Minute(setup.Start))
                                    >= needed
                            )
                        )
                ),
            "leaves no time for a setup"
        );
        Require(runs.Zip(runs.Skip(1)).All(pair => pair.First.End <= pair.Second.Start), "has runs that overlap");
        double shipped = 0;
        foreach (var shipment in events[EventKind.Shipment])
        {
            long leaves = plant.Minute(shipment.Start);
            Require(
                (shipped += shipment.Quantity) <= made.By(leaves) + remade.By(leaves) + slack,
                "ships what is not made yet"
            );
        }
    }

    private void CheckMaterial(Output made, double supplied)
    {
        foreach (var order in events[EventKind.MaterialOrder])
        {
            Require(Lasts(Math.Min(plant.Horizon, plant.Minute(order.End))), "runs out of material");
            Require(
                plant.Minute(order.Start) >= 0 && plant.Minute(order.End) - plant.Minute(order.Start) >= plant.Lead,
                "orders material too late"
            );
            Require(
                !(order.Quantity < plant.Scenario.MinMaterialOrder - CyclePlant.Tiny),
                "orders less than the minimum"
            );
            supplied += order.Quantity;
        }

        Require(!plant.UsesMaterial || Lasts(plant.Horizon), "runs out of material");

        bool Lasts(long until) => made.By(until) <= ((supplied + CyclePlant.Tiny) / plant.MaterialPerUnit) + slack;
    }

    /// <returns>The units in stock, times the minutes that they are.</returns>
    private double WalkBuyer(int buyer, double supplied)
    {
        var to = plant.Buyers[buyer];
        var shipments = events[EventKind.Shipment].Where(shipment => shipment.Buyer == to.Name).ToList();
        Require(
            !shipments.Exists(shipment =>
                shipment.Quantity > to.Given.MaxShipment * (1 + 1e-8)
                || shipment.Quantity < to.Given.MinShipment * (1 - 1e-8)
            ),
            "breaks a limit on shipments"
        );
        double area = 0,
            time = 0,
            mostShort = 0;
        double? shortSince = null;
        var arrivals = shipments.Select(shipment => (Time: plant.Minute(shipment.End), shipment.Quantity));
        foreach (
            var (next, quantity) in arrivals.Where(arrival => arrival.Time < plant.Horizon).Append((plant.Horizon, 0))
        )
        {
            double runsOut = supplied / to.Demand,
                inStock = Math.Clamp(runsOut, time, next);
            area += (supplied - (to.Demand * (time + inStock) / 2)) * (inStock - time);
            (shortSince, mostShort) =
                next - runsOut >= 1
                    ? (shortSince ?? runsOut, Math.Max(mostShort, (to.Demand * next) - supplied))
                    : (shortSince, mostShort);
            (supplied, time) = (supplied + quantity, next);
            double level = supplied - (to.Demand * time);
            if (shortSince is { } since && (level > 0 || quantity == 0))
            {
                Shortages.Add(
                    new()
                    {
                        Kind = EventKind.Shortage,
                        Buyer = to.Name,
                        Start = plant.Date(CyclePlant.Down(since)),
                        End = plant.Date(next),
                        Quantity = Math.Max(1, CyclePlant.Up(mostShort)),
                    }
                );
                (shortSince, mostShort) = (null, 0);
            }

            Highest[buyer] = quantity > 0 ? Math.Max(Highest[buyer], level) : Highest[buyer];
        }

        Require(!(Highest[buyer] > to.Given.MaxBuyerStock + slack), "overfills the buyer's store");
        return area;
    }

    /// <summary>What the runs of one kind have made by any time. The line works at its speed from a run's start until the quantity is made.</summary>
    private sealed class Output
    {
        public Output(CyclePlant plant, IEnumerable<ScheduledEvent> runs, BatchKind kind)
        {
            double total = 0,
                speed = plant.Speed(kind);
            foreach (var run in runs.Where(run => run.BatchKind == kind))
            {
                double done = 0;
                foreach (var (from, until) in plant.Work.Within(plant.Minute(run.Start), plant.Minute(run.End)))
                {
                    double units = Math.Min(run.Quantity - done, speed * (until - from)),
                        end = from + (units / speed),
                        seen = Math.Clamp(plant.Horizon, from, end);
                    Area += speed * (seen - from) * (plant.Horizon - ((from + seen) / 2));
                    Corners.Add((from, total + done));
                    Corners.Add((end, total + (done += units)));
                }

                Require(
                    done >= run.Quantity - (1e-5 * speed) - (1e-9 * run.Quantity),
                    "has a run that is too short for its quantity"
                );
                total += run.Quantity;
            }
        }

        public List<(double Time, double Units)> Corners { get; } = [(0, 0)];

        /// <summary>The units made, times the minutes from then to the horizon.</summary>
        public double Area { get; }

        public double By(double time)
        {
            int next = ~Corners.BinarySearch((time, double.PositiveInfinity));
            var (from, to) = (Corners[next - 1], Corners[Math.Min(next, Corners.Count - 1)]);
            return to.Time > from.Time
                ? from.Units + ((to.Units - from.Units) * (time - from.Time) / (to.Time - from.Time))
                : from.Units;
        }
    }
}
