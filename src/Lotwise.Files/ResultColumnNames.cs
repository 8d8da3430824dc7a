using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>
/// The names under which the figures of a result are written. Readers need them too: a table of results can be read
/// as a table of scenarios again, and these columns are then not mistaken for misspelt fields.
/// </summary>
public static class ResultColumnNames
{
    /// <summary>All names, in the order of a table of results. A test holds them against what is written.</summary>
    public static IReadOnlySet<string> All { get; } = Create();

    /// <summary>Whether a header is that of saved results. Any export may have a status, a cost or a stock.</summary>
    public static bool AreIn(string[] header) =>
        (header.Contains("status") || header.Contains("cost"))
        && (header.Contains("lower_bound") || header.Contains("new_batches"));

    private static HashSet<string> Create() =>
        [
            "status",
            "cost",
            "total_cost",
            "lower_bound",
            "gap",
            "cycle_time",
            "new_batches",
            "remanufactured_batches",
            "sequence",
            "material_policy",
            "cycles_per_material_order",
            "material_orders_per_cycle",
            "material_before",
            "remanufactured_rate",
            "line_utilisation",
            "new_batch_size",
            "remanufactured_batch_size",
            "vendor_cost",
            "buyer_cost",
            "cost_setups",
            "cost_shipments",
            "cost_material_orders",
            "cost_vendor_holding",
            "cost_buyer_holding",
            "cost_material_holding",
            "cost_returns_holding",
            "cost_units",
            "cost_disposal",
            "cost_carbon",
            "cost_safety_stock",
            "disposed_rate",
            "emissions",
            "emissions_new_units",
            "emissions_remanufactured_units",
            "emissions_collected_returns",
            "emissions_disposed_returns",
            "emissions_shipments",
            "emissions_material_orders",
            "emissions_setups",
            "safety_stock",
            "buyer_opening_stock",
            "returns_opening_stock",
            "buyer_minimum_stock",
            "buyer_maximum_stock",
            "binding_limits",
            "limits_cost",
            .. Limit.All.Select(limit => $"{limit.Field.Name}_cost"),
            "proof_scope",
            "warning",
            "message",
            "own_new_batches",
            "own_remanufactured_batches",
            "own_new_batch_size",
            "own_remanufactured_batch_size",
            "own_cost",
            "own_cost_shipments",
            "own_cost_holding",
            "own_safety_stock",
            "own_opening_stock",
            "own_minimum_stock",
            "own_maximum_stock",
            "own_batch_numbers",
        ];
}
