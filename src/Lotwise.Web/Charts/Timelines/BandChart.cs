using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Timelines;

/// <summary>The spread of each buyer's stock through a simulated cycle, as shaded bands around its median.</summary>
internal static class BandChart
{
    private const int MostBuyers = 8;
    private const int MostCorners = 2000;
    private const int OnlyBuyerHeight = 280;
    private const int EachBuyerHeight = 130;

    /// <summary>
    /// The lines in the order in which they are drawn. plotly.js fills from a line to the one before it, so each
    /// band's lower edge comes just before its upper edge. A fill's last two digits are its opacity.
    /// </summary>
    private static readonly Percentile[] Lines =
    [
        new(Level: 0, "5% of cycles are below"),
        new(Level: 4, "95% of cycles are below", Legend: "9 cycles in 10", Fill: Palette.Green + "2e"),
        new(Level: 1, "25% of cycles are below"),
        new(Level: 3, "75% of cycles are below", Legend: "Half of them", Fill: Palette.Green + "55"),
        new(Level: 2, "Median", Legend: "Median", Width: 2),
    ];

    /// <summary>Null if there are too many batches to show.</summary>
    public static Chart? Of(Scenario scenario, Simulation simulation)
    {
        var shown = simulation.Buyers.Where(CanBeShown).Take(MostBuyers).ToList();
        if (shown.Count == 0)
        {
            return null;
        }

        var panels = new Panels();
        double daysPerTimeUnit = scenario.TimeUnit.Days();
        int height = shown.Count == 1 ? OnlyBuyerHeight : EachBuyerHeight;
        foreach (var (index, buyer) in shown.Index())
        {
            string axis = panels.Add($"{ChartText.AtBuyer(buyer.Name)} (units)", height, PanelAxis.Stock);
            panels.MakeRoomFor(buyer.Bands.Max(band => band.Levels.Max(Math.Abs)));
            foreach (var line in Lines)
            {
                panels.Traces.Add(Trace(buyer, line, axis, daysPerTimeUnit, fillsLegend: index == 0));
            }
        }

        string scope = shown.Count < simulation.Buyers.Count ? $", for {shown.Count} of the buyers" : "";
        double[] range = [0, simulation.Cycle.CycleTime * daysPerTimeUnit];
        return panels.ToChart($"The stock through a cycle{scope}. Below 0, demand waits", "Day of the plan", range);
    }

    private static bool CanBeShown(SimulatedBuyer buyer) => buyer.Bands.Count is > 0 and <= MostCorners;

    private static object Trace(
        SimulatedBuyer buyer,
        Percentile line,
        string axis,
        double daysPerTimeUnit,
        bool fillsLegend
    ) =>
        new
        {
            type = "scatter",
            mode = "lines",
            yaxis = axis,
            name = line.Legend,
            x = buyer.Bands.Select(band => band.Time * daysPerTimeUnit),
            y = buyer.Bands.Select(band => band.Levels[line.Level]),
            fill = line.Fill is null ? null : "tonexty",
            fillcolor = line.Fill,
            line = new { color = Palette.Green, width = line.Width },
            showlegend = fillsLegend && line.Legend is not null,
            hovertemplate = $"{line.Hover} %{{y:,.4~r}} units<br>planned day %{{x:,.4~r}}<extra></extra>",
        };

    /// <summary>One line of the chart. Its level is its index among a band's levels.</summary>
    private sealed record Percentile(
        int Level,
        string Hover,
        string? Legend = null,
        string? Fill = null,
        int Width = 0
    );
}
