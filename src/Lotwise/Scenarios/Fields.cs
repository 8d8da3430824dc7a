using static Lotwise.Scenarios.NumberRange;

namespace Lotwise.Scenarios;

/// <summary>Every field of a scenario. Readers, range checks and the field reference all work from this list.</summary>
internal static class Fields
{
    private static readonly List<Field> Declared = [];

    public static readonly LabelField Item = Add(new LabelField(
        "item", "A name for the item, kept as text", (s, v) => s with { Item = v }));

    public static readonly ChoiceField TimeUnit = Add(new ChoiceField(
        "time_unit", ["year", "month", "week", "day"], "The unit of every rate, holding cost and time; year if blank",
        (s, v) => s with { TimeUnit = (TimeUnit)v }));

    public static readonly LabelField Currency = Add(new LabelField(
        "currency", "A label for amounts; nothing is converted", (s, v) => s with { Currency = v }));

    public static readonly NumberField Demand = Number(
        "demand", "D", Positive, "Units that the buyer uses per time", (s, v) => s with { Demand = v }, required: true);

    public static readonly NumberField ProductionRate = Number(
        "production_rate", "P", Positive, "Units per time while the line makes new product",
        (s, v) => s with { ProductionRate = v });

    public static readonly NumberField SetupCost = Number(
        "setup_cost", "S1", NotNegative, "The cost per run of new product", (s, v) => s with { SetupCost = v });

    public static readonly NumberField ShipmentCost = Number(
        "shipment_cost", "Ob", NotNegative, "The buyer's cost per delivery",
        (s, v) => s with { ShipmentCost = v }, required: true);

    public static readonly NumberField VendorHoldingCost = Number(
        "vendor_holding_cost", "hv", NotNegative, "The cost per finished unit and time at the vendor",
        (s, v) => s with { VendorHoldingCost = v }, required: true);

    public static readonly NumberField BuyerHoldingCost = Number(
        "buyer_holding_cost", "hb", NotNegative, "The cost per finished unit and time at the buyer",
        (s, v) => s with { BuyerHoldingCost = v }, required: true);

    public static readonly NumberField MaterialOrderCost = Number(
        "material_order_cost", "Ov", NotNegative, "The cost per material order", (s, v) => s with { MaterialOrderCost = v });

    public static readonly NumberField MaterialHoldingCost = Number(
        "material_holding_cost", "hrm", NotNegative, "The cost per unit of material and time",
        (s, v) => s with { MaterialHoldingCost = v });

    public static readonly NumberField Returns = Number(
        "returns", "r", NotNegative, "Used units that come back per time, or a share of demand such as 40%",
        (s, v) => s with { Returns = v });

    public static readonly NumberField RemanufacturingRate = Number(
        "remanufacturing_rate", "R", NotNegative, "Units per time while the line remanufactures",
        (s, v) => s with { RemanufacturingRate = v });

    public static readonly NumberField RemanufacturingSetupCost = Number(
        "remanufacturing_setup_cost", "S2", NotNegative, "The cost per run of remanufacturing",
        (s, v) => s with { RemanufacturingSetupCost = v });

    public static readonly NumberField ReturnsHoldingCost = Number(
        "returns_holding_cost", "hr", NotNegative, "The cost per returned unit and time",
        (s, v) => s with { ReturnsHoldingCost = v });

    public static readonly NumberField NewUnitCost = Number(
        "new_unit_cost", "C1", NotNegative, "The cost of making one new unit", (s, v) => s with { NewUnitCost = v });

    public static readonly NumberField RemanufacturedUnitCost = Number(
        "remanufactured_unit_cost", "C2", NotNegative, "The cost of remanufacturing one unit",
        (s, v) => s with { RemanufacturedUnitCost = v });

    public static readonly NumberField CapitalShare = Number(
        "capital_share", null, Share, "The part of the buyer's holding cost that the vendor bears; 0 if blank",
        (s, v) => s with { CapitalShare = v });

    public static readonly ChoiceField FixMaterialPolicy = Add(new ChoiceField(
        "fix_material_policy", ["one-to-one", "one-to-many", "many-to-one"],
        "The material policy; the last two include the first", (s, v) => s with { FixMaterialPolicy = (MaterialPolicy)v }));

    public static readonly NumberField FixCyclesPerMaterialOrder = Number(
        "fix_cycles_per_material_order", null, CountFromOne, "The cycles that one material order lasts",
        (s, v) => s with { FixCyclesPerMaterialOrder = (int)v });

    public static readonly NumberField FixMaterialOrdersPerCycle = Number(
        "fix_material_orders_per_cycle", null, CountFromOne, "The material orders in a cycle",
        (s, v) => s with { FixMaterialOrdersPerCycle = (int)v });

    public static readonly NumberField FixNewBatches = Number(
        "fix_new_batches", null, CountFromZero, "The new batches in a cycle", (s, v) => s with { FixNewBatches = (int)v });

    public static readonly NumberField FixRemanufacturedBatches = Number(
        "fix_remanufactured_batches", null, CountFromZero, "The remanufactured batches in a cycle",
        (s, v) => s with { FixRemanufacturedBatches = (int)v });

    public static readonly SequenceField FixSequence = Add(new SequenceField(
        "fix_sequence", "The batches in order", (s, v) => s with { FixSequence = v }));

    public static readonly BatchNumbersField FixMaterialBefore = Add(new BatchNumbersField(
        "fix_material_before", "The batches at whose start material arrives", (s, v) => s with { FixMaterialBefore = v }));

    public static readonly NumberField FixCycleTime = Number(
        "fix_cycle_time", null, Positive, "The length of the cycle, in time_unit", (s, v) => s with { FixCycleTime = v });

    public static readonly NumberField FixRemanufacturedRate = Number(
        "fix_remanufactured_rate", null, NotNegative, "Units remanufactured per time; it must equal returns",
        (s, v) => s with { FixRemanufacturedRate = v });

    /// <summary>All fields, in the order in which they are read: demand comes before a share of it.</summary>
    public static IReadOnlyList<Field> All => Declared;

    private static NumberField Number(
        string name, string? symbol, NumberRange range, string help, Func<Scenario, double, Scenario> set, bool required = false) =>
        Add(new NumberField(name, range, help, set) { Symbol = symbol, Required = required });

    private static T Add<T>(T field) where T : Field
    {
        Declared.Add(field);
        return field;
    }
}
