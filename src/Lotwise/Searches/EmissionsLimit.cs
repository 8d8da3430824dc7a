using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches;

/// <summary>A cap on emissions as the searches see it: a shortest cycle time for each plan.</summary>
/// <remarks>
/// The units themselves emit the same in every plan, which leaves some room under the cap. A run, shipment or order
/// that emits e uses up that room for the time e/room. A plan keeps to the cap exactly if its cycle lasts at least the
/// sum of these times. Without a cap, they are all 0.
/// </remarks>
/// <param name="PerRun">The time that each run needs.</param>
/// <param name="PerShipment">The time that each shipment needs.</param>
/// <param name="PerOrder">The time that each material order needs.</param>
/// <param name="CannotBeMet">Whether no cycle is long enough.</param>
internal readonly record struct EmissionsLimit(double PerRun, double PerShipment, double PerOrder, bool CannotBeMet)
{
    public static EmissionsLimit Of(Scenario scenario)
    {
        if (scenario.EmissionsCap is not { } cap)
        {
            return default;
        }

        double perSetup = scenario.EmissionsPerSetup ?? 0;
        double perShipment = scenario.EmissionsPerShipment ?? 0;
        bool usesMaterial = scenario.RemanufacturedRate < scenario.Demand;
        double perOrder = usesMaterial ? scenario.EmissionsPerMaterialOrder ?? 0 : 0;

        // A cap that is typed as the sum of the units' emissions may miss that sum by rounding.
        double rounding = TimeWindow.Slack * cap;
        double room = cap - RemanufacturingRange.UnitEmissions(scenario, scenario.RemanufacturedRate);
        if (room > rounding)
        {
            return new(perSetup / room, perShipment / room, perOrder / room, CannotBeMet: false);
        }

        bool unitsExceedCap = room < -rounding;
        bool cycleEmits = perSetup > 0 || perShipment > 0 || perOrder > 0;
        return new(0, 0, 0, CannotBeMet: unitsExceedCap || cycleEmits);
    }

    /// <summary>The shortest cycle that keeps to the cap.</summary>
    /// <param name="runs">The runs in a cycle.</param>
    /// <param name="batches">The batches in a cycle.</param>
    /// <param name="orders">The material orders per cycle. An order that lasts u cycles counts as 1/u.</param>
    public double ShortestCycle(double runs, double batches, double orders) =>
        (PerRun * runs) + (PerShipment * batches) + (PerOrder * orders);
}
