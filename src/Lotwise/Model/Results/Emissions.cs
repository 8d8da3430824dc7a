namespace Lotwise;

/// <summary>A plan's emissions per unit of time, by source.</summary>
public sealed record Emissions
{
    private Emissions() { }

    /// <summary>From making new units.</summary>
    public double NewUnits { get; private init; }

    /// <summary>From remanufacturing.</summary>
    public double RemanufacturedUnits { get; private init; }

    /// <summary>From collecting all returns, whatever becomes of them.</summary>
    public double CollectedReturns { get; private init; }

    /// <summary>From disposing of the returns that are not remanufactured.</summary>
    public double DisposedReturns { get; private init; }

    /// <summary>From deliveries to buyers.</summary>
    public double Shipments { get; private init; }

    /// <summary>From material orders.</summary>
    public double MaterialOrders { get; private init; }

    /// <summary>From setups of both kinds.</summary>
    public double Setups { get; private init; }

    /// <summary>From all sources.</summary>
    public double Total => NewUnits + RemanufacturedUnits + CollectedReturns + DisposedReturns + OfCycle;

    /// <summary>The part that a longer cycle lowers.</summary>
    internal double OfCycle => Shipments + MaterialOrders + Setups;

    /// <summary>All counts are per time. New units make up the rest of demand, unless they are given.</summary>
    internal static Emissions Of(
        Scenario scenario,
        double remanufactured,
        double shipments,
        double orders,
        double setups,
        double? made = null
    ) =>
        new()
        {
            NewUnits = (made ?? (scenario.Demand - remanufactured)) * (scenario.EmissionsPerNewUnit ?? 0),
            RemanufacturedUnits = remanufactured * (scenario.EmissionsPerRemanufacturedUnit ?? 0),
            CollectedReturns = (scenario.Returns ?? 0) * (scenario.EmissionsPerCollectedReturn ?? 0),
            DisposedReturns =
                Math.Max(0, (scenario.Returns ?? 0) - remanufactured) * (scenario.EmissionsPerDisposedReturn ?? 0),
            Shipments = shipments * (scenario.EmissionsPerShipment ?? 0),
            MaterialOrders = orders * (scenario.EmissionsPerMaterialOrder ?? 0),
            Setups = setups * (scenario.EmissionsPerSetup ?? 0),
        };
}
