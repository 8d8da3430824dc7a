namespace Lotwise.Model;

/// <summary>
/// Figures that a <see cref="Buyer"/> has, and a <see cref="Scenario"/> has for its only buyer. Reading them in place
/// is much quicker than making a buyer for every row of a long list.
/// </summary>
internal interface IBuyerFigures
{
    double Demand { get; }

    double? DemandSd { get; }

    IReadOnlyList<ForecastPeriod>? Forecast { get; }

    /// <summary>It is 0 if it is not given.</summary>
    double BuyerHoldingCost { get; }

    double? ShortageCost { get; }

    double? TransitTime { get; }

    double? PackSize { get; }

    double? MinShipment { get; }

    double? MinBuyerStock { get; }

    double? BuyerStockOnHand { get; }
}
