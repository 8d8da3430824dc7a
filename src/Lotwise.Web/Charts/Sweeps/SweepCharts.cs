namespace Lotwise.Web.Charts.Sweeps;

/// <summary>Chooses the charts of a sweep: lines for one field, and a map of plan shapes for two.</summary>
internal static class SweepCharts
{
    /// <summary>A line with more points than this has no markers.</summary>
    private const int MostMarkers = 60;

    /// <summary>There are none unless one or two fields have several values.</summary>
    public static Chart[] Of(Scenario scenario, Sweep sweep, Vocabulary vocabulary)
    {
        SweepAxis[] axes =
        [
            .. sweep
                .Variations.Select((variation, index) => new SweepAxis(scenario, variation, index, vocabulary))
                .Where(axis => axis.Count > 1),
        ];
        return axes switch
        {
            [var only] => [OneFieldChart.Of(scenario, sweep, only, vocabulary)],
            [var first, var second] =>
            [
                SweepMap.Of(scenario, sweep, first, second, vocabulary),
                CostLinesChart.Of(scenario, sweep, first, second),
            ],
            _ => [],
        };
    }

    /// <summary>The mode in which plotly.js draws a line through some points.</summary>
    public static string LineMode(int points) => points <= MostMarkers ? "lines+markers" : "lines";
}
