using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>
/// The replay of the buyers' stocks, whose events are deliveries. Its figures are sums over the buyers.
/// </summary>
internal struct BuyersWalk
{
    /// <summary>Each buyer's own figures. It is empty unless the scenario has a list of buyers.</summary>
    public BuyerShare[] Shares { get; private init; }

    public double OpeningStock { get; private set; }

    public double MinimumStock { get; private set; }

    public double MaximumStock { get; private set; }

    public double AverageStock { get; private set; }

    /// <summary>The cost of deliveries, per time.</summary>
    public double ShipmentCost { get; private set; }

    /// <summary>The cost of holding stock, per time.</summary>
    public double HoldingCost { get; private set; }

    /// <summary>The part of the <see cref="HoldingCost"/> that is for safety stock.</summary>
    public double SafetyHoldingCost { get; private set; }

    /// <summary>The part of the <see cref="HoldingCost"/> that agreed minimums add to that of safety stock.</summary>
    public double MinimumHoldingCost { get; private set; }

    /// <summary>Whether any buyer's safety stock is more than its agreed minimum.</summary>
    public bool HasSafetyAboveMinimum { get; private set; }

    /// <summary>The units by which a cycle's deliveries miss its demand, either way.</summary>
    public double Mismatch { get; private set; }

    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="shipments">The deliveries in a cycle, to all buyers together.</param>
    /// <param name="safety">Each buyer's safety stock, or null for none.</param>
    /// <param name="traces">Where to note the corners of the curves, or null.</param>
    public static BuyersWalk Through(Scenario scenario, Plan plan, int shipments, double[]? safety, StockTraces? traces)
    {
        if (scenario.Buyers is not { } buyers)
        {
            var reserve = new Reserve(safety?[0] ?? 0, scenario.MinBuyerStock ?? 0);
            var stock = StockOf(plan, 0, scenario.Demand, reserve, traces);
            var only = new BuyersWalk { Shares = [] };
            only.AddStock(stock, reserve, scenario.BuyerHoldingCost);
            only.ShipmentCost = shipments * scenario.ShipmentCost / plan.CycleTime;
            return only;
        }

        var walk = new BuyersWalk { Shares = new BuyerShare[buyers.Count] };
        for (int index = 0; index < buyers.Count; index++)
        {
            var buyer = buyers[index];
            var reserve = new Reserve(safety?[index] ?? 0, buyer.MinBuyerStock ?? 0);
            var stock = StockOf(plan, index, buyer.Demand, reserve, traces);
            walk.Shares[index] = ShareOf(scenario, plan, index, stock, reserve);
            walk.AddStock(stock, reserve, buyer.BuyerHoldingCost ?? 0);
            walk.ShipmentCost += walk.Shares[index].Shipments;
        }

        return walk;
    }

    /// <summary>One buyer's stock, which falls with demand and jumps at the end of each of its batches.</summary>
    private static StockCurve StockOf(Plan plan, int buyer, double demand, Reserve reserve, StockTraces? traces)
    {
        var stock = new StockCurve(traces?.Buyers[buyer]) { Reserve = reserve.Units };
        RunningTotal delivered = default;
        foreach (ref readonly var run in plan.RunSpan)
        {
            if (run.BuyerIndex != buyer)
            {
                continue;
            }

            // Levels come from totals so far, not from adding up changes, so that rounding does not build up.
            double deliveredBefore = delivered.Value;
            for (int batch = 1; batch <= run.Batches; batch++)
            {
                double end = run.StartOf(batch);
                double output = batch * run.BatchSize;
                stock.MoveTo(end, deliveredBefore + (output - run.BatchSize) - (demand * end));
                stock.JumpTo(deliveredBefore + output - (demand * end));
            }

            delivered.Add(run.Batches * run.BatchSize);
        }

        stock.MoveTo(plan.CycleTime, delivered.Value - (demand * plan.CycleTime));
        return stock;
    }

    private static BuyerShare ShareOf(Scenario scenario, Plan plan, int index, in StockCurve stock, Reserve reserve)
    {
        var buyer = scenario.Buyers![index];
        var made = BatchesOf(plan, index, BatchKind.New);
        var remade = BatchesOf(plan, index, BatchKind.Remanufactured);
        double average = stock.Average(stock.Opening);
        double shipmentCost = (made.Count + remade.Count) * (buyer.ShipmentCost ?? 0) / plan.CycleTime;
        double holdingCost = average * (buyer.BuyerHoldingCost ?? 0);
        return new()
        {
            Name = buyer.Name,
            NewBatches = made.Count,
            RemanufacturedBatches = remade.Count,
            NewBatchSize = made.Size,
            RemanufacturedBatchSize = remade.Size,
            Shipments = shipmentCost,
            Holding = holdingCost,
            Cost = shipmentCost + ((1 - scenario.CapitalShare) * holdingCost),
            SafetyStock = reserve.Safety,
            OpeningStock = stock.Opening,
            MinimumStock = stock.Opening + stock.Lowest,
            MaximumStock = stock.Opening + stock.Highest,
            AverageStock = average,
        };
    }

    private static Batches BatchesOf(Plan plan, int buyer, BatchKind kind)
    {
        int count = 0;
        double size = 0;
        foreach (ref readonly var run in plan.RunSpan)
        {
            if (run.BuyerIndex == buyer && run.Kind == kind)
            {
                count += run.Batches;
                size = run.BatchSize;
            }
        }

        return new(count, size);
    }

    private void AddStock(in StockCurve stock, Reserve reserve, double unitHoldingCost)
    {
        double average = stock.Average(stock.Opening);
        OpeningStock += stock.Opening;
        MinimumStock = MinimumStock + stock.Opening + stock.Lowest;
        MaximumStock = MaximumStock + stock.Opening + stock.Highest;
        AverageStock += average;
        HoldingCost += average * unitHoldingCost;
        SafetyHoldingCost += reserve.Safety * unitHoldingCost;
        MinimumHoldingCost += (reserve.Units - reserve.Safety) * unitHoldingCost;
        HasSafetyAboveMinimum |= reserve.Safety > reserve.Minimum;
        Mismatch += Math.Abs(stock.Level);
    }

    /// <summary>A buyer's batches of one kind, which are all of one size.</summary>
    private readonly record struct Batches(int Count, double Size);

    /// <summary>
    /// What a buyer's stock does not fall below: the larger of its safety stock and its agreed minimum.
    /// </summary>
    private readonly record struct Reserve(double Safety, double Minimum)
    {
        public double Units => Math.Max(Safety, Minimum);
    }
}
