namespace Lotwise.Benchmarks.Schedules;

/// <summary>
/// A line as a capacitated lot-sizing problem with setup times and linked lots (Suerie and Stadtler, 2003). It has
/// remanufacturing, shipments and material orders as well.
/// </summary>
/// <remarks>
/// A period uses only the returns and the material that are there at its start, and ships at its end. So every
/// solution can be run, in whatever order the runs of a period stand. Holding is charged to the end of the horizon for
/// what enters a stock, and refunded for what leaves it. Costs that no decision changes are left out.
/// </remarks>
internal sealed class LotSizingModel(MixedIntegerProgram program, IReadOnlyList<PeerPeriod> periods)
{
    /// <summary>Each run is given these minutes more, so that its start and its end can be rounded.</summary>
    private const int RoundingMinutes = 2;

    /// <summary>
    /// The price of a minute of overtime. It lets a search start from a solution that does not fit the line, and is
    /// so high that no saving makes up for it.
    /// </summary>
    private const double OvertimeCost = 50;

    /// <summary>The minutes by which all periods are overloaded. Only a solution without any can be run.</summary>
    public Linear Overtime { get; private set; } = 0;

    /// <summary>Adds all variables, rules and costs to the program.</summary>
    public List<ItemVariables> Build(IEnumerable<PeerItem> items)
    {
        List<ItemVariables> variables = [.. items.Select(AddItem)];
        List<KindVariables> kinds = [.. variables.SelectMany(item => item.Kinds)];
        foreach (var (index, period) in periods.Index())
        {
            var overtime = program.Number(double.PositiveInfinity);
            Overtime += overtime;
            program.AtMost(Linear.Sum(kinds.Select(kind => MinutesUsed(kind, index))), period.Capacity + overtime);
            program.AtMost(Linear.Sum(kinds.Select(kind => kind.CarriedIn[index])), 1);
        }

        program.AddCost(OvertimeCost * Overtime);
        return variables;
    }

    private static Linear MinutesRun(KindVariables kind, int period) =>
        kind.Item.MinutesPerPack(kind.Kind) * kind.Made.In(period);

    private static Linear MinutesUsed(KindVariables kind, int period)
    {
        int setupMinutes = kind.Item.SetupMinutes(kind.Kind) + RoundingMinutes;
        return MinutesRun(kind, period) + (setupMinutes * kind.Setups[period]);
    }

    private ItemVariables AddItem(PeerItem item)
    {
        List<KindVariables> kinds = [AddKind(item, BatchKind.New)];
        if (item.HasReturns)
        {
            kinds.Add(AddKind(item, BatchKind.Remanufactured));
        }

        // What leaves at the end of a period must last until the shipments of the next one arrive.
        double[] due = [.. periods.Skip(1).Select(next => item.PacksDueBy(next.End + item.Transit)), item.TotalPacks];
        foreach (var (index, period) in periods.Index())
        {
            var shipped = Linear.Sum(kinds.Select(kind => kind.Shipped.By(index)));
            program.AtLeast(shipped, due[index]);
            program.AtMost(shipped, item.RoomBy(period.End + item.Transit));
        }

        var variables = AddMaterial(item, kinds);
        new CoverInequalities(program, periods).Add(variables, due);
        return variables;
    }

    private KindVariables AddKind(PeerItem item, BatchKind kind)
    {
        double mostShipments = Math.Ceiling(item.TotalPacks / (double)Math.Max(1, item.LargestBatch));
        KindVariables variables = new(item, kind)
        {
            Made = new([.. periods.Select(period => program.Number(MostMadeBy(item, kind, period)))]),
            Shipped = new([.. periods.Select(_ => program.Integer(item.TotalPacks))]),
            Shipments = [.. periods.Select(_ => program.Integer(mostShipments))],
            Setups = [.. periods.Select(_ => program.Integer(1))],
            CarriedIn = [0, .. periods.Skip(1).Select(_ => program.Integer(1)), 0],
        };
        for (int period = 0; period < periods.Count; period++)
        {
            AddRunRules(variables, period);
            AddShipmentRules(variables, period);
            AddCosts(variables, period);
        }

        return variables;
    }

    private static double MostMadeBy(PeerItem item, BatchKind kind, PeerPeriod period) =>
        kind == BatchKind.New ? item.TotalPacks : Math.Min(item.TotalPacks, item.ReturnsBy(period.Start));

    private void AddRunRules(KindVariables kind, int period)
    {
        int capacity = periods[period].Capacity;
        var isSetUp = kind.CarriedIn[period] + kind.Setups[period];
        var carriedOut = kind.CarriedIn[period + 1];
        program.AtMost(isSetUp, 1);
        program.AtMost(carriedOut, isSetUp);
        program.AtMost(MinutesUsed(kind, period), capacity * isSetUp);

        // A run never pauses, so one that is carried in and out fills the period. No run makes less than nothing.
        program.AtLeast(MinutesRun(kind, period), capacity * (kind.CarriedIn[period] + carriedOut - 1));
        program.AtLeast(kind.Made.In(period), 0);
    }

    private void AddShipmentRules(KindVariables kind, int period)
    {
        program.AtLeast(kind.Shipped.In(period), 0);
        program.AtMost(kind.Shipped.In(period), kind.Item.LargestBatch * kind.Shipments[period]);

        // A batch comes from one run, so only a run that goes on leaves units at the vendor.
        var atVendor = kind.Made.By(period) - kind.Shipped.By(period);
        program.AtLeast(atVendor, 0);
        program.AtMost(atVendor, kind.Item.LargestBatch * kind.CarriedIn[period + 1]);
    }

    /// <summary>What a period makes is taken to be made in its middle.</summary>
    private void AddCosts(KindVariables kind, int index)
    {
        var item = kind.Item;
        var scenario = item.Scenario;
        var period = periods[index];
        double perPackMade = item.HoldingFrom(period.Middle, item.Pack, scenario.VendorHoldingCost);
        double? setupCost = scenario.SetupCost;
        if (kind.Kind == BatchKind.New)
        {
            perPackMade -= item.HoldingFrom(period.Middle, item.MaterialPerPack, scenario.MaterialHoldingCost);
        }
        else
        {
            perPackMade -= item.HoldingFrom(period.Middle, item.Pack, scenario.ReturnsHoldingCost);
            perPackMade -= item.Pack * ((scenario.NewUnitCost ?? 0) - (scenario.RemanufacturedUnitCost ?? 0));
            setupCost = scenario.RemanufacturingSetupCost;
        }

        double atBuyer = item.HoldingFrom(period.End + item.Transit, item.Pack, scenario.BuyerHoldingCost);
        double atVendor = item.HoldingFrom(period.End, item.Pack, scenario.VendorHoldingCost);
        program.AddCost(perPackMade * kind.Made.In(index));
        program.AddCost((atBuyer - atVendor) * kind.Shipped.In(index));
        program.AddCost((setupCost ?? 0) * kind.Setups[index]);
        program.AddCost(scenario.ShipmentCost * kind.Shipments[index]);
    }

    private ItemVariables AddMaterial(PeerItem item, List<KindVariables> kinds)
    {
        var scenario = item.Scenario;
        double onHand = (scenario.MaterialOnHand ?? 0) / item.MaterialPerPack;
        double smallest = (scenario.MinMaterialOrder ?? 0) / item.MaterialPerPack;
        double largest = Math.Max(smallest, item.TotalPacks - onHand);
        int firstArrival = periods[0].Start + item.LeadTime;
        RunningTotal material = new([.. periods.Select(_ => program.Number(largest + smallest))]);
        List<Linear> orders = [.. periods.Select(period => program.Integer(period.Start < firstArrival ? 0 : 1))];
        foreach (var (index, period) in periods.Index())
        {
            program.AtLeast(material.In(index), smallest * orders[index]);
            program.AtMost(material.In(index), largest * orders[index]);
            program.AtMost(kinds[0].Made.By(index), onHand + material.By(index));

            // The timetable later moves each order to the minute in which it is first needed.
            double holding = item.HoldingFrom(period.Middle, item.MaterialPerPack, scenario.MaterialHoldingCost);
            program.AddCost(holding * material.In(index));
            program.AddCost((scenario.MaterialOrderCost ?? 0) * orders[index]);
        }

        return new(item, kinds, material, orders);
    }
}
