namespace Lotwise.Cli;

/// <summary>
/// Loads the solver's code on a spare core, while the command line and the input are being read. For a single item,
/// loading takes far longer than solving.
/// </summary>
internal static class SolverWarmUp
{
    /// <summary>Enough to reach each level of the searches.</summary>
    private const long WorkLimit = 1_000;

    /// <summary>Starts it, if there is a spare core. Nothing waits for it.</summary>
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(SolveSmallChain) { IsBackground = true }.Start();
        }
    }

    private static void SolveSmallChain()
    {
        var chain = new Scenario
        {
            Demand = 100,
            ProductionRate = 300,
            SetupCost = 20,
            ShipmentCost = 10,
            VendorHoldingCost = 2,
            BuyerHoldingCost = 3,
            MaterialOrderCost = 10,
            MaterialHoldingCost = 1,
            Returns = 30,
            RemanufacturingRate = 200,
            RemanufacturingSetupCost = 20,
            ReturnsHoldingCost = 1,
        };
        var options = new SolveOptions { WorkLimit = WorkLimit };
        Planner.Solve(chain, options);

        // The advice on a single item also looks for a plan with pauses.
        Planner.Solve(chain with { IdleTime = IdleTime.Anywhere, MaxRuns = 3 }, options);
    }
}
