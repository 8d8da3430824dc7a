using Lotwise.Model;

namespace Lotwise;

/// <summary>
/// One item's supply chain: its demand, its line, its costs, and any decisions that are already taken.
/// Rates and holding costs are per <see cref="TimeUnit"/>. Null means "not given", which is not 0.
/// </summary>
/// <remarks>
/// A value outside its range throws an <see cref="ArgumentException"/> as it is set. Values that do not go together
/// give a <see cref="Result"/> with a message.
/// </remarks>
public sealed record Scenario : IBuyerFigures
{
    // The required numbers are kept as nullable, so that one which is missing can be told from a 0.
    private double? demand;
    private double? shipmentCost;
    private double? vendorHoldingCost;
    private double? buyerHoldingCost;

    /// <summary>A name for the item.</summary>
    public string? Item { get; init; }

    /// <summary>The unit of every rate, holding cost and time.</summary>
    public TimeUnit TimeUnit
    {
        get;
        init => field = Fields.TimeUnit.Check(value);
    }

    /// <summary>A label for amounts; nothing is converted.</summary>
    public string? Currency { get; init; }

    /// <summary>D: units that the buyer uses per time. Needed unless there are buyers or a forecast.</summary>
    public double Demand
    {
        get => demand ?? 0;
        init => demand = Fields.Demand.Check(value);
    }

    /// <summary>P: units per time while the line makes new product. Needed unless returns cover all demand.</summary>
    public double? ProductionRate
    {
        get;
        init => field = Fields.ProductionRate.Check(value);
    }

    /// <summary>S1: the cost per run of new product. Needed unless returns cover all demand.</summary>
    public double? SetupCost
    {
        get;
        init => field = Fields.SetupCost.Check(value);
    }

    /// <summary>
    /// Ob: the buyer's cost per delivery. Needed unless each of the <see cref="Buyers"/> has its own.
    /// </summary>
    public double ShipmentCost
    {
        get => shipmentCost ?? 0;
        init => shipmentCost = Fields.ShipmentCost.Check(value);
    }

    /// <summary>hv: the cost per finished unit and time at the vendor. Always needed.</summary>
    public double VendorHoldingCost
    {
        get => vendorHoldingCost ?? 0;
        init => vendorHoldingCost = Fields.VendorHoldingCost.Check(value);
    }

    /// <summary>
    /// hb: the cost per finished unit and time at the buyer. Needed unless each of the <see cref="Buyers"/> has its
    /// own.
    /// </summary>
    public double BuyerHoldingCost
    {
        get => buyerHoldingCost ?? 0;
        init => buyerHoldingCost = Fields.BuyerHoldingCost.Check(value);
    }

    /// <summary>Ov: the cost per material order. Give it together with <see cref="MaterialHoldingCost"/>.</summary>
    public double? MaterialOrderCost
    {
        get;
        init => field = Fields.MaterialOrderCost.Check(value);
    }

    /// <summary>hrm: the cost per unit of material and time.</summary>
    public double? MaterialHoldingCost
    {
        get;
        init => field = Fields.MaterialHoldingCost.Check(value);
    }

    /// <summary>r: used units that come back per time. Those that are not remanufactured are disposed of.</summary>
    public double? Returns
    {
        get;
        init => field = Fields.Returns.Check(value);
    }

    /// <summary>R: units per time while the line remanufactures. Needed with returns.</summary>
    public double? RemanufacturingRate
    {
        get;
        init => field = Fields.RemanufacturingRate.Check(value);
    }

    /// <summary>S2: the cost per run of remanufacturing. Needed with returns.</summary>
    public double? RemanufacturingSetupCost
    {
        get;
        init => field = Fields.RemanufacturingSetupCost.Check(value);
    }

    /// <summary>hr: the cost per returned unit and time. Needed with returns.</summary>
    public double? ReturnsHoldingCost
    {
        get;
        init => field = Fields.ReturnsHoldingCost.Check(value);
    }

    /// <summary>C1: the cost of making one new unit.</summary>
    public double? NewUnitCost
    {
        get;
        init => field = Fields.NewUnitCost.Check(value);
    }

    /// <summary>C2: the cost of remanufacturing one unit.</summary>
    public double? RemanufacturedUnitCost
    {
        get;
        init => field = Fields.RemanufacturedUnitCost.Check(value);
    }

    /// <summary>What a unit of material is worth. It adds no cost: its holding cost is checked against it.</summary>
    public double? MaterialUnitValue
    {
        get;
        init => field = Fields.MaterialUnitValue.Check(value);
    }

    /// <summary>What a returned unit is worth. It adds no cost: its holding cost is checked against it.</summary>
    public double? ReturnsUnitValue
    {
        get;
        init => field = Fields.ReturnsUnitValue.Check(value);
    }

    /// <summary>The part of the buyer's holding cost that the vendor bears, from 0 to 1.</summary>
    public double CapitalShare
    {
        get;
        init => field = Fields.CapitalShare.Check(value);
    }

    /// <summary>The most units that the buyer can hold, just after a delivery.</summary>
    public double? MaxBuyerStock
    {
        get;
        init => field = Fields.MaxBuyerStock.Check(value);
    }

    /// <summary>The fewest units in a batch of either kind.</summary>
    public double? MinShipment
    {
        get;
        init => field = Fields.MinShipment.Check(value);
    }

    /// <summary>The most units in a batch of either kind.</summary>
    public double? MaxShipment
    {
        get;
        init => field = Fields.MaxShipment.Check(value);
    }

    /// <summary>The longest cycle. A material order may last longer.</summary>
    public double? MaxCycleTime
    {
        get;
        init => field = Fields.MaxCycleTime.Check(value);
    }

    /// <summary>The smallest material order, in units of material.</summary>
    public double? MinMaterialOrder
    {
        get;
        init => field = Fields.MinMaterialOrder.Check(value);
    }

    /// <summary>Units of material in one new unit; 1 if not given.</summary>
    public double? MaterialPerUnit
    {
        get;
        init => field = Fields.MaterialPerUnit.Check(value);
    }

    /// <summary>A schedule ships multiples of this; 1 if not given.</summary>
    public double? PackSize
    {
        get;
        init => field = Fields.PackSize.Check(value);
    }

    /// <summary>The time from vendor to buyer. It shapes a schedule, and leaves the cycle alone.</summary>
    public double? TransitTime
    {
        get;
        init => field = Fields.TransitTime.Check(value);
    }

    /// <summary>
    /// The time from ordering material to its arrival. It shapes a schedule, and leaves the cycle alone.
    /// </summary>
    public double? MaterialLeadTime
    {
        get;
        init => field = Fields.MaterialLeadTime.Check(value);
    }

    /// <summary>
    /// Units at the buyer as a schedule starts; below 0 if demand already waits. If not given, the schedule says what
    /// it assumes.
    /// </summary>
    public double? BuyerStockOnHand
    {
        get;
        init => field = Fields.BuyerStockOnHand.Check(value);
    }

    /// <summary>Units of material in stock as a schedule starts.</summary>
    public double? MaterialOnHand
    {
        get;
        init => field = Fields.MaterialOnHand.Check(value);
    }

    /// <summary>Returns in stock as a schedule starts.</summary>
    public double? ReturnsOnHand
    {
        get;
        init => field = Fields.ReturnsOnHand.Check(value);
    }

    /// <summary>The item's name for people.</summary>
    public string? Description { get; init; }

    /// <summary>The agreed minimum of the stock at the buyer. The cycle holds and pays for it too.</summary>
    public double? MinBuyerStock
    {
        get;
        init => field = Fields.MinBuyerStock.Check(value);
    }

    /// <summary>The weekdays on which the buyer receives; any if null.</summary>
    public IReadOnlyCollection<DayOfWeek>? DeliveryDays
    {
        get;
        init => field = Fields.DeliveryDays.Check(value);
    }

    /// <summary>The days on which the buyer receives nothing.</summary>
    public IReadOnlyCollection<DateOnly>? BuyerHolidays
    {
        get;
        init => field = Fields.BuyerHolidays.Check(value);
    }

    /// <summary>The days on which the lead time of material stands still.</summary>
    public IReadOnlyCollection<DateOnly>? SupplierHolidays
    {
        get;
        init => field = Fields.SupplierHolidays.Check(value);
    }

    /// <summary>The fewest units that a run of a schedule makes.</summary>
    public double? MinRun
    {
        get;
        init => field = Fields.MinRun.Check(value);
    }

    /// <summary>A schedule buys material in multiples of this.</summary>
    public double? MaterialPackSize
    {
        get;
        init => field = Fields.MaterialPackSize.Check(value);
    }

    /// <summary>The cost per waiting unit and time. It only decides who waits.</summary>
    public double? ShortageCost
    {
        get;
        init => field = Fields.ShortageCost.Check(value);
    }

    /// <summary>Finished units that have not left yet as a schedule starts.</summary>
    public double? VendorStockOnHand
    {
        get;
        init => field = Fields.VendorStockOnHand.Check(value);
    }

    /// <summary>The time that counts towards the transit time; all time if null.</summary>
    public DelayClock? TransitClock
    {
        get;
        init => field = Fields.TransitClock.Check(value);
    }

    /// <summary>The time that counts towards the lead time of material; all time if null.</summary>
    public DelayClock? MaterialLeadClock
    {
        get;
        init => field = Fields.MaterialLeadClock.Check(value);
    }

    /// <summary>
    /// Demand and returns by period, for a schedule. Where it gives none, the steady rate holds. A steady rate that is
    /// not given is the mean of the forecast.
    /// </summary>
    public IReadOnlyList<ForecastPeriod>? Forecast
    {
        get;
        init => field = Fields.Forecast.Check(value);
    }

    /// <summary>A name for the one buyer.</summary>
    public string? Buyer { get; init; }

    /// <summary>Up to 200 buyers, each with its own demand. A list of one gives the same result as no list.</summary>
    public IReadOnlyList<Buyer>? Buyers
    {
        get;
        init => field = BuyerCollection.Check(value);
    }

    /// <summary>In which orders several buyers may be served; free if not given.</summary>
    public DeliveryOrder? DeliveryOrder
    {
        get;
        init => field = Fields.DeliveryOrder.Check(value);
    }

    /// <summary>Where the line may stand idle; at the end if not given.</summary>
    public IdleTime? IdleTime
    {
        get;
        init => field = Fields.IdleTime.Check(value);
    }

    /// <summary>The most runs in a cycle with pauses, up to 12; 6 if not given.</summary>
    public int? MaxRuns
    {
        get;
        init => field = Fields.MaxRuns.Check(value);
    }

    /// <summary>The line's time before each run of new product.</summary>
    public double? SetupTime
    {
        get;
        init => field = Fields.SetupTime.Check(value);
    }

    /// <summary>The line's time before each run of remanufacturing.</summary>
    public double? RemanufacturingSetupTime
    {
        get;
        init => field = Fields.RemanufacturingSetupTime.Check(value);
    }

    /// <summary>How much of the usable returns to remanufacture; all if not given.</summary>
    public Remanufacture? Remanufacture
    {
        get;
        init => field = Fields.Remanufacture.Check(value);
    }

    /// <summary>The part of the returns that can be remanufactured, from 0 to 1; 1 if not given.</summary>
    public double? UsableReturnsShare
    {
        get;
        init => field = Fields.UsableReturnsShare.Check(value);
    }

    /// <summary>The cost per return that is not remanufactured, usable or not.</summary>
    public double? DisposalCost
    {
        get;
        init => field = Fields.DisposalCost.Check(value);
    }

    /// <summary>The cost per unit of emissions.</summary>
    public double? CarbonPrice
    {
        get;
        init => field = Fields.CarbonPrice.Check(value);
    }

    /// <summary>The most emissions per time.</summary>
    public double? EmissionsCap
    {
        get;
        init => field = Fields.EmissionsCap.Check(value);
    }

    /// <summary>The emissions from making one new unit.</summary>
    public double? EmissionsPerNewUnit
    {
        get;
        init => field = Fields.EmissionsPerNewUnit.Check(value);
    }

    /// <summary>The emissions from remanufacturing one unit.</summary>
    public double? EmissionsPerRemanufacturedUnit
    {
        get;
        init => field = Fields.EmissionsPerRemanufacturedUnit.Check(value);
    }

    /// <summary>The emissions from collecting one return.</summary>
    public double? EmissionsPerCollectedReturn
    {
        get;
        init => field = Fields.EmissionsPerCollectedReturn.Check(value);
    }

    /// <summary>The emissions from disposing of one return.</summary>
    public double? EmissionsPerDisposedReturn
    {
        get;
        init => field = Fields.EmissionsPerDisposedReturn.Check(value);
    }

    /// <summary>The emissions from one delivery to a buyer.</summary>
    public double? EmissionsPerShipment
    {
        get;
        init => field = Fields.EmissionsPerShipment.Check(value);
    }

    /// <summary>The emissions from one material order.</summary>
    public double? EmissionsPerMaterialOrder
    {
        get;
        init => field = Fields.EmissionsPerMaterialOrder.Check(value);
    }

    /// <summary>The emissions from one setup of either kind.</summary>
    public double? EmissionsPerSetup
    {
        get;
        init => field = Fields.EmissionsPerSetup.Check(value);
    }

    /// <summary>The standard deviation of demand in one unit of time.</summary>
    public double? DemandSd
    {
        get;
        init => field = Fields.DemandSd.Check(value);
    }

    /// <summary>The standard deviation of returns in one unit of time.</summary>
    public double? ReturnsSd
    {
        get;
        init => field = Fields.ReturnsSd.Check(value);
    }

    /// <summary>The share of demand to meet from stock at once, below 1. Without it there is no safety stock.</summary>
    public double? FillRate
    {
        get;
        init => field = Fields.FillRate.Check(value);
    }

    /// <summary>
    /// The line that makes the item. Its items are scheduled together, but each has a cycle of its own.
    /// </summary>
    public string? Line { get; init; }

    /// <summary>The material policy to keep to. The two "many" policies include one-to-one.</summary>
    public MaterialPolicy? FixMaterialPolicy
    {
        get;
        init => field = Fields.FixMaterialPolicy.Check(value);
    }

    /// <summary>u: the cycles that one material order must last.</summary>
    public int? FixCyclesPerMaterialOrder
    {
        get;
        init => field = Fields.FixCyclesPerMaterialOrder.Check(value);
    }

    /// <summary>m: the material orders that a cycle must have.</summary>
    public int? FixMaterialOrdersPerCycle
    {
        get;
        init => field = Fields.FixMaterialOrdersPerCycle.Check(value);
    }

    /// <summary>n1: the new batches that a cycle must have.</summary>
    public int? FixNewBatches
    {
        get;
        init => field = Fields.FixNewBatches.Check(value);
    }

    /// <summary>n2: the remanufactured batches that a cycle must have.</summary>
    public int? FixRemanufacturedBatches
    {
        get;
        init => field = Fields.FixRemanufacturedBatches.Check(value);
    }

    /// <summary>The batches in order, M for new and R for remanufactured, such as <c>RRRMMMM</c>.</summary>
    public string? FixSequence
    {
        get;
        init => field = Fields.FixSequence.Check(value);
    }

    /// <summary>The batches, numbered from 1, at whose start material must arrive.</summary>
    public IReadOnlyList<int>? FixMaterialBefore
    {
        get;
        init => field = Fields.FixMaterialBefore.Check(value);
    }

    /// <summary>T: the length that the cycle must have.</summary>
    public double? FixCycleTime
    {
        get;
        init => field = Fields.FixCycleTime.Check(value);
    }

    /// <summary>Units to remanufacture per time. The other returns are disposed of.</summary>
    public double? FixRemanufacturedRate
    {
        get;
        init => field = Fields.FixRemanufacturedRate.Check(value);
    }

    /// <summary>
    /// The value of a required field. Its property reads as 0 where it is not given, and this as null.
    /// </summary>
    internal double? RequiredValue(Field required)
    {
        if (required == Fields.Demand)
        {
            return demand;
        }

        if (required == Fields.ShipmentCost)
        {
            return shipmentCost;
        }

        return required == Fields.VendorHoldingCost ? vendorHoldingCost : buyerHoldingCost;
    }

    /// <summary>
    /// A copy in which the required values of a buyer are not given. Their properties cannot be cleared.
    /// </summary>
    internal Scenario WithoutRequiredBuyerValues()
    {
        var copy = this with { };
        copy.demand = null;
        copy.shipmentCost = null;
        copy.buyerHoldingCost = null;
        return copy;
    }
}
