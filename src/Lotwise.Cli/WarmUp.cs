using System.Text.Json;

namespace Lotwise.Cli;

/// <summary>
/// Loads the code that <c>lotwise solve</c> is about to need on a spare core, while the command line is being read. For
/// a single item, loading takes far longer than solving.
/// </summary>
internal static class WarmUp
{
    /// <summary>Enough to reach each level of the searches.</summary>
    private const long WorkLimit = 3_000;

    /// <summary>Starts it, if it suits the arguments and there is a spare core. Nothing waits for it.</summary>
    public static void Start(string[] args)
    {
        if (args is ["solve", var file, ..] && Environment.ProcessorCount > 1)
        {
            new Thread(() => Run(file)) { IsBackground = true }.Start();
        }
    }

    private static void Run(string file)
    {
        if (file.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            JsonDocument.Parse("""{ "a_name_that_is_long_enough_for_vector_code": [1.5, "text"] }""").Dispose();
        }

        SolveSmallChain();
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
        Planner.Solve(chain with { IdleTime = IdleTime.Anywhere, MaxRuns = 4 }, options);
    }
}
