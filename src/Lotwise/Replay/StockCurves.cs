using Lotwise.Model;

namespace Lotwise.Replay;

/// <summary>
/// The stocks of a plan over some cycles, for a chart. Each is a list of corners with straight lines between them. The
/// first cycle is one in which material arrives.
/// </summary>
public sealed class StockCurves
{
    private StockCurves() { }

    /// <summary>The material in stock. It is empty for a plan that orders none.</summary>
    public IReadOnlyList<StockPoint> Material { get; private init; } = [];

    /// <summary>The returns that wait to be remanufactured.</summary>
    public IReadOnlyList<StockPoint> Returns { get; private init; } = [];

    /// <summary>The finished units at the vendor.</summary>
    public IReadOnlyList<StockPoint> Vendor { get; private init; } = [];

    /// <summary>The stock at each buyer, in the scenario's order.</summary>
    public IReadOnlyList<IReadOnlyList<StockPoint>> Buyers { get; private init; } = [];

    /// <summary>Replays a plan, and notes its stocks.</summary>
    /// <param name="scenario">The scenario that was solved.</param>
    /// <param name="plan">The result's plan.</param>
    /// <param name="stocks">The result's stocks, which give the opening levels.</param>
    /// <param name="cycles">How many cycles to show.</param>
    public static StockCurves Of(Scenario scenario, Plan plan, StockLevels stocks, int cycles)
    {
        var resolved = BuyerList.Resolve(scenario);
        var traces = new StockTraces(resolved.AllBuyers.Count);
        Replayer.Walk(resolved, plan, traces: traces);

        var buyers = new List<IReadOnlyList<StockPoint>>();
        for (int buyer = 0; buyer < traces.Buyers.Length; buyer++)
        {
            double opening = stocks.Buyers.ElementAtOrDefault(buyer)?.OpeningStock ?? stocks.BuyerOpening;
            buyers.Add(Repeated(traces.Buyers[buyer], opening, plan, cycles));
        }

        return new()
        {
            Material = AllMaterial(traces.Material, plan, cycles),
            Returns = Repeated(traces.Returns, stocks.ReturnsOpening, plan, cycles),
            Vendor = Repeated(traces.Vendor, opening: 0, plan, cycles),
            Buyers = buyers,
        };
    }

    private static List<StockPoint> Repeated(List<StockPoint> trace, double opening, Plan plan, int cycles)
    {
        var corners = new List<StockPoint>();
        for (int cycle = 0; cycle < cycles; cycle++)
        {
            foreach (var corner in trace)
            {
                double time = corner.Time + (cycle * plan.CycleTime);
                corners.Add(new(time, Math.Max(0, opening + corner.Level)));
            }
        }

        return corners;
    }

    /// <summary>
    /// The trace follows one cycle's portion of an order. An order for several cycles also holds the portions that wait
    /// for their turn, and this adds them.
    /// </summary>
    private static List<StockPoint> AllMaterial(List<StockPoint> trace, Plan plan, int cycles)
    {
        if (plan.OrderSpan.IsEmpty)
        {
            return [];
        }

        int portions = plan.CyclesPerMaterialOrder;
        int arrival = trace.FindIndex(corner => corner.Level > 0);
        var corners = Repeated(trace, opening: 0, plan, cycles);
        for (int index = 0; index < corners.Count; index++)
        {
            int cycle = index / trace.Count;
            bool hasArrived = index % trace.Count >= arrival;
            int portionsTaken = (cycle % portions) + (hasArrived ? 1 : 0);
            int portionsWaiting = (portions - portionsTaken) % portions;
            double waiting = portionsWaiting * plan.OrderSpan[0].Quantity / portions;
            corners[index] = corners[index] with { Level = corners[index].Level + waiting };
        }

        return corners;
    }
}
