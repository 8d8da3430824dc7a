using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Sweeps;

/// <summary>A sweep over one field: panels with the best plan's cost, cycle and counts at each value.</summary>
internal sealed class OneFieldChart
{
    private const int MostShapeChanges = 200;
    private const int SmallHeight = 80;
    private const int MediumHeight = 90;
    private const int TotalCostHeight = 110;
    private const int CostHeight = 170;

    private readonly Scenario scenario;
    private readonly SweepAxis axis;
    private readonly Vocabulary vocabulary;
    private readonly Panels panels = new();

    /// <summary>The field's values in rising order.</summary>
    private readonly double[] values;

    /// <summary>The result at each of the values.</summary>
    private readonly List<Result> results;

    private OneFieldChart(Scenario scenario, Sweep sweep, SweepAxis axis, Vocabulary vocabulary)
    {
        this.scenario = scenario;
        this.axis = axis;
        this.vocabulary = vocabulary;
        values = axis.SortedValues();
        results = [.. sweep.Points.OrderBy(axis.ValueAt).Select(point => point.Result)];
    }

    public static Chart Of(Scenario scenario, Sweep sweep, SweepAxis axis, Vocabulary vocabulary) =>
        new OneFieldChart(scenario, sweep, axis, vocabulary).Build();

    private static double OrdersPerCycle(Result result) =>
        (double)result.MaterialOrdersPerCycle / result.CyclesPerMaterialOrder;

    private Chart Build()
    {
        AddCosts();
        AddWhatOnlySomeChainsHave();
        AddCycleAndCounts();
        foreach (double position in ShapeChangePositions().Take(MostShapeChanges))
        {
            panels.Guides.Add(LayoutParts.VerticalLine(position, isBehindTraces: true));
        }

        string title = $"The best plan as {axis.Name} changes. Dotted lines mark where its shape does";
        return panels.ToChart(title, axis.Title);
    }

    private void AddCosts()
    {
        string costPerTime = ChartText.CostPerTime(scenario);
        bool hasUnitCosts = results.Exists(result => result.Costs?.Charges > 0);
        if (hasUnitCosts)
        {
            string totalPanel = panels.Add($"Total {costPerTime}", TotalCostHeight, PanelAxis.FullNumbers);
            AddLine(totalPanel, "Total cost", Palette.Green, result => result.TotalCost);
        }

        string heading = hasUnitCosts ? "Before unit costs" : $"Least {costPerTime}";
        string panel = panels.Add(heading, CostHeight, PanelAxis.FullNumbers);
        AddLine(panel, "Cost", Palette.Green, result => result.Cost);
    }

    private void AddWhatOnlySomeChainsHave()
    {
        string time = scenario.TimeUnit.Word();
        if (results.Exists(result => result.Emissions?.Total > 0))
        {
            string panel = panels.Add($"Emissions per {time}", MediumHeight, PanelAxis.FullNumbers);
            AddLine(panel, "Emissions", Palette.Red, result => result.Emissions?.Total ?? 0);
        }

        if (results.Exists(result => result is { DisposedRate: > 0, RemanufacturedRate: > 0 }))
        {
            string panel = panels.Add($"Remanufactured (units per {time})", SmallHeight, PanelAxis.FromZero);
            AddLine(panel, "Remanufactured", Palette.Orange, result => result.RemanufacturedRate);
        }

        if (results.Exists(result => result.Stocks?.Safety > 0))
        {
            string panel = panels.Add("Safety stock (units)", SmallHeight, PanelAxis.FromZero);
            AddLine(panel, "Safety stock", Palette.Pink, result => result.Stocks?.Safety ?? 0);
        }
    }

    private void AddCycleAndCounts()
    {
        string cycle = panels.Add("Cycle (days)", SmallHeight, PanelAxis.FromZero);
        AddLine(cycle, "Days", Palette.Sky, result => result.CycleTime * scenario.TimeUnit.Days());

        string counts = panels.Add("Batches and orders in a cycle", MediumHeight, PanelAxis.FromZero);
        AddLine(counts, "New batches", Palette.Blue, result => result.NewBatches, dash: "solid");
        AddLine(counts, "Remanufactured", Palette.Orange, result => result.RemanufacturedBatches, dash: "dash");
        AddLine(counts, "Material orders", Palette.Pink, OrdersPerCycle, dash: "dot");
    }

    /// <summary>The middle between each two neighbouring values whose plans differ in shape.</summary>
    private IEnumerable<double> ShapeChangePositions()
    {
        for (int step = 1; step < results.Count; step++)
        {
            if (Sweep.ChangesBetween(results[step - 1], results[step]) != ShapeChanges.None)
            {
                yield return (values[step - 1] + values[step]) / 2;
            }
        }
    }

    /// <summary>
    /// Adds a figure's line to a panel, unless it is 0 throughout. Counts share a panel and are told apart by their
    /// dash. So a line that is given a dash is in the legend, and is drawn in steps.
    /// </summary>
    private void AddLine(string panel, string name, string color, Func<Result, double> figureOf, string? dash = null)
    {
        double[] figures = [.. results.Select(result => result.HasPlan ? figureOf(result) : double.NaN)];
        if (!figures.Any(figure => figure > 0))
        {
            return;
        }

        bool isCount = dash is not null;
        panels.MakeRoomFor(figures.Max());
        panels.Traces.Add(
            new
            {
                type = "scatter",
                mode = SweepCharts.LineMode(results.Count),
                name,
                yaxis = panel,
                x = values,
                y = figures,
                text = results.Select(result => vocabulary.Say(result.Plan?.Summary)),
                line = new
                {
                    color,
                    dash,
                    width = 2,
                    shape = isCount ? "hvh" : "linear",
                },
                showlegend = isCount,
                hovertemplate = $"{name}: %{{y:,.6~r}}<br>{axis.Name} %{{x:,~r}}<br>%{{text}}<extra></extra>",
            }
        );
    }
}
