namespace Lotwise.Solving.ClosedLoop;

/// <summary>The start of a sequence: where its staircase stands, and what it has cost.</summary>
/// <param name="New">New batches made.</param>
/// <param name="Remanufactured">Remanufactured batches made.</param>
/// <param name="BuyerOpening">The least I0 so far.</param>
/// <param name="ReturnsOpening">The least J0 so far.</param>
/// <param name="Area">The area under the staircase.</param>
/// <param name="Waiting">The area between it and the material staircase.</param>
/// <param name="OrderHeight">The y of the latest new run that orders material.</param>
internal readonly record struct Progress(
    int New, int Remanufactured, double BuyerOpening, double ReturnsOpening, double Area, double Waiting, double OrderHeight);

/// <summary>The points that a staircase can visit with n1 new and n2 remanufactured batches.</summary>
internal readonly struct Lattice(Loop loop, int newBatches, int remanufacturedBatches)
{
    private readonly double across = 1.0 / newBatches, up = 1.0 / remanufacturedBatches;

    /// <summary>The least finished stock where a run of the slow kind ends: its last batch, and cover for the next one.</summary>
    public double BuyerFloor => loop.Slow is { } slow ? Math.Max(BatchSize(slow), Cover(slow.Other())) : 0;

    public double X(in Progress progress) => progress.New * across;

    public double Y(in Progress progress) => progress.Remanufactured * up;

    /// <summary>Before any batch. The first batch needs cover, and the last one must still be in stock as it ends.</summary>
    public Progress Start(Shape shape)
    {
        double atEnd = BatchSize(shape.Last) - (loop.Chain.Demand * loop.Chain.Idle);
        return new(0, 0, Math.Max(Cover(shape.First), atEnd), loop.LeastReturns, 0, 0, 0);
    }

    /// <summary>Adds a run. Stocks move in straight lines along it, so only its two ends can set I0 or J0.</summary>
    public Progress After(in Progress progress, BatchKind kind, int batches, bool isLast)
    {
        bool isNew = kind == BatchKind.New;
        int made = progress.New + (isNew ? batches : 0), remade = progress.Remanufactured + (isNew ? 0 : batches);
        double x = made * across, y = remade * up, width = isNew ? batches * across : 0;
        double need = isLast ? BatchSize(kind) : Math.Max(BatchSize(kind), Cover(kind.Other()));
        double buyer = need - (loop.Chain.New.Surplus * x) - (loop.Chain.Remanufacturing.Surplus * y);
        double returns = (loop.ReturnsDrain * y) - (loop.ReturnsGain * x);
        return new(
            made,
            remade,
            buyer > progress.BuyerOpening ? buyer : progress.BuyerOpening,
            returns > progress.ReturnsOpening ? returns : progress.ReturnsOpening,
            progress.Area + (y * width),
            progress.Waiting + ((y - progress.OrderHeight) * width),
            progress.OrderHeight);
    }

    /// <summary>B of a complete sequence, without material.</summary>
    public double Holding(in Progress end) => loop.Base + loop.Batching.At(newBatches, remanufacturedBatches)
        + (loop.Chain.BuyerHolding * end.BuyerOpening) + (loop.Chain.ReturnsHolding * end.ReturnsOpening) - (loop.AreaValue * end.Area);

    private double BatchSize(BatchKind kind) => kind == BatchKind.New ? loop.Chain.New.Output * across : loop.Chain.Remanufacturing.Output * up;

    private double Cover(BatchKind kind) =>
        loop.Chain.Demand * (kind == BatchKind.New ? loop.Chain.New.Time * across : loop.Chain.Remanufacturing.Time * up);
}
