namespace Lotwise.Benchmarks.Peers;

/// <summary>A closed loop with given batch counts, as the peer sees it. All is for a cycle of length 1.</summary>
internal sealed class PeerBatches
{
    /// <summary>The most cycles that the peer lets a material order last.</summary>
    public const int MostCycles = 50;

    private readonly Scenario scenario;

    public PeerBatches(Scenario scenario, int newCount, int remanufacturedCount)
    {
        this.scenario = scenario;
        double newSize = (Demand - Returns) / newCount;
        double newTime = newSize / (scenario.ProductionRate ?? 0);
        New = new Kind(newCount, newSize, newTime, scenario.SetupCost ?? 0);

        double size = Returns / remanufacturedCount;
        double time = size / (scenario.RemanufacturingRate ?? 0);
        Remanufactured = new Kind(remanufacturedCount, size, time, scenario.RemanufacturingSetupCost ?? 0);
    }

    public Kind New { get; }

    public Kind Remanufactured { get; }

    public double Demand => scenario.Demand;

    public double Returns => scenario.Returns ?? 0;

    public double ShipmentCost => scenario.ShipmentCost;

    public double OrderCost => scenario.MaterialOrderCost ?? 0;

    public double VendorHolding => scenario.VendorHoldingCost;

    public double BuyerHolding => scenario.BuyerHoldingCost;

    public double ReturnsHolding => scenario.ReturnsHoldingCost ?? 0;

    public double MaterialHolding => scenario.MaterialHoldingCost ?? 0;

    /// <summary>The holding cost of the material that waits for later cycles, if an order lasts several.</summary>
    public double HoldingForLaterCycles(int cycles) => MaterialHolding * (Demand - Returns) * (cycles - 1) / 2;

    /// <summary>What the buyer's stock rises by over one batch. It is negative for a kind slower than demand.</summary>
    public double Surplus(Kind kind) => kind.Size - (Demand * kind.Time);

    /// <summary>The batches of one kind.</summary>
    /// <param name="Count">Their number.</param>
    /// <param name="Size">The units in each.</param>
    /// <param name="Time">The time that each takes to make.</param>
    /// <param name="SetupCost">The cost of starting a run of them.</param>
    internal readonly record struct Kind(int Count, double Size, double Time, double SetupCost);
}
