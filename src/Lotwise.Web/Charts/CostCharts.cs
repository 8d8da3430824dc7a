using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Model;

namespace Lotwise.Web.Charts;

/// <summary>Costs as horizontal bars.</summary>
internal static class CostCharts
{
    public static Chart ByParty(Scenario scenario, CostBreakdown costs)
    {
        var parts = Array.FindAll(CostParts.All, part => part.Of(costs) > 0);
        return Bars(
            "Cost by component, and who pays it",
            Chart.MoneyPerTime(scenario),
            [.. parts.Select(part => part.Name)],
            "stack",
            ("Vendor", Palette.Fill(0), parts.Select(part => part.Of(costs) - part.OfBuyer(costs))),
            ("Buyer", Palette.Fill(Palette.Orange, "/"), parts.Select(part => part.OfBuyer(costs)))
        );
    }

    /// <summary>The agreement is shown by party, and all else by component. Null if there is nothing to set side by side.</summary>
    public static Chart? Of(Comparison comparison)
    {
        var options = ComparisonFormat
            .Shown(comparison)
            .Select(each => (each.Item.Name, Costs: each.Item.Costs!))
            .ToList();
        CostPart[] parts =
            comparison.Topic == Topic.Agreement
                ? [new("Vendor", "", costs => costs.Vendor), new("Buyer", "", costs => costs.Buyer)]
                :
                [
                    .. CostParts.All,
                    .. CostParts.Others.Where(part =>
                        options.Exists(option =>
                            Math.Abs(part.Of(option.Costs) - part.Of(options[0].Costs)) > 1e-9 * part.Of(option.Costs)
                        )
                    ),
                ];
        return options.Count < 2
            ? null
            : Bars(
                $"{comparison.Title}, by {(comparison.Topic == Topic.Agreement ? "party" : "component")}",
                Chart.MoneyPerTime(comparison.Options[0].Scenario),
                [.. options.Select(option => option.Name)],
                "stack",
                [
                    .. parts
                        .Select(
                            (part, index) =>
                                (
                                    part.Name,
                                    Palette.Fill(index),
                                    Values: options.Select(option => part.Of(option.Costs))
                                )
                        )
                        .Where(series => series.Values.Any(value => value > 0)),
                ]
            );
    }

    public static Chart Tornado(Scenario scenario, IReadOnlyList<Influence> influences)
    {
        string share = SensitivityFormat.Share(influences);
        return Bars(
            $"How far {share} less or more of each input moves the cost",
            $"Change in {Chart.MoneyPerTime(scenario)}",
            [.. influences.Select(each => each.Field)],
            "group",
            ($"{share} less", Palette.Fill(0), influences.Select(each => each.Lower.Moved)),
            ($"{share} more", Palette.Fill(Palette.Orange, "/"), influences.Select(each => each.Higher.Moved))
        );
    }

    private static Chart Bars(
        string title,
        string across,
        string[] rows,
        string barmode,
        params (string Name, object Fill, IEnumerable<double> Values)[] series
    ) =>
        new(
            title,
            (series.Length > 4 ? 120 : 96) + (30 * rows.Length),
            series.Select(each => new
            {
                type = "bar",
                orientation = "h",
                name = each.Name,
                y = rows,
                x = each.Values,
                marker = each.Fill,
                hovertext = each.Values.Zip(rows, (value, row) => $"{row}<br>{each.Name}: {Words.Money(value)}"),
                hoverinfo = "text",
                meta = "tiles",
            }),
            new
            {
                barmode,
                bargap = 0.25,
                legend = Chart.Legend,
                margin = new
                {
                    t = 10,
                    b = 46,
                    l = 10,
                    r = 14,
                },
                xaxis = new
                {
                    title = new { text = Words.Capital(across) },
                    tickformat = ",~r",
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
            }
        );
}
