using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Sweeps;

/// <summary>
/// A sweep over two fields as a map of plan shapes. A plan's shape is its counts, its sequence and its orders. Each
/// shape has a colour or, if there are too many, each family of shapes has. White lines part all shapes.
/// </summary>
internal sealed class SweepMap
{
    private const string Title =
        "The shape of the best plan. White lines part plans that differ in their counts, sequence or orders";

    private const string NoPlan = "No plan";
    private const int MostTicks = 11;

    // Heights are in pixels.
    private const int FrameHeight = 160;
    private const int RowHeight = 44;
    private const int SmallestHeight = 300;
    private const int LargestHeight = 600;
    private const double UsualPlotHeight = 400;

    // How many lines of text fit above each other in the map, and how many characters across it.
    private const int TextLines = 14;
    private const double TextColumns = 85;

    private readonly Scenario scenario;
    private readonly IReadOnlyList<SweepPoint> points;
    private readonly SweepAxis across;
    private readonly SweepAxis up;
    private readonly Vocabulary vocabulary;

    /// <summary>The shape at each point, in words.</summary>
    private readonly string[] shapes;

    private SweepMap(Scenario scenario, Sweep sweep, SweepAxis across, SweepAxis up, Vocabulary vocabulary)
    {
        this.scenario = scenario;
        this.across = across;
        this.up = up;
        this.vocabulary = vocabulary;
        points = sweep.Points;
        shapes = [.. points.Select(point => ShapeOf(point.Result))];
    }

    public static Chart Of(Scenario scenario, Sweep sweep, SweepAxis across, SweepAxis up, Vocabulary vocabulary) =>
        new SweepMap(scenario, sweep, across, up, vocabulary).Build();

    /// <summary>The kind of sequence, and the material policy.</summary>
    private static string FamilyOf(Result result)
    {
        if (!result.HasPlan)
        {
            return NoPlan;
        }

        string sequence = KindOf(result.Plan.ShortSequence);
        if (result.MaterialPolicy is not { } policy)
        {
            return sequence;
        }

        return $"{sequence}, {Fields.FixMaterialPolicy.Word(policy)}";
    }

    private static string KindOf(ShortSequence sequence)
    {
        var runs = sequence.Runs;
        if (runs.Count == 1)
        {
            return "One run";
        }

        if (runs.Any(run => run.Pause > 0))
        {
            return "With pauses";
        }

        return runs.Count == 2 ? $"All {runs[0].Kind.Word()} first" : "Interleaved";
    }

    /// <summary>The values stand at even distances, since those of a list need not have them.</summary>
    private static object Axis(SweepAxis axis)
    {
        int[] ticks = axis.SomeSteps(MostTicks);
        return new
        {
            title = new { text = axis.Title, standoff = 10 },
            tickvals = ticks,
            ticktext = ticks.Select(step => Words.Rounded(axis.TypedValue(step), 5)),
            range = new[] { -0.5, axis.Count - 0.5 },
            ticks = "outside",
            automargin = true,
            showgrid = false,
            zeroline = false,
        };
    }

    /// <summary>All the borders are one line, in which a number that is not finite lifts the pen.</summary>
    private static object BorderTrace(LabelGrid grid)
    {
        var edges = grid.Borders().ToList();
        return new
        {
            type = "scatter",
            mode = "lines",
            x = edges.SelectMany(edge => new[] { edge.FromX, edge.ToX, double.NaN }),
            y = edges.SelectMany(edge => new[] { edge.FromY, edge.ToY, double.NaN }),
            line = new { color = Palette.White, width = 1 },
            showlegend = false,
            hoverinfo = "skip",
        };
    }

    /// <summary>The widest strip in the middle half of a region, and of equally wide ones the most central.</summary>
    private static Strip BestStripForName(Strip[] region)
    {
        int middle = region.Length / 2;
        var middleHalf = Enumerable.Range(0, region.Length).Skip(region.Length / 4).Take(middle + 1);
        int best = middleHalf
            .OrderByDescending(index => region[index].Length)
            .ThenBy(index => Math.Abs(index - middle))
            .First();
        return region[best];
    }

    private Chart Build()
    {
        var grid = new LabelGrid(shapes, up.Count);
        object[] traces = [.. FillTraces(), BorderTrace(grid), NameTrace(grid), HoverTrace()];
        var layout = new
        {
            barmode = "overlay",
            hoverdistance = -1,
            showlegend = true,
            legend = LayoutParts.LegendAtLeft,
            margin = LayoutParts.Margin(),
            xaxis = Axis(across),
            yaxis = Axis(up),
        };
        int height = Math.Clamp(FrameHeight + (RowHeight * up.Count), SmallestHeight, LargestHeight);
        return new Chart(Title, height, traces, layout);
    }

    private string ShapeOf(Result result) => result.Plan is null ? NoPlan : vocabulary.Say(result.Plan.Summary);

    /// <summary>
    /// A trace of bars for each colour. The legend has the largest area first, and that without a plan last.
    /// </summary>
    private IEnumerable<object> FillTraces()
    {
        bool hasColourForEachShape = shapes.Distinct().Count() <= Palette.Count;
        string[] labels = hasColourForEachShape ? shapes : [.. points.Select(point => FamilyOf(point.Result))];
        var regions = new LabelGrid(labels, up.Count)
            .Strips()
            .GroupBy(strip => strip.Label)
            .OrderBy(region => region.Key == NoPlan)
            .ThenByDescending(region => region.Sum(strip => strip.Length));

        // The rows overlap by about a pixel, which leaves no seams.
        double onePixel = up.Count / UsualPlotHeight;
        foreach (var (index, region) in regions.Index())
        {
            yield return new
            {
                type = "bar",
                orientation = "h",
                name = region.Key,
                y = region.Select(strip => strip.Row),
                @base = region.Select(strip => strip.FirstColumn - 0.5),
                x = region.Select(strip => strip.Length),
                width = 1 + onePixel,
                marker = region.Key == NoPlan ? Palette.CrossHatched(Palette.Grey) : Palette.Fill(index),
                hoverinfo = "skip",
            };
        }
    }

    /// <summary>Writes its sequence into each region that has room for it.</summary>
    private object NameTrace(LabelGrid grid)
    {
        List<RegionName> names = [];
        foreach (var region in grid.Strips().GroupBy(strip => strip.Label))
        {
            var strip = BestStripForName([.. region]);
            var plan = points[grid.IndexOf(strip.FirstColumn, strip.Row)].Result.Plan;
            string text = plan is null ? "" : vocabulary.InBrief(plan.ShortSequence);
            bool isHighEnough = region.Count() * TextLines >= up.Count;
            bool isWideEnough = text.Length <= TextColumns * strip.Length / across.Count;
            if (isHighEnough && isWideEnough)
            {
                names.Add(new RegionName(text, strip));
            }
        }

        return new
        {
            type = "scatter",
            mode = "text",
            x = names.Select(name => name.Strip.Middle),
            y = names.Select(name => name.Strip.Row),
            text = names.Select(name => name.Text),
            textfont = new
            {
                color = Palette.White,
                size = 11,
                weight = 700,
                shadow = "0 0 3px #000, 0 0 2px #000",
            },
            showlegend = false,
            hoverinfo = "skip",
            meta = TraceMarks.OnlyWhenWide,
        };
    }

    /// <summary>
    /// A line without width carries the hover texts, at a fraction of the cost of a marker for each point.
    /// </summary>
    private object HoverTrace()
    {
        var indexes = Enumerable.Range(0, points.Count);
        string place = $"{across.Name} %{{customdata[0]:,~r}}, {up.Name} %{{customdata[1]:,~r}}";
        return new
        {
            type = "scatter",
            mode = "lines",
            x = indexes.Select(index => index / up.Count),
            y = indexes.Select(index => index % up.Count),
            customdata = points.Select(point => new[] { across.ValueAt(point), up.ValueAt(point) }),
            text = indexes.Select(HoverText),
            line = new { width = 0, color = Palette.Grey },
            showlegend = false,
            hovertemplate = place + "<br>%{text}<extra></extra>",
        };
    }

    private string HoverText(int index)
    {
        var result = points[index].Result;
        return result.HasPlan ? $"{shapes[index]}<br>{ChartText.Cost(result.TotalCost, scenario)}" : NoPlan;
    }

    private sealed record RegionName(string Text, Strip Strip);
}
