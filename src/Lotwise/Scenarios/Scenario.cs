using Lotwise.Scenarios;

namespace Lotwise;

/// <summary>
/// One item's supply chain: its demand, its line, its costs, and any decisions that are already taken.
/// Rates and holding costs are per <see cref="TimeUnit"/>. Null means "not given", which is not 0.
/// </summary>
/// <remarks>
/// A value outside its range throws an <see cref="ArgumentException"/> as it is set. Values that do not go together
/// give a <see cref="Result"/> with a message.
/// </remarks>
public sealed record Scenario
{
    /// <summary>A name for the item.</summary>
    public string? Item { get; init; }

    /// <summary>The unit of every rate, holding cost and time.</summary>
    public TimeUnit TimeUnit { get; init => field = Fields.TimeUnit.Check(value); }

    /// <summary>A label for amounts; nothing is converted.</summary>
    public string? Currency { get; init; }

    /// <summary>D: units that the buyer uses per time.</summary>
    public required double Demand { get; init => field = Fields.Demand.Check(value); }

    /// <summary>P: units per time while the line makes new product. Needed unless returns cover all demand.</summary>
    public double? ProductionRate { get; init => field = Fields.ProductionRate.Check(value); }

    /// <summary>S1: the cost per run of new product. Needed unless returns cover all demand.</summary>
    public double? SetupCost { get; init => field = Fields.SetupCost.Check(value); }

    /// <summary>Ob: the buyer's cost per delivery.</summary>
    public required double ShipmentCost { get; init => field = Fields.ShipmentCost.Check(value); }

    /// <summary>hv: the cost per finished unit and time at the vendor.</summary>
    public required double VendorHoldingCost { get; init => field = Fields.VendorHoldingCost.Check(value); }

    /// <summary>hb: the cost per finished unit and time at the buyer.</summary>
    public required double BuyerHoldingCost { get; init => field = Fields.BuyerHoldingCost.Check(value); }

    /// <summary>Ov: the cost per material order. Give it together with <see cref="MaterialHoldingCost"/>.</summary>
    public double? MaterialOrderCost { get; init => field = Fields.MaterialOrderCost.Check(value); }

    /// <summary>hrm: the cost per unit of material and time.</summary>
    public double? MaterialHoldingCost { get; init => field = Fields.MaterialHoldingCost.Check(value); }

    /// <summary>r: used units that come back per time. All of them are remanufactured.</summary>
    public double? Returns { get; init => field = Fields.Returns.Check(value); }

    /// <summary>R: units per time while the line remanufactures. Needed with returns.</summary>
    public double? RemanufacturingRate { get; init => field = Fields.RemanufacturingRate.Check(value); }

    /// <summary>S2: the cost per run of remanufacturing. Needed with returns.</summary>
    public double? RemanufacturingSetupCost { get; init => field = Fields.RemanufacturingSetupCost.Check(value); }

    /// <summary>hr: the cost per returned unit and time. Needed with returns.</summary>
    public double? ReturnsHoldingCost { get; init => field = Fields.ReturnsHoldingCost.Check(value); }

    /// <summary>C1: the cost of making one new unit.</summary>
    public double? NewUnitCost { get; init => field = Fields.NewUnitCost.Check(value); }

    /// <summary>C2: the cost of remanufacturing one unit.</summary>
    public double? RemanufacturedUnitCost { get; init => field = Fields.RemanufacturedUnitCost.Check(value); }

    /// <summary>What a unit of material is worth. It adds no cost: its holding cost is checked against it.</summary>
    public double? MaterialUnitValue { get; init => field = Fields.MaterialUnitValue.Check(value); }

    /// <summary>What a returned unit is worth. It adds no cost: its holding cost is checked against it.</summary>
    public double? ReturnsUnitValue { get; init => field = Fields.ReturnsUnitValue.Check(value); }

    /// <summary>The part of the buyer's holding cost that the vendor bears, from 0 to 1.</summary>
    public double CapitalShare { get; init => field = Fields.CapitalShare.Check(value); }

    /// <summary>The most units that the buyer can hold, just after a delivery.</summary>
    public double? MaxBuyerStock { get; init => field = Fields.MaxBuyerStock.Check(value); }

    /// <summary>The fewest units in a batch of either kind.</summary>
    public double? MinShipment { get; init => field = Fields.MinShipment.Check(value); }

    /// <summary>The most units in a batch of either kind.</summary>
    public double? MaxShipment { get; init => field = Fields.MaxShipment.Check(value); }

    /// <summary>The longest cycle. A material order may last longer.</summary>
    public double? MaxCycleTime { get; init => field = Fields.MaxCycleTime.Check(value); }

    /// <summary>The smallest material order, in units of material.</summary>
    public double? MinMaterialOrder { get; init => field = Fields.MinMaterialOrder.Check(value); }

    /// <summary>Units of material in one new unit; 1 if not given.</summary>
    public double? MaterialPerUnit { get; init => field = Fields.MaterialPerUnit.Check(value); }

    /// <summary>A schedule ships multiples of this; 1 if not given.</summary>
    public double? PackSize { get; init => field = Fields.PackSize.Check(value); }

    /// <summary>The time from vendor to buyer. It shapes a schedule, and leaves the cycle alone.</summary>
    public double? TransitTime { get; init => field = Fields.TransitTime.Check(value); }

    /// <summary>The time from ordering material to its arrival. It shapes a schedule, and leaves the cycle alone.</summary>
    public double? MaterialLeadTime { get; init => field = Fields.MaterialLeadTime.Check(value); }

    /// <summary>Units at the buyer as a schedule starts. If not given, the schedule says what it assumes.</summary>
    public double? BuyerStockOnHand { get; init => field = Fields.BuyerStockOnHand.Check(value); }

    /// <summary>Units of material in stock as a schedule starts.</summary>
    public double? MaterialOnHand { get; init => field = Fields.MaterialOnHand.Check(value); }

    /// <summary>Returns in stock as a schedule starts.</summary>
    public double? ReturnsOnHand { get; init => field = Fields.ReturnsOnHand.Check(value); }

    /// <summary>The line that makes the item. Each item is planned as if it had the line to itself.</summary>
    public string? Line { get; init; }

    /// <summary>The material policy to keep to. The two "many" policies include one-to-one.</summary>
    public MaterialPolicy? FixMaterialPolicy { get; init => field = Fields.FixMaterialPolicy.Check(value); }

    /// <summary>u: the cycles that one material order must last.</summary>
    public int? FixCyclesPerMaterialOrder { get; init => field = Fields.FixCyclesPerMaterialOrder.Check(value); }

    /// <summary>m: the material orders that a cycle must have.</summary>
    public int? FixMaterialOrdersPerCycle { get; init => field = Fields.FixMaterialOrdersPerCycle.Check(value); }

    /// <summary>n1: the new batches that a cycle must have.</summary>
    public int? FixNewBatches { get; init => field = Fields.FixNewBatches.Check(value); }

    /// <summary>n2: the remanufactured batches that a cycle must have.</summary>
    public int? FixRemanufacturedBatches { get; init => field = Fields.FixRemanufacturedBatches.Check(value); }

    /// <summary>The batches in order, M for new and R for remanufactured, such as <c>RRRMMMM</c>.</summary>
    public string? FixSequence { get; init => field = Fields.FixSequence.Check(value); }

    /// <summary>The batches, numbered from 1, at whose start material must arrive.</summary>
    public IReadOnlyList<int>? FixMaterialBefore { get; init => field = Fields.FixMaterialBefore.Check(value); }

    /// <summary>T: the length that the cycle must have.</summary>
    public double? FixCycleTime { get; init => field = Fields.FixCycleTime.Check(value); }

    /// <summary>Units to remanufacture per time. Nothing is disposed of, so it must equal <see cref="Returns"/>.</summary>
    public double? FixRemanufacturedRate { get; init => field = Fields.FixRemanufacturedRate.Check(value); }

    /// <summary>What a reader starts from. It must still check that the required fields are given.</summary>
    internal static Scenario Blank { get; } = new() { Demand = 1, ShipmentCost = 0, VendorHoldingCost = 0, BuyerHoldingCost = 0 };

    internal bool HasLimits => (MaxBuyerStock ?? MaxShipment ?? MaxCycleTime) is not null || MinShipment > 0 || MinMaterialOrder > 0;
}
