using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Says what a list of orders lacks.</summary>
internal static class OrderWarnings
{
    private const int MostNames = 5;

    public static List<Diagnostic> Of(Snapshot snapshot, List<PlannedItem> items)
    {
        var outOfDate = snapshot.Lines.Where(line => !line.IsUpToDate).Select(line => line.Input.Label);
        var unreadable = items.Where(UnscheduledEvents.HasUnreadable).Select(item => item.Input.Name);
        var strays = snapshot.Plant.UnusedRows.Where(problem => problem.Table == PlantTable.Firm);
        var unknown = strays.Select(problem => snapshot.Data.Find(PlantTable.Firm, problem.RowId)![Columns.Item]);
        return
        [
            .. Warn("lines-out-of-date", "There is no new schedule yet for", outOfDate),
            .. Refusals(items.Select(item => item.Plan).OfType<ItemPlan>()),
            .. Warn("unreadable-orders", "Open orders that cannot be read are left out. They are of", unreadable),
            .. Warn("orders-of-unknown-items", "Open orders of unknown items are left out. They name", unknown),
        ];
    }

    public static List<Diagnostic> Of(IReadOnlyList<LinePlan> plans) => Refusals(plans.SelectMany(plan => plan.Items));

    private static List<Diagnostic> Refusals(IEnumerable<ItemPlan> items)
    {
        var refused = items.Where(item => item.Refusal is not null).Select(item => item.Name);
        return Warn("items-without-schedule", "There is no schedule, and so no planned order, for", refused);
    }

    /// <summary>A sentence that ends in some names, or none if there are no names.</summary>
    private static List<Diagnostic> Warn(string code, string beginning, IEnumerable<string> names)
    {
        List<string> all = [.. names.Distinct()];
        if (all.Count == 0)
        {
            return [];
        }

        return [new Diagnostic(code, $"{beginning} {Headers.Quoted(all, MostNames)}.").WithValue("count", all.Count)];
    }
}
