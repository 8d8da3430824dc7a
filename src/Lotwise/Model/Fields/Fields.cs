using static Lotwise.Model.Measure;
using static Lotwise.Model.NumberRange;

namespace Lotwise.Model;

/// <summary>
/// Every field of a scenario, each declared once. Readers, range checks, templates, the form and the field reference
/// all work from this list, and show the fields in its order.
/// </summary>
/// <remarks>
/// To add a field, declare it here and give <see cref="Scenario"/> the property of the same name. If it is a limit,
/// go on at <see cref="Limit.All"/>.
/// </remarks>
public static class Fields
{
    private static readonly List<Field> Declared = [];

    /// <inheritdoc cref="Scenario.Item"/>
    public static readonly LabelField Item = Declare(
        new LabelField("item", FieldGroup.Item, "A name for the item, kept as text")
    );

    /// <inheritdoc cref="Scenario.Description"/>
    public static readonly LabelField Description = Declare(
        new LabelField("description", FieldGroup.Item, "The item's name for people, shown beside its code")
    );

    /// <inheritdoc cref="Scenario.TimeUnit"/>
    public static readonly ChoiceField TimeUnit = Declare(
        new ChoiceField(
            "time_unit",
            FieldGroup.Item,
            ["year", "month", "week", "day"],
            "The unit of every rate, holding cost and time; year if blank"
        )
    );

    /// <inheritdoc cref="Scenario.Currency"/>
    public static readonly LabelField Currency = Declare(
        new LabelField("currency", FieldGroup.Item, "A label for amounts; nothing is converted")
    );

    /// <inheritdoc cref="Scenario.Demand"/>
    public static readonly NumberField Demand = Declare(
        new NumberField("demand", FieldGroup.Buyer, Positive, Rate, "Units that the buyer uses per time")
        {
            Symbol = "D",
            IsRequired = true,
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.ProductionRate"/>
    public static readonly NumberField ProductionRate = Declare(
        new NumberField(
            "production_rate",
            FieldGroup.Vendor,
            Positive,
            Rate,
            "Units per time while the line makes new product"
        )
        {
            Symbol = "P",
        }
    );

    /// <inheritdoc cref="Scenario.SetupCost"/>
    public static readonly NumberField SetupCost = Declare(
        new NumberField("setup_cost", FieldGroup.Vendor, NotNegative, Money, "The cost per run of new product")
        {
            Symbol = "S1",
        }
    );

    /// <inheritdoc cref="Scenario.ShipmentCost"/>
    public static readonly NumberField ShipmentCost = Declare(
        new NumberField("shipment_cost", FieldGroup.Buyer, NotNegative, Money, "The buyer's cost per delivery")
        {
            Symbol = "Ob",
            IsRequired = true,
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.VendorHoldingCost"/>
    public static readonly NumberField VendorHoldingCost = Declare(
        new NumberField(
            "vendor_holding_cost",
            FieldGroup.Vendor,
            NotNegative,
            Holding,
            "The cost per finished unit and time at the vendor"
        )
        {
            Symbol = "hv",
            IsRequired = true,
            PercentOf = () => NewUnitCost!,
        }
    );

    /// <inheritdoc cref="Scenario.BuyerHoldingCost"/>
    public static readonly NumberField BuyerHoldingCost = Declare(
        new NumberField(
            "buyer_holding_cost",
            FieldGroup.Buyer,
            NotNegative,
            Holding,
            "The cost per finished unit and time at the buyer"
        )
        {
            Symbol = "hb",
            IsRequired = true,
            IsPerBuyer = true,
            PercentOf = () => NewUnitCost!,
        }
    );

    /// <inheritdoc cref="Scenario.MaterialOrderCost"/>
    public static readonly NumberField MaterialOrderCost = Declare(
        new NumberField("material_order_cost", FieldGroup.Supplier, NotNegative, Money, "The cost per material order")
        {
            Symbol = "Ov",
        }
    );

    /// <inheritdoc cref="Scenario.MaterialHoldingCost"/>
    public static readonly NumberField MaterialHoldingCost = Declare(
        new NumberField(
            "material_holding_cost",
            FieldGroup.Supplier,
            NotNegative,
            Holding,
            "The cost per unit of material and time"
        )
        {
            Symbol = "hrm",
            PercentOf = () => MaterialUnitValue!,
        }
    );

    /// <inheritdoc cref="Scenario.Returns"/>
    public static readonly NumberField Returns = Declare(
        new NumberField(
            "returns",
            FieldGroup.Returns,
            NotNegative,
            Rate,
            "Used units that come back per time, or a share of demand such as 40%"
        )
        {
            Symbol = "r",
            PercentOf = () => Demand,
        }
    );

    /// <inheritdoc cref="Scenario.RemanufacturingRate"/>
    public static readonly NumberField RemanufacturingRate = Declare(
        new NumberField(
            "remanufacturing_rate",
            FieldGroup.Returns,
            NotNegative,
            Rate,
            "Units per time while the line remanufactures"
        )
        {
            Symbol = "R",
        }
    );

    /// <inheritdoc cref="Scenario.RemanufacturingSetupCost"/>
    public static readonly NumberField RemanufacturingSetupCost = Declare(
        new NumberField(
            "remanufacturing_setup_cost",
            FieldGroup.Returns,
            NotNegative,
            Money,
            "The cost per run of remanufacturing"
        )
        {
            Symbol = "S2",
        }
    );

    /// <inheritdoc cref="Scenario.ReturnsHoldingCost"/>
    public static readonly NumberField ReturnsHoldingCost = Declare(
        new NumberField(
            "returns_holding_cost",
            FieldGroup.Returns,
            NotNegative,
            Holding,
            "The cost per returned unit and time"
        )
        {
            Symbol = "hr",
            PercentOf = () => ReturnsUnitValue!,
        }
    );

    /// <inheritdoc cref="Scenario.NewUnitCost"/>
    public static readonly NumberField NewUnitCost = Declare(
        new NumberField("new_unit_cost", FieldGroup.Values, NotNegative, Money, "The cost of making one new unit")
        {
            Symbol = "C1",
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.RemanufacturedUnitCost"/>
    public static readonly NumberField RemanufacturedUnitCost = Declare(
        new NumberField(
            "remanufactured_unit_cost",
            FieldGroup.Values,
            NotNegative,
            Money,
            "The cost of remanufacturing one unit"
        )
        {
            Symbol = "C2",
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.MaterialUnitValue"/>
    public static readonly NumberField MaterialUnitValue = Declare(
        new NumberField(
            "material_unit_value",
            FieldGroup.Values,
            NotNegative,
            Money,
            "What a unit of material is worth, for a holding cost in percent"
        )
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.ReturnsUnitValue"/>
    public static readonly NumberField ReturnsUnitValue = Declare(
        new NumberField(
            "returns_unit_value",
            FieldGroup.Values,
            NotNegative,
            Money,
            "What a returned unit is worth, for a holding cost in percent"
        )
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.CapitalShare"/>
    public static readonly NumberField CapitalShare = Declare(
        new NumberField(
            "capital_share",
            FieldGroup.Values,
            Share,
            Plain,
            "The part of the buyer's holding cost that the vendor bears; 0 if blank"
        )
    );

    /// <inheritdoc cref="Scenario.MaxBuyerStock"/>
    public static readonly NumberField MaxBuyerStock = Declare(
        new NumberField(
            "max_buyer_stock",
            FieldGroup.Limits,
            Positive,
            Quantity,
            "The most units that the buyer can hold, just after a delivery"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.MinBuyerStock"/>
    public static readonly NumberField MinBuyerStock = Declare(
        new NumberField(
            "min_buyer_stock",
            FieldGroup.Limits,
            NotNegative,
            Quantity,
            "The fewest units that the buyer must always hold"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.MinShipment"/>
    public static readonly NumberField MinShipment = Declare(
        new NumberField("min_shipment", FieldGroup.Limits, NotNegative, Quantity, "The fewest units in a delivery")
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.MaxShipment"/>
    public static readonly NumberField MaxShipment = Declare(
        new NumberField("max_shipment", FieldGroup.Limits, Positive, Quantity, "The most units in a delivery")
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.MaxCycleTime"/>
    public static readonly NumberField MaxCycleTime = Declare(
        new NumberField("max_cycle_time", FieldGroup.Limits, Positive, Duration, "The longest cycle, in time_unit")
    );

    /// <inheritdoc cref="Scenario.MinMaterialOrder"/>
    public static readonly NumberField MinMaterialOrder = Declare(
        new NumberField(
            "min_material_order",
            FieldGroup.Limits,
            NotNegative,
            Quantity,
            "The smallest material order, in units of material"
        )
    );

    /// <inheritdoc cref="Scenario.MaterialPerUnit"/>
    public static readonly NumberField MaterialPerUnit = Declare(
        new NumberField(
            "material_per_unit",
            FieldGroup.Supplier,
            Positive,
            Quantity,
            "Units of material in one new unit; 1 if blank"
        )
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.PackSize"/>
    public static readonly NumberField PackSize = Declare(
        new NumberField(
            "pack_size",
            FieldGroup.Schedule,
            Positive,
            Quantity,
            "A schedule ships multiples of this; 1 if blank"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.MaterialPackSize"/>
    public static readonly NumberField MaterialPackSize = Declare(
        new NumberField(
            "material_pack_size",
            FieldGroup.Schedule,
            Positive,
            Quantity,
            "A schedule buys material in multiples of this, such as 0.025"
        )
    );

    /// <inheritdoc cref="Scenario.MinRun"/>
    public static readonly NumberField MinRun = Declare(
        new NumberField(
            "min_run",
            FieldGroup.Schedule,
            NotNegative,
            Quantity,
            "The fewest units that a run of a schedule makes"
        )
    );

    /// <inheritdoc cref="Scenario.TransitTime"/>
    public static readonly NumberField TransitTime = Declare(
        new NumberField(
            "transit_time",
            FieldGroup.Schedule,
            NotNegative,
            Duration,
            "The time from vendor to buyer, such as 3 days, for a schedule"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.TransitClock"/>
    public static readonly ChoiceField TransitClock = Declare(
        new ChoiceField(
            "transit_clock",
            FieldGroup.Schedule,
            ["calendar", "working-days", "working-hours"],
            "The time that counts towards the transit time; calendar if blank"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.MaterialLeadTime"/>
    public static readonly NumberField MaterialLeadTime = Declare(
        new NumberField(
            "material_lead_time",
            FieldGroup.Schedule,
            NotNegative,
            Duration,
            "The time from ordering material to its arrival, for a schedule"
        )
    );

    /// <inheritdoc cref="Scenario.MaterialLeadClock"/>
    public static readonly ChoiceField MaterialLeadClock = Declare(
        new ChoiceField(
            "material_lead_clock",
            FieldGroup.Schedule,
            ["calendar", "working-days", "working-hours"],
            "The time that counts towards the lead time of material; calendar if blank"
        )
    );

    /// <inheritdoc cref="Scenario.DeliveryDays"/>
    public static readonly WeekdaysField DeliveryDays = Declare(
        new WeekdaysField(
            "delivery_days",
            FieldGroup.Schedule,
            "The weekdays on which the buyer receives; any if blank"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.BuyerHolidays"/>
    public static readonly DatesField BuyerHolidays = Declare(
        new DatesField("buyer_holidays", FieldGroup.Schedule, "The days on which the buyer receives nothing")
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.SupplierHolidays"/>
    public static readonly DatesField SupplierHolidays = Declare(
        new DatesField(
            "supplier_holidays",
            FieldGroup.Schedule,
            "The days on which the lead time of material stands still"
        )
    );

    /// <inheritdoc cref="Scenario.BuyerStockOnHand"/>
    public static readonly NumberField BuyerStockOnHand = Declare(
        new NumberField(
            "buyer_stock_on_hand",
            FieldGroup.Schedule,
            Any,
            Quantity,
            "Units at the buyer as a schedule starts; below 0 if demand already waits"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.VendorStockOnHand"/>
    public static readonly NumberField VendorStockOnHand = Declare(
        new NumberField(
            "vendor_stock_on_hand",
            FieldGroup.Schedule,
            NotNegative,
            Quantity,
            "Finished units that have not left yet as a schedule starts"
        )
    );

    /// <inheritdoc cref="Scenario.MaterialOnHand"/>
    public static readonly NumberField MaterialOnHand = Declare(
        new NumberField(
            "material_on_hand",
            FieldGroup.Schedule,
            NotNegative,
            Quantity,
            "Units of material in stock as a schedule starts"
        )
    );

    /// <inheritdoc cref="Scenario.ReturnsOnHand"/>
    public static readonly NumberField ReturnsOnHand = Declare(
        new NumberField(
            "returns_on_hand",
            FieldGroup.Schedule,
            NotNegative,
            Quantity,
            "Returns in stock as a schedule starts"
        )
    );

    /// <inheritdoc cref="Scenario.ShortageCost"/>
    public static readonly NumberField ShortageCost = Declare(
        new NumberField(
            "shortage_cost",
            FieldGroup.Schedule,
            Positive,
            Holding,
            "The cost per waiting unit and time, which only decides who waits in a schedule"
        )
        {
            IsPerBuyer = true,
            PercentOf = () => NewUnitCost,
        }
    );

    /// <inheritdoc cref="Scenario.Forecast"/>
    public static readonly ForecastField Forecast = Declare(
        new ForecastField(
            "forecast",
            FieldGroup.Schedule,
            "Demand and returns by period; their means stand in for rates that are blank"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.Buyer"/>
    public static readonly LabelField Buyer = Declare(
        new LabelField(
            "buyer",
            FieldGroup.Buyer,
            "The buyer's name. An item's rows, one for each buyer, are planned together"
        )
        {
            Label = "Name",
        }
    );

    /// <inheritdoc cref="Scenario.DeliveryOrder"/>
    public static readonly ChoiceField DeliveryOrder = Declare(
        new ChoiceField(
            "delivery_order",
            FieldGroup.Line,
            ["free", "blocks"],
            "Whether several buyers are served in any order, or each in one block a run; free if blank"
        )
    );

    /// <inheritdoc cref="Scenario.IdleTime"/>
    public static readonly ChoiceField IdleTime = Declare(
        new ChoiceField(
            "idle_time",
            FieldGroup.Line,
            ["end", "anywhere"],
            "Whether the line stands only at the end of the cycle, or may pause; end if blank"
        )
    );

    /// <inheritdoc cref="Scenario.MaxRuns"/>
    public static readonly NumberField MaxRuns = Declare(
        new NumberField(
            "max_runs",
            FieldGroup.Line,
            CountFromOne,
            Plain,
            "The most runs in a cycle with pauses; 6 if blank"
        )
    );

    /// <inheritdoc cref="Scenario.SetupTime"/>
    public static readonly NumberField SetupTime = Declare(
        new NumberField(
            "setup_time",
            FieldGroup.Line,
            NotNegative,
            Duration,
            "The line's time before each run of new product"
        )
    );

    /// <inheritdoc cref="Scenario.RemanufacturingSetupTime"/>
    public static readonly NumberField RemanufacturingSetupTime = Declare(
        new NumberField(
            "remanufacturing_setup_time",
            FieldGroup.Line,
            NotNegative,
            Duration,
            "The line's time before each run of remanufacturing"
        )
    );

    /// <inheritdoc cref="Scenario.Remanufacture"/>
    public static readonly ChoiceField Remanufacture = Declare(
        new ChoiceField(
            "remanufacture",
            FieldGroup.Returns,
            ["all", "best"],
            "Whether to remanufacture all that can be, or the amount that costs least; all if blank"
        )
    );

    /// <inheritdoc cref="Scenario.UsableReturnsShare"/>
    public static readonly NumberField UsableReturnsShare = Declare(
        new NumberField(
            "usable_returns_share",
            FieldGroup.Returns,
            Share,
            Plain,
            "The part of the returns that can be remanufactured; 1 if blank"
        )
    );

    /// <inheritdoc cref="Scenario.DisposalCost"/>
    public static readonly NumberField DisposalCost = Declare(
        new NumberField(
            "disposal_cost",
            FieldGroup.Returns,
            NotNegative,
            Money,
            "The cost per return that is not remanufactured"
        )
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.CarbonPrice"/>
    public static readonly NumberField CarbonPrice = Declare(
        new NumberField("carbon_price", FieldGroup.Carbon, NotNegative, Money, "The cost per unit of emissions")
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.EmissionsCap"/>
    public static readonly NumberField EmissionsCap = Declare(
        new NumberField("emissions_cap", FieldGroup.Carbon, NotNegative, Rate, "The most emissions per time")
        {
            Counts = "emissions",
        }
    );

    /// <inheritdoc cref="Scenario.EmissionsPerNewUnit"/>
    public static readonly NumberField EmissionsPerNewUnit = Declare(
        new NumberField(
            "emissions_per_new_unit",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from making one new unit"
        )
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.EmissionsPerRemanufacturedUnit"/>
    public static readonly NumberField EmissionsPerRemanufacturedUnit = Declare(
        new NumberField(
            "emissions_per_remanufactured_unit",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from remanufacturing one unit"
        )
        {
            IsPerUnit = true,
        }
    );

    /// <inheritdoc cref="Scenario.EmissionsPerCollectedReturn"/>
    public static readonly NumberField EmissionsPerCollectedReturn = Declare(
        new NumberField(
            "emissions_per_collected_return",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from collecting one return"
        )
    );

    /// <inheritdoc cref="Scenario.EmissionsPerDisposedReturn"/>
    public static readonly NumberField EmissionsPerDisposedReturn = Declare(
        new NumberField(
            "emissions_per_disposed_return",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from disposing of one return"
        )
    );

    /// <inheritdoc cref="Scenario.EmissionsPerShipment"/>
    public static readonly NumberField EmissionsPerShipment = Declare(
        new NumberField(
            "emissions_per_shipment",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from one delivery to a buyer"
        )
    );

    /// <inheritdoc cref="Scenario.EmissionsPerMaterialOrder"/>
    public static readonly NumberField EmissionsPerMaterialOrder = Declare(
        new NumberField(
            "emissions_per_material_order",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from one material order"
        )
    );

    /// <inheritdoc cref="Scenario.EmissionsPerSetup"/>
    public static readonly NumberField EmissionsPerSetup = Declare(
        new NumberField(
            "emissions_per_setup",
            FieldGroup.Carbon,
            NotNegative,
            Plain,
            "The emissions from one setup of either kind"
        )
    );

    /// <inheritdoc cref="Scenario.DemandSd"/>
    public static readonly NumberField DemandSd = Declare(
        new NumberField(
            "demand_sd",
            FieldGroup.Uncertainty,
            NotNegative,
            Rate,
            "The standard deviation of demand in one time_unit, or a share of demand"
        )
        {
            IsPerBuyer = true,
            IsStandardDeviation = true,
            PercentOf = () => Demand,
        }
    );

    /// <inheritdoc cref="Scenario.ReturnsSd"/>
    public static readonly NumberField ReturnsSd = Declare(
        new NumberField(
            "returns_sd",
            FieldGroup.Uncertainty,
            NotNegative,
            Rate,
            "The standard deviation of returns in one time_unit, or a share of returns"
        )
        {
            IsStandardDeviation = true,
            PercentOf = () => Returns,
        }
    );

    /// <inheritdoc cref="Scenario.FillRate"/>
    public static readonly NumberField FillRate = Declare(
        new NumberField(
            "fill_rate",
            FieldGroup.Uncertainty,
            Share,
            Plain,
            "The share of demand to meet from stock at once, below 1; it sizes the safety stock"
        )
        {
            IsPerBuyer = true,
        }
    );

    /// <inheritdoc cref="Scenario.Line"/>
    public static readonly LabelField Line = Declare(
        new LabelField("line", FieldGroup.Item, "The line that makes the item; the loads of its items are added up")
    );

    /// <inheritdoc cref="Scenario.FixMaterialPolicy"/>
    public static readonly ChoiceField FixMaterialPolicy = Declare(
        new ChoiceField(
            "fix_material_policy",
            FieldGroup.Decisions,
            ["one-to-one", "one-to-many", "many-to-one"],
            "The material policy; the last two include the first"
        )
    );

    /// <inheritdoc cref="Scenario.FixCyclesPerMaterialOrder"/>
    public static readonly NumberField FixCyclesPerMaterialOrder = Declare(
        new NumberField(
            "fix_cycles_per_material_order",
            FieldGroup.Decisions,
            CountFromOne,
            Plain,
            "The cycles that one material order lasts"
        )
    );

    /// <inheritdoc cref="Scenario.FixMaterialOrdersPerCycle"/>
    public static readonly NumberField FixMaterialOrdersPerCycle = Declare(
        new NumberField(
            "fix_material_orders_per_cycle",
            FieldGroup.Decisions,
            CountFromOne,
            Plain,
            "The material orders in a cycle"
        )
    );

    /// <inheritdoc cref="Scenario.FixNewBatches"/>
    public static readonly NumberField FixNewBatches = Declare(
        new NumberField("fix_new_batches", FieldGroup.Decisions, CountFromZero, Plain, "The new batches in a cycle")
    );

    /// <inheritdoc cref="Scenario.FixRemanufacturedBatches"/>
    public static readonly NumberField FixRemanufacturedBatches = Declare(
        new NumberField(
            "fix_remanufactured_batches",
            FieldGroup.Decisions,
            CountFromZero,
            Plain,
            "The remanufactured batches in a cycle"
        )
    );

    /// <inheritdoc cref="Scenario.FixSequence"/>
    public static readonly SequenceField FixSequence = Declare(
        new SequenceField("fix_sequence", FieldGroup.Decisions, "The batches in order")
    );

    /// <inheritdoc cref="Scenario.FixMaterialBefore"/>
    public static readonly BatchNumbersField FixMaterialBefore = Declare(
        new BatchNumbersField(
            "fix_material_before",
            FieldGroup.Decisions,
            "The batches at whose start material arrives"
        )
    );

    /// <inheritdoc cref="Scenario.FixCycleTime"/>
    public static readonly NumberField FixCycleTime = Declare(
        new NumberField(
            "fix_cycle_time",
            FieldGroup.Decisions,
            Positive,
            Duration,
            "The length of the cycle, in time_unit"
        )
    );

    /// <inheritdoc cref="Scenario.FixRemanufacturedRate"/>
    public static readonly NumberField FixRemanufacturedRate = Declare(
        new NumberField(
            "fix_remanufactured_rate",
            FieldGroup.Decisions,
            NotNegative,
            Rate,
            "Units remanufactured per time; the other returns are disposed of"
        )
        {
            PercentOf = () => Demand,
        }
    );

    /// <summary>All fields.</summary>
    public static IReadOnlyList<Field> All { get; } = Declared.AsReadOnly();

    /// <summary>The fields that each of several buyers has a value of its own for.</summary>
    public static IReadOnlyList<Field> AllPerBuyer => field ??= [.. Declared.Where(each => each.IsPerBuyer)];

    /// <summary>Those of them that are numbers.</summary>
    public static IReadOnlyList<NumberField> PerBuyer => field ??= [.. AllPerBuyer.OfType<NumberField>()];

    private static T Declare<T>(T field)
        where T : Field
    {
        Declared.Add(field);
        return field;
    }
}
