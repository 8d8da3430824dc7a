using static Lotwise.Model.Measure;
using static Lotwise.Model.NumberRange;
using In = Lotwise.Model.FieldGroup;

namespace Lotwise.Model;

/// <summary>Every field of a scenario. Readers, range checks, templates and the field reference all work from this list.</summary>
internal static class Fields
{
    private static readonly List<Field> Declared = [];

    public static readonly LabelField Item = Add(In.Item, new LabelField("item", "A name for the item, kept as text"));

    public static readonly ChoiceField TimeUnit = Add(
        In.Item,
        new ChoiceField(
            "time_unit",
            ["year", "month", "week", "day"],
            "The unit of every rate, holding cost and time; year if blank"
        )
    );

    public static readonly LabelField Currency = Add(
        In.Item,
        new LabelField("currency", "A label for amounts; nothing is converted")
    );

    public static readonly NumberField Demand = Number(
            In.Buyer,
            "demand",
            "D",
            Positive,
            Rate,
            "Units that the buyer uses per time",
            required: true
        ),
        ProductionRate = Number(
            In.Vendor,
            "production_rate",
            "P",
            Positive,
            Rate,
            "Units per time while the line makes new product"
        ),
        SetupCost = Number(In.Vendor, "setup_cost", "S1", NotNegative, Money, "The cost per run of new product"),
        ShipmentCost = Number(
            In.Buyer,
            "shipment_cost",
            "Ob",
            NotNegative,
            Money,
            "The buyer's cost per delivery",
            required: true
        ),
        VendorHoldingCost = Number(
            In.Vendor,
            "vendor_holding_cost",
            "hv",
            NotNegative,
            Holding,
            "The cost per finished unit and time at the vendor",
            required: true
        ),
        BuyerHoldingCost = Number(
            In.Buyer,
            "buyer_holding_cost",
            "hb",
            NotNegative,
            Holding,
            "The cost per finished unit and time at the buyer",
            required: true
        ),
        MaterialOrderCost = Number(
            In.Supplier,
            "material_order_cost",
            "Ov",
            NotNegative,
            Money,
            "The cost per material order"
        ),
        MaterialHoldingCost = Number(
            In.Supplier,
            "material_holding_cost",
            "hrm",
            NotNegative,
            Holding,
            "The cost per unit of material and time"
        ),
        Returns = Number(
            In.Returns,
            "returns",
            "r",
            NotNegative,
            Rate,
            "Used units that come back per time, or a share of demand such as 40%"
        ),
        RemanufacturingRate = Number(
            In.Returns,
            "remanufacturing_rate",
            "R",
            NotNegative,
            Rate,
            "Units per time while the line remanufactures"
        ),
        RemanufacturingSetupCost = Number(
            In.Returns,
            "remanufacturing_setup_cost",
            "S2",
            NotNegative,
            Money,
            "The cost per run of remanufacturing"
        ),
        ReturnsHoldingCost = Number(
            In.Returns,
            "returns_holding_cost",
            "hr",
            NotNegative,
            Holding,
            "The cost per returned unit and time"
        ),
        NewUnitCost = Number(In.Values, "new_unit_cost", "C1", NotNegative, Money, "The cost of making one new unit"),
        RemanufacturedUnitCost = Number(
            In.Values,
            "remanufactured_unit_cost",
            "C2",
            NotNegative,
            Money,
            "The cost of remanufacturing one unit"
        ),
        MaterialUnitValue = Number(
            In.Values,
            "material_unit_value",
            null,
            NotNegative,
            Money,
            "What a unit of material is worth, for a holding cost in percent"
        ),
        ReturnsUnitValue = Number(
            In.Values,
            "returns_unit_value",
            null,
            NotNegative,
            Money,
            "What a returned unit is worth, for a holding cost in percent"
        ),
        CapitalShare = Number(
            In.Values,
            "capital_share",
            null,
            Share,
            Plain,
            "The part of the buyer's holding cost that the vendor bears; 0 if blank"
        ),
        MaxBuyerStock = Number(
            In.Limits,
            "max_buyer_stock",
            null,
            Positive,
            Quantity,
            "The most units that the buyer can hold, just after a delivery"
        ),
        MinShipment = Number(In.Limits, "min_shipment", null, NotNegative, Quantity, "The fewest units in a delivery"),
        MaxShipment = Number(In.Limits, "max_shipment", null, Positive, Quantity, "The most units in a delivery"),
        MaxCycleTime = Number(In.Limits, "max_cycle_time", null, Positive, Duration, "The longest cycle, in time_unit"),
        MinMaterialOrder = Number(
            In.Limits,
            "min_material_order",
            null,
            NotNegative,
            Quantity,
            "The smallest material order, in units of material"
        ),
        MaterialPerUnit = Number(
            In.Supplier,
            "material_per_unit",
            null,
            Positive,
            Quantity,
            "Units of material in one new unit; 1 if blank"
        ),
        PackSize = Number(
            In.Schedule,
            "pack_size",
            null,
            Positive,
            Quantity,
            "A schedule ships multiples of this; 1 if blank"
        ),
        TransitTime = Number(
            In.Schedule,
            "transit_time",
            null,
            NotNegative,
            Duration,
            "The time from vendor to buyer, such as 3 days, for a schedule"
        ),
        MaterialLeadTime = Number(
            In.Schedule,
            "material_lead_time",
            null,
            NotNegative,
            Duration,
            "The time from ordering material to its arrival, for a schedule"
        ),
        BuyerStockOnHand = Number(
            In.Schedule,
            "buyer_stock_on_hand",
            null,
            NotNegative,
            Quantity,
            "Units at the buyer as a schedule starts"
        ),
        MaterialOnHand = Number(
            In.Schedule,
            "material_on_hand",
            null,
            NotNegative,
            Quantity,
            "Units of material in stock as a schedule starts"
        ),
        ReturnsOnHand = Number(
            In.Schedule,
            "returns_on_hand",
            null,
            NotNegative,
            Quantity,
            "Returns in stock as a schedule starts"
        );

    public static readonly LabelField Buyer = Add(
        In.Buyer,
        new LabelField("buyer", "The buyer's name. An item's rows, one for each buyer, are planned together")
    );

    public static readonly ChoiceField DeliveryOrder = Add(
        In.Line,
        new ChoiceField(
            "delivery_order",
            ["free", "blocks"],
            "Whether several buyers are served in any order, or each in one block a run; free if blank"
        )
    );

    public static readonly ChoiceField IdleTime = Add(
        In.Line,
        new ChoiceField(
            "idle_time",
            ["end", "anywhere"],
            "Whether the line stands only at the end of the cycle, or may pause; end if blank"
        )
    );

    public static readonly NumberField MaxRuns = Number(
            In.Line,
            "max_runs",
            null,
            CountFromOne,
            Plain,
            "The most runs in a cycle with pauses; 6 if blank"
        ),
        SetupTime = Number(
            In.Line,
            "setup_time",
            null,
            NotNegative,
            Duration,
            "The line's time before each run of new product"
        ),
        RemanufacturingSetupTime = Number(
            In.Line,
            "remanufacturing_setup_time",
            null,
            NotNegative,
            Duration,
            "The line's time before each run of remanufacturing"
        );

    public static readonly ChoiceField Remanufacture = Add(
        In.Returns,
        new ChoiceField(
            "remanufacture",
            ["all", "best"],
            "Whether to remanufacture all that can be, or the amount that costs least; all if blank"
        )
    );

    public static readonly NumberField UsableReturnsShare = Number(
            In.Returns,
            "usable_returns_share",
            null,
            Share,
            Plain,
            "The part of the returns that can be remanufactured; 1 if blank"
        ),
        DisposalCost = Number(
            In.Returns,
            "disposal_cost",
            null,
            NotNegative,
            Money,
            "The cost per return that is not remanufactured"
        ),
        CarbonPrice = Number(In.Carbon, "carbon_price", null, NotNegative, Money, "The cost per unit of emissions"),
        EmissionsCap = Number(In.Carbon, "emissions_cap", null, NotNegative, Rate, "The most emissions per time"),
        EmissionsPerNewUnit = Number(
            In.Carbon,
            "emissions_per_new_unit",
            null,
            NotNegative,
            Plain,
            "The emissions from making one new unit"
        ),
        EmissionsPerRemanufacturedUnit = Number(
            In.Carbon,
            "emissions_per_remanufactured_unit",
            null,
            NotNegative,
            Plain,
            "The emissions from remanufacturing one unit"
        ),
        EmissionsPerCollectedReturn = Number(
            In.Carbon,
            "emissions_per_collected_return",
            null,
            NotNegative,
            Plain,
            "The emissions from collecting one return"
        ),
        EmissionsPerDisposedReturn = Number(
            In.Carbon,
            "emissions_per_disposed_return",
            null,
            NotNegative,
            Plain,
            "The emissions from disposing of one return"
        ),
        EmissionsPerShipment = Number(
            In.Carbon,
            "emissions_per_shipment",
            null,
            NotNegative,
            Plain,
            "The emissions from one delivery to a buyer"
        ),
        EmissionsPerMaterialOrder = Number(
            In.Carbon,
            "emissions_per_material_order",
            null,
            NotNegative,
            Plain,
            "The emissions from one material order"
        ),
        EmissionsPerSetup = Number(
            In.Carbon,
            "emissions_per_setup",
            null,
            NotNegative,
            Plain,
            "The emissions from one setup of either kind"
        ),
        DemandSd = Number(
            In.Uncertainty,
            "demand_sd",
            null,
            NotNegative,
            Rate,
            "The standard deviation of demand in one time_unit, or a share of demand"
        ),
        ReturnsSd = Number(
            In.Uncertainty,
            "returns_sd",
            null,
            NotNegative,
            Rate,
            "The standard deviation of returns in one time_unit, or a share of returns"
        ),
        FillRate = Number(
            In.Uncertainty,
            "fill_rate",
            null,
            Share,
            Plain,
            "The share of demand to meet from stock at once, below 1; it sizes the safety stock"
        );

    public static readonly LabelField Line = Add(
        In.Item,
        new LabelField("line", "The line that makes the item; the loads of its items are added up")
    );

    public static readonly ChoiceField FixMaterialPolicy = Add(
        In.Decisions,
        new ChoiceField(
            "fix_material_policy",
            ["one-to-one", "one-to-many", "many-to-one"],
            "The material policy; the last two include the first"
        )
    );

    public static readonly NumberField FixCyclesPerMaterialOrder = Number(
            In.Decisions,
            "fix_cycles_per_material_order",
            null,
            CountFromOne,
            Plain,
            "The cycles that one material order lasts"
        ),
        FixMaterialOrdersPerCycle = Number(
            In.Decisions,
            "fix_material_orders_per_cycle",
            null,
            CountFromOne,
            Plain,
            "The material orders in a cycle"
        ),
        FixNewBatches = Number(
            In.Decisions,
            "fix_new_batches",
            null,
            CountFromZero,
            Plain,
            "The new batches in a cycle"
        ),
        FixRemanufacturedBatches = Number(
            In.Decisions,
            "fix_remanufactured_batches",
            null,
            CountFromZero,
            Plain,
            "The remanufactured batches in a cycle"
        );

    public static readonly SequenceField FixSequence = Add(
        In.Decisions,
        new SequenceField("fix_sequence", "The batches in order")
    );

    public static readonly BatchNumbersField FixMaterialBefore = Add(
        In.Decisions,
        new BatchNumbersField("fix_material_before", "The batches at whose start material arrives")
    );

    public static readonly NumberField FixCycleTime = Number(
            In.Decisions,
            "fix_cycle_time",
            null,
            Positive,
            Duration,
            "The length of the cycle, in time_unit"
        ),
        FixRemanufacturedRate = Number(
            In.Decisions,
            "fix_remanufactured_rate",
            null,
            NotNegative,
            Rate,
            "Units remanufactured per time; the other returns are disposed of"
        );

    /// <summary>The fields that each of several buyers has a value of its own for.</summary>
    public static readonly NumberField[] PerBuyer =
    [
        Demand,
        ShipmentCost,
        BuyerHoldingCost,
        MaxBuyerStock,
        MinShipment,
        MaxShipment,
        PackSize,
        TransitTime,
        BuyerStockOnHand,
        DemandSd,
        FillRate,
    ];

    public static IReadOnlyList<Field> All => Declared;

    /// <summary>The field that a percentage in another one is taken of, or null.</summary>
    public static NumberField? BasisOf(NumberField field) =>
        field == Returns || field == FixRemanufacturedRate || field == DemandSd ? Demand
        : field == ReturnsSd ? Returns
        : field == MaterialHoldingCost ? MaterialUnitValue
        : field == ReturnsHoldingCost ? ReturnsUnitValue
        : field.Measure == Holding ? NewUnitCost
        : null;

    private static NumberField Number(
        In group,
        string name,
        string? symbol,
        NumberRange range,
        Measure measure,
        string help,
        bool required = false
    ) => Add(group, new NumberField(name, range, measure, help) { Symbol = symbol, Required = required });

    private static T Add<T>(In group, T field)
        where T : Field
    {
        field.Group = group;
        Declared.Add(field);
        return field;
    }
}
