using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches;

/// <summary>A cap on emissions as the solvers see it: the time that each run, delivery and order needs for its part of what the units leave of the cap.</summary>
/// <remarks>A plan keeps to the cap exactly if T is at least the sum of these times.</remarks>
internal readonly record struct EmissionsLimit(double PerRun, double PerShipment, double PerOrder, bool CannotBeMet)
{
    public static EmissionsLimit Of(Scenario scenario)
    {
        if (scenario.EmissionsCap is not { } cap)
        {
            return default;
        }

        // A cap that is typed as the sum of the units' emissions may miss it by rounding.
        double room = cap - RemanufacturingRange.UnitEmissions(scenario, scenario.RemanufacturedRate),
            order = scenario.RemanufacturedRate < scenario.Demand ? scenario.EmissionsPerMaterialOrder ?? 0 : 0;
        return room > TimeWindow.Slack * cap
            ? new(
                (scenario.EmissionsPerSetup ?? 0) / room,
                (scenario.EmissionsPerShipment ?? 0) / room,
                order / room,
                CannotBeMet: false
            )
            : new(
                0,
                0,
                0,
                room < -TimeWindow.Slack * cap
                    || scenario.EmissionsPerSetup > 0
                    || scenario.EmissionsPerShipment > 0
                    || order > 0
            );
    }

    /// <param name="runs">The runs in a cycle.</param>
    /// <param name="batches">The batches.</param>
    /// <param name="orders">m/u.</param>
    public double ShortestCycle(double runs, double batches, double orders) =>
        (PerRun * runs) + (PerShipment * batches) + (PerOrder * orders);
}
