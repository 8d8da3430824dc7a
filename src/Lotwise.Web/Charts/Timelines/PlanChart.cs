using Lotwise.Model;
using Lotwise.Replay;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Timelines;

/// <summary>A plan's runs above its four stocks, on one axis of days.</summary>
internal sealed class PlanChart
{
    /// <summary>The chart covers the cycles that one material order lasts, up to this many.</summary>
    private const int MostCycles = 4;

    /// <summary>A plan with more batches and orders than this is shown for one cycle only.</summary>
    private const int MostEventsToRepeat = 10_000;

    /// <summary>With more batches than this, a bar stands for a whole run.</summary>
    private const int MostBatchBars = 80;

    private const int MostBars = 3000;
    private const int StockHeight = 70;
    private const int BuyerHeight = 110;

    private readonly Scenario scenario;
    private readonly Plan plan;
    private readonly StockLevels stocks;
    private readonly IReadOnlyList<BuyerShare> buyers;
    private readonly double daysPerTimeUnit;
    private readonly int cycles;
    private readonly Panels panels = new();
    private readonly TimelinePanels timeline;

    private PlanChart(Scenario scenario, Plan plan, StockLevels stocks, IReadOnlyList<BuyerShare> buyers)
    {
        this.scenario = scenario;
        this.plan = plan;
        this.stocks = stocks;
        this.buyers = buyers;
        daysPerTimeUnit = scenario.TimeUnit.Days();
        cycles = CyclesToShow(plan);
        timeline = new TimelinePanels(panels, timeTemplate: "day %{x:,.4~r}");
    }

    /// <summary>Null if the result has no plan.</summary>
    public static Chart? Of(Scenario scenario, Result result)
    {
        if (!result.HasPlan)
        {
            return null;
        }

        return new PlanChart(scenario, result.Plan, result.Stocks, result.Buyers).Build();
    }

    private static int CyclesToShow(Plan plan)
    {
        int events = plan.Runs.Sum(run => run.Batches) + plan.MaterialOrders.Count;
        return events > MostEventsToRepeat ? 1 : Math.Min(MostCycles, plan.CyclesPerMaterialOrder);
    }

    private Chart Build()
    {
        timeline.AddRuns(Bars().Take(MostBars));

        var curves = StockCurves.Of(scenario, plan, stocks, cycles);
        AddStock("Material", curves.Material, Palette.Pink);
        if (plan.Runs.Any(run => run.Kind == BatchKind.Remanufactured))
        {
            AddStock("Returns", curves.Returns, Palette.Red);
        }

        AddStock("At the vendor", curves.Vendor, Palette.Sky);
        AddBuyers(curves);

        double lastDay = cycles * plan.CycleTime * daysPerTimeUnit;
        for (int cycle = 1; cycle < cycles; cycle++)
        {
            panels.Guides.Add(LayoutParts.VerticalLine(lastDay * cycle / cycles));
        }

        return panels.ToChart(Title(), "Day", range: new[] { 0, lastDay });
    }

    private string Title()
    {
        string span = cycles == 1 ? "one cycle" : $"{cycles} cycles";
        if (plan.CyclesPerMaterialOrder > cycles)
        {
            span += $" of the {Words.Count(plan.CyclesPerMaterialOrder)} that an order lasts";
        }

        return $"The line and the stocks over {span}";
    }

    private IEnumerable<RunBar> Bars()
    {
        bool showsEachBatch = cycles * plan.Runs.Sum(run => (double)run.Batches) <= MostBatchBars;
        for (int cycle = 0; cycle < cycles; cycle++)
        {
            foreach (var run in plan.Runs)
            {
                int batchesPerBar = showsEachBatch ? 1 : run.Batches;
                string count = showsEachBatch ? "" : $"{Words.Count(run.Batches)} × ";
                for (int batch = 0; batch < run.Batches; batch += batchesPerBar)
                {
                    double start = ((cycle * plan.CycleTime) + run.StartOf(batch)) * daysPerTimeUnit;
                    double length = run.BatchDuration * batchesPerBar * daysPerTimeUnit;
                    string days = $"day {Words.Rounded(start)} to {Words.Rounded(start + length)}";
                    yield return new RunBar(run.Kind, start, length, $"{count}{DescribeBatch(run)}<br>{days}");
                }
            }
        }
    }

    private static string DescribeBatch(Run run)
    {
        string units = $"{Words.Rounded(run.BatchSize)} {run.Kind.Word()} units";
        return run.Buyer is null ? units : $"{units} for {ChartText.Escape(run.Buyer)}";
    }

    private void AddStock(string place, IReadOnlyList<StockPoint> corners, string color)
    {
        if (corners.Count > 0)
        {
            timeline.AddStock(InDays(place, corners), color, StockHeight);
        }
    }

    /// <summary>Adds the buyers' stocks, with dashed lines at each one's maximum, and at a minimum above 0.</summary>
    private void AddBuyers(StockCurves curves)
    {
        List<StockCurve> buyerCurves = [];
        foreach (var (buyer, corners) in curves.Buyers.Index())
        {
            var curve = InDays(ChartText.AtBuyer(scenario.Buyers?[buyer].Name), corners);
            buyerCurves.Add(curve with { Remark = $", at most {Words.Rounded(MaximumStock(buyer))}" });
        }

        var axes = timeline.AddBuyers(buyerCurves, BuyerHeight, areNamed: scenario.Buyers is not null);
        foreach (var (buyer, axis) in axes.Index())
        {
            panels.Guides.Add(LayoutParts.HorizontalLine(axis, MaximumStock(buyer)));
        }

        foreach (var (buyer, axis) in axes.Index())
        {
            if (MinimumStock(buyer) > 0)
            {
                panels.Guides.Add(LayoutParts.HorizontalLine(axis, MinimumStock(buyer)));
            }
        }
    }

    // A result lists its buyers only if there are several.
    private double MaximumStock(int buyer) => buyers.ElementAtOrDefault(buyer)?.MaximumStock ?? stocks.BuyerMaximum;

    private double MinimumStock(int buyer) => buyers.ElementAtOrDefault(buyer)?.MinimumStock ?? stocks.BuyerMinimum;

    private StockCurve InDays(string place, IReadOnlyList<StockPoint> corners)
    {
        var shown = CurveThinning.Thin(corners, corner => corner.Level);
        object[] days = [.. shown.Select(corner => corner.Time * daysPerTimeUnit)];
        double[] levels = [.. shown.Select(corner => corner.Level)];
        return new StockCurve(place, days, levels);
    }
}
