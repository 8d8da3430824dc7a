namespace Lotwise.Planning;

/// <summary>
/// The figures of one buyer that can be in a wrong unit. They are taken for every row of a long list, which is much
/// quicker than making a <see cref="Buyer"/>.
/// </summary>
internal readonly struct BuyerFigures
{
    /// <summary>The figures of a scenario's only buyer.</summary>
    public BuyerFigures(Scenario scenario)
    {
        Demand = scenario.Demand;
        DemandSd = scenario.DemandSd;
        Forecast = scenario.Forecast;
        HoldingCost = scenario.BuyerHoldingCost;
        ShortageCost = scenario.ShortageCost;
        TransitTime = scenario.TransitTime;
        PackSize = scenario.PackSize;
        MinShipment = scenario.MinShipment;
        MinStock = scenario.MinBuyerStock;
        StockOnHand = scenario.BuyerStockOnHand;
    }

    /// <summary>The figures of one of several buyers.</summary>
    public BuyerFigures(Buyer buyer)
    {
        Demand = buyer.Demand;
        DemandSd = buyer.DemandSd;
        Forecast = buyer.Forecast;
        HoldingCost = buyer.BuyerHoldingCost ?? 0;
        ShortageCost = buyer.ShortageCost;
        TransitTime = buyer.TransitTime;
        PackSize = buyer.PackSize;
        MinShipment = buyer.MinShipment;
        MinStock = buyer.MinBuyerStock;
        StockOnHand = buyer.BuyerStockOnHand;
    }

    public double Demand { get; }

    public double? DemandSd { get; }

    public IReadOnlyList<ForecastPeriod>? Forecast { get; }

    public double HoldingCost { get; }

    public double? ShortageCost { get; }

    public double? TransitTime { get; }

    public double? PackSize { get; }

    public double? MinShipment { get; }

    public double? MinStock { get; }

    public double? StockOnHand { get; }
}
