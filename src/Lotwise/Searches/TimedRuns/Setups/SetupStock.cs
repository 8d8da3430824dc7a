namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Lower bounds on the average stocks of the plans in a cell, apart from material.</summary>
/// <param name="Finished">The finished units, at the vendor and at the buyer.</param>
/// <param name="Remanufactured">Those of them that were remanufactured.</param>
/// <param name="Returns">The returned units.</param>
/// <param name="ShortNew">What a short new run adds to the finished units.</param>
/// <param name="ShortRemanufacturing">What a short remanufacturing run adds to them.</param>
/// <param name="ShortForReturns">What it adds to the returned units.</param>
/// <param name="LastRun">What the last run adds to the waits of the finished units.</param>
/// <param name="LastRemanufacturing">What it adds to those of the remanufactured ones.</param>
internal readonly record struct SetupStock(
    double Finished,
    double Remanufactured,
    double Returns,
    ShortRunCost ShortNew,
    ShortRunCost ShortRemanufacturing,
    ShortRunCost ShortForReturns,
    LastRunLift LastRun,
    LastRunLift LastRemanufacturing
);
