using Lotwise.Model;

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

    internal static Emissions Of(Scenario scenario, Activity activity) =>
        Of(scenario, activity, ReturnRates.Steady(scenario, activity));

    internal static Emissions Of(Scenario scenario, Activity activity, ReturnRates returns) =>
        new()
        {
            NewUnits = activity.NewUnits * (scenario.EmissionsPerNewUnit ?? 0),
            RemanufacturedUnits = activity.RemanufacturedUnits * (scenario.EmissionsPerRemanufacturedUnit ?? 0),
            CollectedReturns = returns.Collected * (scenario.EmissionsPerCollectedReturn ?? 0),
            DisposedReturns = returns.Disposed * (scenario.EmissionsPerDisposedReturn ?? 0),
            Shipments = activity.Shipments * (scenario.EmissionsPerShipment ?? 0),
            MaterialOrders = activity.MaterialOrders * (scenario.EmissionsPerMaterialOrder ?? 0),
            Setups = activity.Setups * (scenario.EmissionsPerSetup ?? 0),
        };
}
