using Lotwise.Model;

namespace Lotwise.Searches.LineSchedule;

/// <summary>What an item's runs should come to over the whole horizon, with a price on missing it.</summary>
internal sealed record LongTermGoals
{
    /// <summary>The fewest units to remanufacture, so that returns do not pile up.</summary>
    public double RemanufacturedUnits { get; init; }

    /// <summary>The price of each unit by which the runs fall short of that.</summary>
    public double PricePerUnitShort { get; init; }

    /// <summary>What the runs, their shipments and their orders may emit.</summary>
    public double EmissionsAllowed { get; init; }

    /// <summary>The price of each unit of emissions above that. It is 0 without a cap.</summary>
    public double PricePerExcessEmission { get; init; }

    /// <summary>The emissions of one of each thing that the item does.</summary>
    public Activity EmissionFactors { get; init; }

    /// <param name="totals">What the item's runs do over the whole horizon.</param>
    public double PriceOf(in Activity totals)
    {
        var factors = EmissionFactors;
        double emissions =
            (factors.NewUnits * totals.NewUnits)
            + (factors.RemanufacturedUnits * totals.RemanufacturedUnits)
            + (factors.Shipments * totals.Shipments)
            + (factors.MaterialOrders * totals.MaterialOrders)
            + (factors.Setups * totals.Setups);
        double unitsShort = Math.Max(0, RemanufacturedUnits - totals.RemanufacturedUnits);
        double excess = Math.Max(0, emissions - EmissionsAllowed);
        return (PricePerUnitShort * unitsShort) + (PricePerExcessEmission * excess);
    }
}
