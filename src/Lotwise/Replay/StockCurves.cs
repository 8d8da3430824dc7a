namespace Lotwise.Replay;

/// <summary>A corner of a stock's curve. Two at the same time are a delivery.</summary>
internal readonly record struct StockPoint(double Time, double Level);

/// <summary>The corners that a replay passes in one cycle, measured from each stock's level at time 0.</summary>
internal sealed record Traces(
    List<StockPoint> Material,
    List<StockPoint> Returns,
    List<StockPoint> Vendor,
    List<StockPoint>[] Buyers
);

/// <summary>The four stocks of a plan as the replay saw them, from the cycle in which material arrives.</summary>
internal sealed record StockCurves(
    List<StockPoint> Material,
    List<StockPoint> Returns,
    List<StockPoint> Vendor,
    List<StockPoint>[] Buyers
)
{
    public static StockCurves Of(Scenario scenario, Plan plan, StockLevels stocks, int cycles)
    {
        var traces = new Traces(
            [default],
            [default],
            [default],
            [.. scenario.AllBuyers.Select(_ => new List<StockPoint> { default })]
        );
        Replayer.Walk(scenario, plan, traces: traces);
        return new(
            plan.OrderSpan.IsEmpty ? [] : WithLaterCycles(),
            Repeated(traces.Returns, stocks.ReturnsOpening),
            Repeated(traces.Vendor, 0),
            [
                .. traces.Buyers.Select(
                    (trace, buyer) =>
                        Repeated(trace, stocks.Buyers.ElementAtOrDefault(buyer)?.OpeningStock ?? stocks.BuyerOpening)
                ),
            ]
        );

        List<StockPoint> Repeated(List<StockPoint> trace, double opening) =>
            [
                .. Enumerable
                    .Range(0, cycles)
                    .SelectMany(cycle =>
                        trace.Select(corner => new StockPoint(
                            corner.Time + (cycle * plan.CycleTime),
                            Math.Max(0, opening + corner.Level)
                        ))
                    ),
            ];

        // The trace is one cycle's portion. An order for several cycles also holds the portions that wait for their turn.
        List<StockPoint> WithLaterCycles()
        {
            int lasts = plan.CyclesPerMaterialOrder,
                arrival = traces.Material.FindIndex(corner => corner.Level > 0);
            return
            [
                .. Repeated(traces.Material, 0)
                    .Select(
                        (corner, index) =>
                        {
                            var (cycle, place) = Math.DivRem(index, traces.Material.Count);
                            int waiting =
                                place >= arrival ? lasts - 1 - (cycle % lasts) : (lasts - (cycle % lasts)) % lasts;
                            return corner with
                            {
                                Level = corner.Level + (waiting * plan.OrderSpan[0].Quantity / lasts),
                            };
                        }
                    ),
            ];
        }
    }
}
