using Lotwise.Model;

namespace Lotwise;

/// <summary>One of several buyers. Whatever is null is taken from the scenario's property of the same name.</summary>
public sealed record Buyer : IBuyerFigures
{
    /// <summary>A name that no other buyer of the scenario has.</summary>
    public required string Name { get; init; }

    /// <summary>Units that the buyer uses per time. Needed unless it has a <see cref="Forecast"/>.</summary>
    public double Demand
    {
        get;
        init => field = Fields.Demand.Check(value);
    }

    /// <inheritdoc cref="Scenario.ShipmentCost"/>
    public double? ShipmentCost
    {
        get;
        init => field = Fields.ShipmentCost.Check(value);
    }

    /// <inheritdoc cref="Scenario.BuyerHoldingCost"/>
    public double? BuyerHoldingCost
    {
        get;
        init => field = Fields.BuyerHoldingCost.Check(value);
    }

    /// <inheritdoc cref="Scenario.MaxBuyerStock"/>
    public double? MaxBuyerStock
    {
        get;
        init => field = Fields.MaxBuyerStock.Check(value);
    }

    /// <inheritdoc cref="Scenario.MinShipment"/>
    public double? MinShipment
    {
        get;
        init => field = Fields.MinShipment.Check(value);
    }

    /// <inheritdoc cref="Scenario.MaxShipment"/>
    public double? MaxShipment
    {
        get;
        init => field = Fields.MaxShipment.Check(value);
    }

    /// <inheritdoc cref="Scenario.PackSize"/>
    public double? PackSize
    {
        get;
        init => field = Fields.PackSize.Check(value);
    }

    /// <inheritdoc cref="Scenario.TransitTime"/>
    public double? TransitTime
    {
        get;
        init => field = Fields.TransitTime.Check(value);
    }

    /// <inheritdoc cref="Scenario.BuyerStockOnHand"/>
    public double? BuyerStockOnHand
    {
        get;
        init => field = Fields.BuyerStockOnHand.Check(value);
    }

    /// <inheritdoc cref="Scenario.DemandSd"/>
    public double? DemandSd
    {
        get;
        init => field = Fields.DemandSd.Check(value);
    }

    /// <inheritdoc cref="Scenario.FillRate"/>
    public double? FillRate
    {
        get;
        init => field = Fields.FillRate.Check(value);
    }

    /// <inheritdoc cref="Scenario.MinBuyerStock"/>
    public double? MinBuyerStock
    {
        get;
        init => field = Fields.MinBuyerStock.Check(value);
    }

    /// <inheritdoc cref="Scenario.DeliveryDays"/>
    public IReadOnlyCollection<DayOfWeek>? DeliveryDays
    {
        get;
        init => field = Fields.DeliveryDays.Check(value);
    }

    /// <inheritdoc cref="Scenario.BuyerHolidays"/>
    public IReadOnlyCollection<DateOnly>? BuyerHolidays
    {
        get;
        init => field = Fields.BuyerHolidays.Check(value);
    }

    /// <inheritdoc cref="Scenario.ShortageCost"/>
    public double? ShortageCost
    {
        get;
        init => field = Fields.ShortageCost.Check(value);
    }

    /// <inheritdoc cref="Scenario.TransitClock"/>
    public DelayClock? TransitClock
    {
        get;
        init => field = Fields.TransitClock.Check(value);
    }

    /// <summary>The buyer's own demand by period. Returns in it are added to those of the other buyers.</summary>
    public IReadOnlyList<ForecastPeriod>? Forecast
    {
        get;
        init => field = Fields.Forecast.Check(value);
    }

    double IBuyerFigures.BuyerHoldingCost => BuyerHoldingCost ?? 0;
}
