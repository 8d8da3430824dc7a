using System.Globalization;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// Every figure of a result except its item and its timeline. JSON, tables, the API's description and the field
/// reference all work from this list, so a new figure is added here and nowhere else.
/// </summary>
public static class ResultColumns
{
    /// <summary>The width in a workbook of a column that holds whole sentences.</summary>
    private const int SentenceWidth = 60;

    /// <summary>The columns, in the order in which they are written.</summary>
    public static readonly ResultColumn[] All =
    [
        .. StatusAndCost(),
        .. Decisions(),
        .. CostByPart(),
        .. DisposalAndEmissions(),
        .. Stocks(),
        .. Limits(),
        .. Remarks(),
    ];

    /// <summary>A sheet that explains each column.</summary>
    public static Sheet Help =>
        new("Columns", [new("column", Width: 30), new("meaning", Width: 110)], All.Select(HelpRow));

    /// <summary>Writes a cell for each column.</summary>
    public static void Write(ICells cells, Result result)
    {
        // Neighbouring numbers are gathered, and added together.
        Span<double?> numbers = stackalloc double?[All.Length];
        int gathered = 0;
        var parts = PartsOf(result);
        foreach (var column in All)
        {
            bool applies = parts.HasFlag(column.Needs);
            if (column.Number is { } number)
            {
                numbers[gathered] = applies ? number(result) : null;
                gathered++;
                continue;
            }

            cells.AddNumbers(numbers[..gathered]);
            gathered = 0;
            cells.Add(applies ? TextOf(column, result) : null);
        }

        cells.AddNumbers(numbers[..gathered]);
    }

    /// <summary>What files call a status.</summary>
    public static string Word(Status status) =>
        status switch
        {
            Status.Optimal => "optimal",
            Status.Feasible => "feasible",
            Status.Infeasible => "infeasible",
            _ => "invalid",
        };

    private static ResultColumn[] StatusAndCost() =>
        [
            new(
                "status",
                "optimal, feasible, infeasible or invalid; a proof covers pauses only if idle_time allows them"
            )
            {
                Text = result => Word(result.Status),
                Needs = ResultParts.None,
            },
            Money("cost", "Setups, orders and holding, per time", result => result.Cost),
            Money("total_cost", "cost plus unit, disposal and carbon costs: what is minimised", result =>
                result.TotalCost
            ),
            Money("lower_bound", "No plan has a lower total_cost", result => result.LowerBound),
            Share("gap", "total_cost less lower_bound, as a fraction of cost", result => result.Gap),
        ];

    private static ResultColumn[] Decisions() =>
        [
            Time("cycle_time", "The length of the cycle, in time_unit", result => result.CycleTime),
            Number("new_batches", "New batches in a cycle", result => result.NewBatches),
            Number("remanufactured_batches", "Remanufactured batches in a cycle", result =>
                result.RemanufacturedBatches
            ),
            new("sequence", "The batches in order: M is new, R remanufactured") { Text = result => result.Sequence },
            new("material_policy", "one-to-one, one-to-many or many-to-one; not given without material")
            {
                Text = PolicyWord,
            },
            Number("cycles_per_material_order", "The cycles that one order lasts", result =>
                result.CyclesPerMaterialOrder
            ),
            Number("material_orders_per_cycle", "Orders in a cycle; 0 without material", result =>
                result.MaterialOrdersPerCycle
            ),
            new(
                "material_before",
                "The batches at whose start material arrives; "
                    + "empty if a forward chain's orders do not line up with its batches"
            )
            {
                List = result => result.MaterialBefore,
            },
            Number("remanufactured_rate", "Units remanufactured per time", result => result.RemanufacturedRate),
            Share("line_utilisation", "The share of time that the line works", result => result.LineUtilisation),
            Quantity("new_batch_size", "Units in each new batch and its delivery", result => result.NewBatchSize),
            Quantity("remanufactured_batch_size", "Units in each remanufactured batch and its delivery", result =>
                result.RemanufacturedBatchSize
            ),
        ];

    private static ResultColumn[] CostByPart() =>
        [
            Money("vendor_cost", "The vendor's part of cost", result => result.Costs?.Vendor),
            Money("buyer_cost", "The buyer's part of cost", result => result.Costs?.Buyer),
            Money("cost_setups", "The part of cost that is setups", result => result.Costs?.Setups),
            Money("cost_shipments", "The part that is deliveries", result => result.Costs?.Shipments),
            Money("cost_material_orders", "The part that is material orders", result => result.Costs?.MaterialOrders),
            Money("cost_vendor_holding", "The part that is finished stock at the vendor", result =>
                result.Costs?.VendorHolding
            ),
            Money("cost_buyer_holding", "The part that is stock at the buyer", result => result.Costs?.BuyerHolding),
            Money("cost_material_holding", "The part that is material in stock", result =>
                result.Costs?.MaterialHolding
            ),
            Money("cost_returns_holding", "The part that is returns in stock", result => result.Costs?.ReturnsHolding),
            Money("cost_units", "Unit costs, which count in total_cost", result => result.Costs?.Units),
            Money("cost_disposal", "Disposal, which counts in total_cost", result => result.Costs?.Disposal),
            Money("cost_carbon", "The emissions at carbon_price, which count in total_cost", result =>
                result.Costs?.Carbon
            ),
            Money("cost_safety_stock", "The part of cost_buyer_holding that is safety stock", result =>
                result.Costs?.SafetyStock
            ),
        ];

    private static ResultColumn[] DisposalAndEmissions() =>
        [
            Number("disposed_rate", "Returns disposed of per time, usable or not", result => result.DisposedRate),
            Quantity("emissions", "Emissions per time; not given without an emissions_per_ field", result =>
                result.Emissions?.Total
            ),
            .. EmissionParts.All.Select(EmissionsFrom),
        ];

    private static ResultColumn[] Stocks() =>
        [
            Quantity(
                "safety_stock",
                "Units that hold fill_rate; the opening stock and both levels include them",
                result => result.Stocks?.Safety
            ),
            Quantity("buyer_opening_stock", "Units that the buyer needs as the cycle starts", result =>
                result.Stocks?.BuyerOpening
            ),
            Quantity("returns_opening_stock", "Returns that are needed as the cycle starts", result =>
                result.Stocks?.ReturnsOpening
            ),
            Quantity("buyer_minimum_stock", "The agreement's minimum level", result => result.Stocks?.BuyerMinimum),
            Quantity("buyer_maximum_stock", "The agreement's maximum level", result => result.Stocks?.BuyerMaximum),
        ];

    private static ResultColumn[] Limits() =>
        [
            new("binding_limits", "The limits that the plan is at, or that keep a cheaper plan out")
            {
                Text = result => result.BindingLimits.Count == 0 ? null : string.Join(' ', BindingFields(result)),

                // An empty list says that the scenario has limits, and that none of them binds.
                NamesInJson = result => ReportsOnLimits(result) ? BindingFields(result) : null,
            },
            Money(
                "limits_cost",
                "What the best plan without any limit would save, per time; not given without limits",
                result => result.LimitsCost
            ),
            .. Limit.All.Select(CostOfLimit),
        ];

    private static ResultColumn[] Remarks() =>
        [
            new("proof_scope", "Which plans the bound covers, if less than the whole model")
            {
                Text = result => result.ProofScope,
                IsRemark = true,
            },
            new("warning", "Why the input looks like a mistake, such as a mix of units")
            {
                Text = result => result.Warning,
                TextWidth = SentenceWidth,
                IsRemark = true,
            },
            new("message", "Why there is no plan or no proof, and what would help")
            {
                Text = result => result.Message,
                TextWidth = SentenceWidth,
                IsRemark = true,
                Needs = ResultParts.None,
            },
        ];

    private static ResultColumn EmissionsFrom(EmissionPart part)
    {
        string help = $"The part that is from {part.Name.ToLowerInvariant()}";
        var column = Quantity(part.Key, help, result => result.Emissions is { } emissions ? part.Of(emissions) : null);
        return column with { Needs = ResultParts.Emissions };
    }

    private static ResultColumn CostOfLimit(Limit limit)
    {
        string field = limit.Field.Name;
        string help = $"What dropping {field} alone would save; given if it binds";
        var column = Money($"{field}_cost", help, result => SavingWithout(field, result));
        return column with { Needs = ResultParts.BindingLimits };
    }

    private static double? SavingWithout(string field, Result result) =>
        result.BindingLimits.FirstOrDefault(limit => limit.Field == field)?.Cost;

    private static ResultParts PartsOf(Result result)
    {
        if (!result.HasPlan)
        {
            return ResultParts.None;
        }

        var emissions = result.Emissions is null ? ResultParts.None : ResultParts.Emissions;
        var limits = result.BindingLimits.Count == 0 ? ResultParts.None : ResultParts.BindingLimits;
        return ResultParts.Plan | emissions | limits;
    }

    private static string? TextOf(ResultColumn column, Result result) =>
        column.List is { } list ? Joined(list(result)) : column.Text?.Invoke(result);

    /// <summary>Most lists have one number, whose text needs no joining.</summary>
    private static string Joined(IReadOnlyList<int> numbers) =>
        numbers.Count == 1 ? numbers[0].ToString(CultureInfo.InvariantCulture) : string.Join(' ', numbers);

    private static bool ReportsOnLimits(Result result) =>
        result.BindingLimits.Count > 0 || result.LimitsCost is not null;

    private static IEnumerable<string> BindingFields(Result result) =>
        result.BindingLimits.Select(limit => limit.Field);

    private static string? PolicyWord(Result result) =>
        result.MaterialPolicy is { } policy ? Fields.FixMaterialPolicy.Word(policy) : null;

    private static object?[] HelpRow(ResultColumn column) => [column.Name, column.Help];

    private static ResultColumn Number(string name, string help, Func<Result, double?> of) =>
        new(name, help) { Number = of, Look = Look.Number };

    private static ResultColumn Money(string name, string help, Func<Result, double?> of) =>
        new(name, help) { Number = of, Look = Look.Money };

    private static ResultColumn Quantity(string name, string help, Func<Result, double?> of) =>
        new(name, help) { Number = of, Look = Look.Quantity };

    private static ResultColumn Share(string name, string help, Func<Result, double?> of) =>
        new(name, help) { Number = of, Look = Look.Share };

    private static ResultColumn Time(string name, string help, Func<Result, double?> of) =>
        new(name, help) { Number = of, Look = Look.Time };
}
