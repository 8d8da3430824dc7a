using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>The spread of the buyers' stock through a simulated cycle.</summary>
internal static class BandChart
{
    private const int MostBuyers = 8,
        MostCorners = 2000;

    /// <summary>Null if there are too many batches to show.</summary>
    public static Chart? Of(Scenario scenario, Simulation run)
    {
        var (panels, days) = (new Panels(), scenario.TimeUnit.Days());
        var shown = run.Buyers.Where(buyer => buyer.Bands.Count is > 0 and <= MostCorners).Take(MostBuyers).ToList();
        foreach (var (index, buyer) in shown.Index())
        {
            string yaxis = panels.Add(
                $"At {(buyer.Name is null ? "the buyer" : Chart.Plain(Words.Cut(buyer.Name, 24)))} (units)",
                shown.Count == 1 ? 280 : 130,
                ("rangemode", "tozero"),
                ("tickformat", ",~r")
            );
            panels.Highest = Math.Max(panels.Highest, buyer.Bands.Max(band => band.Levels.Max(Math.Abs)));
            Add(0, "5% of cycles are below", null, null);
            Add(4, "95% of cycles are below", "9 cycles in 10", "2e");
            Add(1, "25% of cycles are below", null, null);
            Add(3, "75% of cycles are below", "Half of them", "55");
            Add(2, "Median", "Median", null);

            void Add(int level, string hover, string? name, string? shade) =>
                panels.Traces.Add(
                    new
                    {
                        type = "scatter",
                        mode = "lines",
                        yaxis,
                        name,
                        x = buyer.Bands.Select(band => band.Time * days),
                        y = buyer.Bands.Select(band => band.Levels[level]),
                        fill = shade is null ? null : "tonexty",
                        fillcolor = shade is null ? null : Palette.Green + shade,
                        line = new { color = Palette.Green, width = level == 2 ? 2 : 0 },
                        showlegend = name is not null && index == 0,
                        hovertemplate = $"{hover} %{{y:,.4~r}} units<br>planned day %{{x:,.4~r}}<extra></extra>",
                    }
                );
        }

        return shown.Count == 0
            ? null
            : panels.ToChart(
                $"The stock through a cycle{(shown.Count < run.Buyers.Count ? $", for {shown.Count} of the buyers" : "")}. Below 0, demand waits",
                "Day of the plan",
                new[] { 0, run.Cycle.CycleTime * days }
            );
    }
}
