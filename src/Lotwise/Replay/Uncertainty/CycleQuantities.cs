namespace Lotwise.Replay;

/// <summary>Decides, as a cycle of a <see cref="RandomWalk"/> starts, how much each buyer gets of each kind.</summary>
/// <remarks>
/// This is an order-up-to policy. Remanufacturing brings the returns back to the plan's opening stock, and new product
/// does the same for each buyer. Where nothing new is made, remanufacturing follows the buyers if there are returns to
/// spare. If the line has no time for it all, the kind that follows the buyers is cut in proportion.
/// </remarks>
internal sealed class CycleQuantities
{
    private const int Kinds = 2;

    private readonly Scenario scenario;
    private readonly Buyer[] buyers;
    private readonly double cycleTime;
    private readonly double remanufacturedRate;
    private readonly double returnsTarget;
    private readonly double[] buyerTargets;

    /// <summary>The time in a cycle that the setups leave.</summary>
    private readonly double workingTime;

    private readonly bool makesNew;
    private readonly bool keepsReturnsAsNeeded;

    /// <summary>The units for each buyer and kind, at <see cref="IndexOf"/>.</summary>
    private readonly double[] quantities;

    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="levels">Its opening stocks, which are the levels to order up to.</param>
    /// <param name="setupTime">The time of all setups in a cycle.</param>
    public CycleQuantities(Scenario scenario, Plan plan, StockLevels levels, double setupTime)
    {
        this.scenario = scenario;
        buyers = [.. scenario.AllBuyers];
        cycleTime = plan.CycleTime;
        remanufacturedRate = plan.Outline.RemanufacturedRate ?? 0;
        returnsTarget = levels.ReturnsOpening;
        buyerTargets = OpeningStocks(scenario, levels);
        workingTime = cycleTime - setupTime;
        makesNew = remanufacturedRate < scenario.Demand;
        keepsReturnsAsNeeded = RandomWalk.KeepsAsNeeded(scenario, remanufacturedRate);
        quantities = new double[Kinds * buyers.Length];
    }

    /// <summary>The time that the line has left in this cycle, after its setups and batches.</summary>
    public double IdleTime { get; private set; }

    /// <summary>The mean number of returns that are kept per time in this cycle.</summary>
    public double KeptReturnsRate { get; private set; }

    /// <summary>The kind whose quantities make up for what the buyers have used.</summary>
    private BatchKind FlexibleKind => makesNew ? BatchKind.New : BatchKind.Remanufactured;

    /// <summary>Each buyer's stock as a planned cycle starts, in a new array.</summary>
    public static double[] OpeningStocks(Scenario scenario, StockLevels levels)
    {
        if (scenario.Buyers is null)
        {
            return [levels.BuyerOpening];
        }

        return Array.ConvertAll(levels.Buyers, buyer => buyer.OpeningStock);
    }

    /// <summary>The size of a batch in this cycle.</summary>
    public double SizeOf(PlannedBatch batch) => batch.Share * quantities[IndexOf(batch.Buyer, batch.Kind)];

    /// <summary>Decides the quantities of a cycle that starts with these stocks.</summary>
    public void Decide(double[] buyerStocks, double returnsStock)
    {
        double remanufactured = ToRemanufacture(returnsStock);
        double timeLeft = workingTime;
        if (makesNew && remanufactured > 0)
        {
            timeLeft -= remanufactured / scenario.SpeedOf(BatchKind.Remanufactured);
        }

        double wanted = Allot(remanufactured, buyerStocks);
        double speed = scenario.SpeedOf(FlexibleKind);
        double capacity = Math.Max(0, timeLeft) * speed;
        if (wanted > capacity)
        {
            ScaleFlexibleKind(capacity / wanted);
        }

        IdleTime = Math.Max(0, timeLeft - (wanted / speed));
        KeptReturnsRate = keepsReturnsAsNeeded ? NeededReturnsRate(returnsStock) : remanufacturedRate;
    }

    private static int IndexOf(int buyer, BatchKind kind) => (Kinds * buyer) + (int)kind;

    /// <summary>The units that bring the returns back to their target, as far as the line has time for them.</summary>
    private double ToRemanufacture(double returnsStock)
    {
        if (remanufacturedRate <= 0)
        {
            return 0;
        }

        double available = (remanufacturedRate * cycleTime) + returnsStock - returnsTarget;
        return Math.Clamp(available, 0, workingTime * scenario.SpeedOf(BatchKind.Remanufactured));
    }

    /// <summary>Sets each buyer's quantities, and gives the total of the <see cref="FlexibleKind"/>.</summary>
    private double Allot(double remanufactured, double[] buyerStocks)
    {
        double total = 0;
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            double ownPart = remanufactured * buyers[buyer].Demand / scenario.Demand;
            double need = (buyers[buyer].Demand * cycleTime) + buyerTargets[buyer] - buyerStocks[buyer];
            quantities[IndexOf(buyer, BatchKind.Remanufactured)] = ownPart;
            if (makesNew)
            {
                quantities[IndexOf(buyer, BatchKind.New)] = Math.Max(0, need - ownPart);
            }
            else if (keepsReturnsAsNeeded)
            {
                quantities[IndexOf(buyer, BatchKind.Remanufactured)] = Math.Max(0, need);
            }

            total += quantities[IndexOf(buyer, FlexibleKind)];
        }

        return total;
    }

    private void ScaleFlexibleKind(double factor)
    {
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            quantities[IndexOf(buyer, FlexibleKind)] *= factor;
        }
    }

    /// <summary>The rate that covers this cycle's batches and restores the target, if enough returns come.</summary>
    private double NeededReturnsRate(double returnsStock)
    {
        double needed = (quantities.Sum() + returnsTarget - returnsStock) / cycleTime;
        double usable = (scenario.Returns ?? 0) * (scenario.UsableReturnsShare ?? 1);
        return Math.Clamp(needed, 0, usable);
    }
}
