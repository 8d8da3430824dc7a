using Lotwise.Scenarios;

namespace Lotwise.Solving;

/// <summary>A cap on emissions as the solvers see it: the time that each run, delivery and order needs for its part of what the units leave of the cap.</summary>
/// <remarks>A plan keeps to the cap exactly if T is at least the sum of these times.</remarks>
internal readonly record struct EmissionsRoom(double PerRun, double PerShipment, double PerOrder, bool IsOverdrawn)
{
    public static EmissionsRoom Of(Scenario scenario)
    {
        if (scenario.EmissionsCap is not { } cap)
        {
            return default;
        }

        // A cap that is typed as the sum of the units' emissions may miss it by rounding.
        double room = cap - Recovery.UnitEmissions(scenario, scenario.Rate), order = scenario.Rate < scenario.Demand ? scenario.EmissionsPerMaterialOrder ?? 0 : 0;
        return room > Window.Slack * cap
            ? new((scenario.EmissionsPerSetup ?? 0) / room, (scenario.EmissionsPerShipment ?? 0) / room, order / room, IsOverdrawn: false)
            : new(0, 0, 0, room < -Window.Slack * cap || scenario.EmissionsPerSetup > 0 || scenario.EmissionsPerShipment > 0 || order > 0);
    }

    /// <param name="runs">The runs in a cycle.</param>
    /// <param name="batches">The batches.</param>
    /// <param name="orders">m/u.</param>
    public double ShortestCycle(double runs, double batches, double orders) => (PerRun * runs) + (PerShipment * batches) + (PerOrder * orders);
}
