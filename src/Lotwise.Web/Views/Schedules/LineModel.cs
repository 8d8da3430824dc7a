using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;
using Lotwise.Web.Charts.Schedules;

namespace Lotwise.Web.Views.Schedules;

/// <summary>A line as a page draws it: the items that get a row and a chart, and the axis that they share.</summary>
public sealed class LineModel
{
    /// <summary>The most lines that a report draws.</summary>
    private const int MostLines = 30;

    /// <summary>The most items that it draws, on all lines together.</summary>
    private const int MostItems = 200;

    /// <summary>More rows than this would not fit on a sheet of paper.</summary>
    private const int MostItemsOfLine = 50;

    private LineModel(IReadOnlyList<ScheduledItem> items)
    {
        Items = items;
        int longestCode = items.Max(item => GanttChart.LabelOf(item).Length);
        int longestNumber = Words.Rounded(items.Max(ItemStockChart.LargestLevel), 2).Length;
        Axis = DateAxis.For(items, Panels.MarginFor(Math.Max(longestCode, longestNumber)));
    }

    /// <summary>The items that are drawn, in the order of the input.</summary>
    internal IReadOnlyList<ScheduledItem> Items { get; }

    internal DateAxis Axis { get; }

    internal ScheduledLine Line => Items[0].Line;

    /// <summary>The last day that is drawn, or null if the whole schedule is.</summary>
    internal DateOnly? EarlyEnd
    {
        get
        {
            var lastDay = DateOnly.FromDateTime(Axis.End).AddDays(-1);
            return lastDay < Items[0].Schedule.Until ? lastDay : null;
        }
    }

    /// <summary>The line of an item that has it to itself.</summary>
    internal static LineModel Of(ScheduledItem item) => new([item]);

    /// <summary>As many lines and items as a report draws. Those with problems are chosen first.</summary>
    internal static List<LineModel> Of(PlantOutcome plant)
    {
        var byLine = plant.Scheduled.GroupBy(item => item.Line, ReferenceEqualityComparer.Instance);
        var lines = byLine.Select(items => items.ToList());

        List<LineModel> drawn = [];
        int itemsLeft = MostItems;
        foreach (var items in lines.OrderByDescending(items => items.Exists(HasProblem)).Take(MostLines))
        {
            var chosen = items
                .Index()
                .OrderByDescending(entry => HasProblem(entry.Item))
                .Take(MostItemsOfLine)
                .ToList();
            itemsLeft -= chosen.Count;
            if (itemsLeft < 0)
            {
                break;
            }

            drawn.Add(new([.. chosen.OrderBy(entry => entry.Index).Select(entry => entry.Item)]));
        }

        return drawn;
    }

    private static bool HasProblem(ScheduledItem item) =>
        item.Schedule.Problems.Any(problem => problem.ItemIndex is not null);
}
