using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>States an item for the search: in minutes and packs, with carbon in its costs.</summary>
internal sealed class ItemProblemBuilder(LineItem item, LineFrame frame, LatenessPenalties penalties)
{
    /// <summary>Material without a pack size is ordered to this many significant digits, or in whole units.</summary>
    private const int DigitsOfOrder = 3;

    private readonly Scenario scenario = item.Scenario;
    private readonly Timeline timeline = frame.Timeline;
    private readonly double minutesPerTime = Timeline.MinutesPer(item.Scenario.TimeUnit);

    /// <param name="index">Its place on the line's list.</param>
    public ItemProblem Build(int index)
    {
        var buyers = Enumerable.Range(0, item.Buyers.Count).Select(BuildBuyer).ToArray();
        var making = BuildProcess(BatchKind.New);
        var remanufacturing = BuildProcess(BatchKind.Remanufactured);
        double slowest = new[] { making, remanufacturing }.Where(each => each.IsAvailable).Min(each => each.Speed);
        var returns = remanufacturing.IsAvailable ? BuildReturns(remanufacturing.Speed, buyers) : null;
        return new()
        {
            Index = index,
            Buyers = buyers,
            New = making,
            Remanufacturing = remanufacturing,
            VendorHoldingCost = scenario.VendorHoldingCost / minutesPerTime,
            Returns = returns,
            Material = item.UsesMaterial ? BuildMaterial() : null,
            SmallestRun = Math.Max(scenario.MinRun ?? 0, Minutes.Tolerance * buyers.Min(buyer => buyer.Pack)),
            LargestRun = Math.Min(item.LargestRun, slowest * frame.LongestRun),
            ServesInBlocks = scenario.DeliveryOrder == DeliveryOrder.Blocks,
            FirmRuns = [.. item.Sources.Select(source => source.Run)],
            Previous = PreviousRuns.Of(item, frame),
            Cycle = item.Cycle.Runs,
            CyclesPerMaterialOrder = item.Cycle.CyclesPerMaterialOrder,
            KeepsCycle = item.KeepsCycle,
            Goals = Goals.Of(item, frame, buyers),
            TypicalRunCost = item.Cycle.TypicalRunCost,
        };
    }

    private double WithCarbon(double? cost, double? emissions) =>
        (cost ?? 0) + ((scenario.CarbonPrice ?? 0) * (emissions ?? 0));

    private BuyerProblem BuildBuyer(int index)
    {
        var buyer = item.Buyers[index];
        double requiredStock = item.Cycle.RequiredStocks[index];
        double store = buyer.MaxBuyerStock ?? double.PositiveInfinity;
        var limits = PackLimits.Of(buyer, requiredStock);
        var requirement = ExpectedFlows.Net(item, index, item.Stocks.Buyers[index], frame);

        // No room can be left for a firm shipment that overfills the store all by itself.
        var firmArrivals = item.FirmShipmentsTo(index)
            .Select(shipment => timeline.Minute(shipment.End))
            .Where(arrival => arrival < frame.Horizon.PlannedEnd && -requirement.At(arrival) <= store);
        return new()
        {
            Line = frame.Clock,
            Horizon = frame.Horizon.PlannedEnd,
            Requirement = requirement,
            Route = Routes.To(buyer, scenario.TimeUnit, timeline),
            Pack = limits.Pack,
            FewestPacks = limits.Fewest,
            MostPacks = limits.Most,
            RequiredStock = requiredStock,
            Store = store,
            FirmArrivals = [.. firmArrivals.Order()],
            ShipmentCost = WithCarbon(buyer.ShipmentCost, scenario.EmissionsPerShipment),
            HoldingCost = (buyer.BuyerHoldingCost ?? 0) / minutesPerTime,
            WaitingPenalty = penalties.OnWaiting(item, buyer),
            BelowMinimumPenalty = penalties.OnStockBelowMinimum(item, buyer),
        };
    }

    private Process BuildProcess(BatchKind kind)
    {
        double materialHolding = (scenario.MaterialHoldingCost ?? 0) * (scenario.MaterialPerUnit ?? 1);
        double inputHolding = kind == BatchKind.New ? materialHolding : scenario.ReturnsHoldingCost ?? 0;
        return new(
            Speed: item.CanMake(kind) ? timeline.SpeedOf(scenario, kind) : 0,
            SetupMinutes: timeline.SetupMinutesOf(scenario, kind),
            SetupCost: WithCarbon(scenario.SetupCostOf(kind), scenario.EmissionsPerSetup),
            UnitCost: UnitCostOf(kind),
            AddedHoldingCost: (scenario.VendorHoldingCost - inputHolding) / minutesPerTime
        );
    }

    /// <summary>
    /// Where demand goes on, every unit is needed and every kept return is used in the end. Unit costs are then the
    /// same for all schedules, and would only distort the last runs.
    /// </summary>
    private double UnitCostOf(BatchKind kind)
    {
        if (frame.Horizon.LooksAhead)
        {
            return 0;
        }

        return kind == BatchKind.New
            ? WithCarbon(scenario.NewUnitCost, scenario.EmissionsPerNewUnit)
            : WithCarbon(scenario.RemanufacturedUnitCost, scenario.EmissionsPerRemanufacturedUnit);
    }

    private ReturnsSupply BuildReturns(double speed, BuyerProblem[] buyers)
    {
        double share = item.Cycle.KeptShareOfReturns;
        bool hasNoOtherSource = !item.CanMake(BatchKind.New);
        long end = hasNoOtherSource ? timeline.KnownUntil : frame.Horizon.PlannedEnd;
        var kept = ExpectedFlows.Returns(scenario, timeline, end).ConvertAll(KeptOf);

        // The search covers all demand. What the returns cannot cover is made after the calendar ends, and so waits.
        if (hasNoOtherSource)
        {
            double enough = buyers.Sum(buyer => buyer.TotalPacks * buyer.Pack) + item.SmallestSafeLimit;
            kept.Add(new(end, end + 1, kept[^1].Closing, Rate: 2 * enough));
        }

        return new([.. kept], frame.Clock, speed);

        FlowPiece KeptOf(FlowPiece piece) =>
            new(piece.Start, piece.End, item.Stocks.Returns + (share * piece.Opening), share * piece.Rate);
    }

    private MaterialProblem BuildMaterial()
    {
        var openOrders = item.FirmEventsOf(EventKind.MaterialOrder).OrderBy(order => order.End);
        return new()
        {
            PerUnit = scenario.MaterialPerUnit ?? 1,
            OnHand = item.Stocks.Material ?? 0,
            OpenOrders = [.. openOrders.Select(order => new OpenOrder(timeline.WorkedBy(order.End), order.Quantity))],

            // Where the stock is not known, whatever could not be ordered in time is taken to be there.
            FirstArrival = item.Stocks.Material is null ? 0 : timeline.FirstMaterialOf(scenario),
            SupplierDays = timeline.SupplierDaysOf(scenario),
            SmallestOrder = scenario.MinMaterialOrder ?? 0,
            Pack = scenario.MaterialPackSize ?? UsualStepOfOrders(),
            OrderCost = WithCarbon(scenario.MaterialOrderCost, scenario.EmissionsPerMaterialOrder),
            HoldingCost = (scenario.MaterialHoldingCost ?? 0) / minutesPerTime,
        };
    }

    private double UsualStepOfOrders()
    {
        double perUnit = scenario.MaterialPerUnit ?? 1;
        if (item.Buyers.All(buyer => double.IsInteger(perUnit * (buyer.PackSize ?? 1))))
        {
            return 1;
        }

        double usualOrder = perUnit * item.Cycle.Runs.Max(run => run.Units.Sum());
        double firstDigit = Math.Floor(Math.Log10(usualOrder));
        return Math.Min(1, Words.Tidy(Math.Pow(10, firstDigit + 1 - DigitsOfOrder)));
    }
}
