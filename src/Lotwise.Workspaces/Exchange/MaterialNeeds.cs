using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Material is planned only for an item that has its two costs, whatever else is known of it.</summary>
public static class MaterialNeeds
{
    public static IReadOnlyList<Field> Costs { get; } = [Fields.MaterialOrderCost, Fields.MaterialHoldingCost];

    /// <summary>The fields that show that a planner expects material to be ordered.</summary>
    public static IReadOnlyList<Field> Signs { get; } =
    [
        .. Costs,
        Fields.MaterialPerUnit,
        Fields.MaterialOnHand,
        Fields.MaterialLeadTime,
        Fields.MaterialPackSize,
        Fields.MaterialUnitValue,
        Fields.MinMaterialOrder,
    ];

    /// <summary>The items for which a file says something of material, and that still lack a cost.</summary>
    internal static List<string> ItemsWithoutCosts(CleanTable table, PlantEditor editor)
    {
        var items = new ItemList(editor.ToData());
        var withMaterial = table.Rows.Where(row => Signs.Any(field => row[field.Name] != ""));
        return
        [
            .. withMaterial.Select(row => row[Columns.Item]).Distinct().Where(item => LacksCost(items.RowsOf(item))),
        ];
    }

    private static bool LacksCost(List<TableRow> rows) =>
        rows.Count > 0 && Costs.Any(cost => rows.TrueForAll(row => row[cost.Name] == ""));
}
