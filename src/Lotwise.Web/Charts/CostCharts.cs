using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts;

/// <summary>Costs as horizontal bars.</summary>
internal static class CostCharts
{
    private const int RowHeight = 30;

    /// <summary>The height of the margins and of a legend in one line.</summary>
    private const int FrameHeight = 96;

    private const int MostSeriesInOneLegendLine = 4;
    private const int LegendLineHeight = 24;

    /// <summary>Costs that differ by less than this share differ only by rounding.</summary>
    private const double RoundingShare = 1e-9;

    // The values of plotly.js's barmode.
    private const string Stacked = "stack";
    private const string SideBySide = "group";

    private static readonly CostPart[] Parties =
    [
        new("Vendor", "", costs => costs.Vendor),
        new("Buyer", "", costs => costs.Buyer),
    ];

    /// <summary>A bar for each component of a plan's cost, split between the vendor and the buyer.</summary>
    public static Chart ByParty(Scenario scenario, CostBreakdown costs)
    {
        var parts = CostParts.All.Where(part => part.Of(costs) > 0).ToList();
        string[] rows = [.. parts.Select(part => part.Name)];
        Series[] series =
        [
            new("Vendor", Palette.Solid(Palette.Blue), parts.Select(part => part.Of(costs) - part.OfBuyer(costs))),
            new("Buyer", Palette.Striped(Palette.Orange), parts.Select(part => part.OfBuyer(costs))),
        ];
        return Bars("Cost by component, and who pays it", ChartText.CostPerTime(scenario), rows, series, Stacked);
    }

    /// <summary>
    /// A bar for each option of a comparison. The agreement is split by party, and all else by component. Null if
    /// there is nothing to set side by side.
    /// </summary>
    public static Chart? Of(Comparison comparison)
    {
        var options = ComparisonFormat.Shown(comparison).Select(shown => shown.Item).ToList();
        if (options.Count < 2)
        {
            return null;
        }

        var costs = options.ConvertAll(option => option.Costs!);
        bool isByParty = comparison.Topic == Topic.Agreement;
        var parts = isByParty ? Parties : ComponentsOf(costs);
        var series = parts
            .Select((part, index) => new Series(part.Name, Palette.Fill(index), costs.Select(part.Of)))
            .Where(each => each.Values.Any(value => value > 0));

        string split = isByParty ? "party" : "component";
        string axisTitle = ChartText.CostPerTime(comparison.Options[0].Scenario);
        string[] rows = [.. options.Select(option => option.Name)];
        return Bars($"{comparison.Title}, by {split}", axisTitle, rows, [.. series], Stacked);
    }

    /// <summary>A tornado diagram: for each input, how the cost moves when that input is lowered and raised.</summary>
    public static Chart Tornado(Scenario scenario, IReadOnlyList<Influence> influences, Vocabulary vocabulary)
    {
        string share = SensitivityFormat.Share(influences);
        string[] rows = [.. influences.Select(influence => vocabulary.NameOfField(influence.Field))];
        Series[] series =
        [
            new($"{share} less", Palette.Solid(Palette.Blue), influences.Select(each => each.Lower.CostChange)),
            new($"{share} more", Palette.Striped(Palette.Orange), influences.Select(each => each.Higher.CostChange)),
        ];
        string title = $"How far {share} less or more of each input moves the cost";
        return Bars(title, $"Change in {ChartText.CostPerTime(scenario)}", rows, series, SideBySide);
    }

    /// <summary>
    /// Unit costs, disposal and carbon would dwarf the rest, so they are shown only where options differ.
    /// </summary>
    private static CostPart[] ComponentsOf(List<CostBreakdown> options) =>
        [.. CostParts.All, .. CostParts.Others.Where(part => DiffersBetween(options, part))];

    private static bool DiffersBetween(List<CostBreakdown> options, CostPart part)
    {
        double first = part.Of(options[0]);
        return options.Select(part.Of).Any(amount => Math.Abs(amount - first) > RoundingShare * amount);
    }

    private static Chart Bars(string title, string axisTitle, string[] rows, Series[] series, string barmode)
    {
        int height = FrameHeight + (RowHeight * rows.Length);
        if (series.Length > MostSeriesInOneLegendLine)
        {
            height += LegendLineHeight;
        }

        var layout = new
        {
            barmode,
            bargap = 0.25,
            legend = LayoutParts.LegendAtLeft,
            margin = LayoutParts.Margin(bottom: 46, left: 10),
            xaxis = new
            {
                title = new { text = Words.Capital(axisTitle) },
                tickformat = ChartText.TickFormat,
                fixedrange = true,
            },
            yaxis = new
            {
                autorange = "reversed",
                automargin = true,
                ticklabelstandoff = 8,
                type = "category",
                showgrid = false,
                fixedrange = true,
            },
        };
        return new Chart(title, height, series.Select(each => Trace(each, rows)), layout);
    }

    private static object Trace(Series series, string[] rows) =>
        new
        {
            type = "bar",
            orientation = "h",
            name = series.Name,
            y = rows,
            x = series.Values,
            marker = series.Fill,
            hovertext = series.Values.Zip(rows, (value, row) => $"{row}<br>{series.Name}: {Words.Money(value)}"),
            hoverinfo = "text",
            meta = TraceMarks.Outlined,
        };

    /// <summary>The bars of one colour, with a value for each row.</summary>
    private sealed record Series(string Name, object Fill, IEnumerable<double> Values);
}
