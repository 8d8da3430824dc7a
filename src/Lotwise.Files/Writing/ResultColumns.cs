using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>A field of a result: a number, a text or a list of batch numbers.</summary>
public sealed record ResultColumn(
    string Name,
    string Help,
    Func<Result, double?>? Number = null,
    Func<Result, string?>? Text = null,
    Func<Result, IReadOnlyList<int>>? List = null
)
{
    /// <summary>Whether it has a value even where there is no plan.</summary>
    public bool IsAlwaysGiven { get; init; }

    /// <summary>Whether JSON leaves it out, rather than writing null, when it has no value.</summary>
    public bool IsRemark { get; init; }

    public SheetColumn InSheet =>
        Number is null
            ? new(Name, Look.Text, Name is "message" or "warning" ? 60 : 14)
            : new(
                Name,
                Name switch
                {
                    "gap" or "line_utilisation" => Look.Share,
                    "cycle_time" => Look.Time,
                    _ when Name.Contains("cost", StringComparison.Ordinal) || Name == "lower_bound" => Look.Money,
                    _ when Name.StartsWith("emissions", StringComparison.Ordinal)
                            || Name.EndsWith("_size", StringComparison.Ordinal)
                            || Name.EndsWith("_stock", StringComparison.Ordinal) => Look.Quantity,
                    _ => Look.Number,
                }
            );
}

/// <summary>Every field of a result but its item and its timeline. JSON, CSV and the field reference all work from this list.</summary>
public static class ResultColumns
{
    public static readonly ResultColumn[] All =
    [
        new("status", "optimal, feasible, infeasible or invalid", Text: r => Word(r.Status)) { IsAlwaysGiven = true },
        new("cost", "Setups, orders and holding, per time", r => r.Cost),
        new("total_cost", "cost plus unit, disposal and carbon costs: what is minimised", r => r.TotalCost),
        new("lower_bound", "No plan has a lower total_cost", r => r.LowerBound),
        new("gap", "total_cost less lower_bound, as a fraction of cost", r => r.Gap),
        new("cycle_time", "The length of the cycle, in time_unit", r => r.CycleTime),
        new("new_batches", "New batches in a cycle", r => r.NewBatches),
        new("remanufactured_batches", "Remanufactured batches in a cycle", r => r.RemanufacturedBatches),
        new("sequence", "The batches in order: M is new, R remanufactured", Text: r => r.Sequence),
        new("material_policy", "one-to-one, one-to-many or many-to-one; not given without material", Text: r =>
            r.MaterialPolicy is { } policy ? Fields.FixMaterialPolicy.Word(policy) : null
        ),
        new("cycles_per_material_order", "The cycles that one order lasts", r => r.CyclesPerMaterialOrder),
        new("material_orders_per_cycle", "Orders in a cycle; 0 without material", r => r.MaterialOrdersPerCycle),
        new(
            "material_before",
            "The batches at whose start material arrives; empty if a forward chain's orders do not line up with its batches",
            List: r => r.MaterialBefore
        ),
        new("remanufactured_rate", "Units remanufactured per time", r => r.RemanufacturedRate),
        new("line_utilisation", "The share of time that the line works", r => r.LineUtilisation),
        new("new_batch_size", "Units in each new batch and its delivery", r => r.NewBatchSize),
        new("remanufactured_batch_size", "Units in each remanufactured batch and its delivery", r =>
            r.RemanufacturedBatchSize
        ),
        new("vendor_cost", "The vendor's part of cost", r => r.Costs?.Vendor),
        new("buyer_cost", "The buyer's part of cost", r => r.Costs?.Buyer),
        new("cost_setups", "The part of cost that is setups", r => r.Costs?.Setups),
        new("cost_shipments", "The part that is deliveries", r => r.Costs?.Shipments),
        new("cost_material_orders", "The part that is material orders", r => r.Costs?.MaterialOrders),
        new("cost_vendor_holding", "The part that is finished stock at the vendor", r => r.Costs?.VendorHolding),
        new("cost_buyer_holding", "The part that is stock at the buyer", r => r.Costs?.BuyerHolding),
        new("cost_material_holding", "The part that is material in stock", r => r.Costs?.MaterialHolding),
        new("cost_returns_holding", "The part that is returns in stock", r => r.Costs?.ReturnsHolding),
        new("cost_units", "Unit costs, which count in total_cost", r => r.Costs?.Units),
        new("cost_disposal", "Disposal, which counts in total_cost", r => r.Costs?.Disposal),
        new("cost_carbon", "The emissions at carbon_price, which count in total_cost", r => r.Costs?.Carbon),
        new("cost_safety_stock", "The part of cost_buyer_holding that is safety stock", r => r.Costs?.SafetyStock),
        new("disposed_rate", "Returns disposed of per time, usable or not", r => r.DisposedRate),
        new("emissions", "Emissions per time; not given without an emissions_per_ field", r => r.Emissions?.Total),
        .. EmissionParts.All.Select(part => new ResultColumn(
            part.Key,
            $"The part that is from {part.Name.ToLowerInvariant()}",
            r => r.Emissions is { } emissions ? part.Of(emissions) : null
        )),
        new("safety_stock", "Units that hold fill_rate; the opening stock and both levels include them", r =>
            r.Stocks?.Safety
        ),
        new("buyer_opening_stock", "Units that the buyer needs as the cycle starts", r => r.Stocks?.BuyerOpening),
        new("returns_opening_stock", "Returns that are needed as the cycle starts", r => r.Stocks?.ReturnsOpening),
        new("buyer_minimum_stock", "The agreement's minimum level", r => r.Stocks?.BuyerMinimum),
        new("buyer_maximum_stock", "The agreement's maximum level", r => r.Stocks?.BuyerMaximum),
        new("binding_limits", "The limits that the plan is at, or that keep a cheaper plan out", Text: r =>
            r.BindingLimits.Count == 0 ? null : string.Join(' ', r.BindingLimits.Select(limit => limit.Field))
        )
        {
            IsRemark = true,
        },
        new("limits_cost", "What the best plan without any limit would save, per time; not given without limits", r =>
            r.LimitsCost
        ),
        .. Limit
            .All.Select(limit => limit.Field.Name)
            .Select(name => new ResultColumn(
                $"{name}_cost",
                $"What dropping {name} alone would save; given if it binds",
                r =>
                    r.BindingLimits.Count == 0
                        ? null
                        : r.BindingLimits.FirstOrDefault(limit => limit.Field == name)?.Cost
            )),
        new("proof_scope", "Which plans the bound covers, if less than the whole model", Text: r => r.ProofScope)
        {
            IsRemark = true,
        },
        new("warning", "Why the input looks like a mistake, such as a mix of units", Text: r => r.Warning)
        {
            IsRemark = true,
        },
        new("message", "Why there is no plan or no proof, and what would help", Text: r => r.Message)
        {
            IsAlwaysGiven = true,
            IsRemark = true,
        },
    ];

    public static Sheet Help =>
        new(
            "Columns",
            [new("column", Width: 30), new("meaning", Width: 110)],
            All.Select(column => new object?[] { column.Name, column.Help })
        );

    public static void Write(ICells cells, Result result)
    {
        foreach (var column in All)
        {
            bool isGiven = result.HasPlan || column.IsAlwaysGiven;
            if (column.Number is { } number)
            {
                cells.Add(isGiven ? number(result) : null);
            }
            else
            {
                cells.Add(
                    !isGiven ? null
                    : column.List is { } list ? string.Join(' ', list(result))
                    : column.Text?.Invoke(result)
                );
            }
        }
    }

    public static string Word(Status status) =>
        status switch
        {
            Status.Optimal => "optimal",
            Status.Feasible => "feasible",
            Status.Infeasible => "infeasible",
            _ => "invalid",
        };
}
