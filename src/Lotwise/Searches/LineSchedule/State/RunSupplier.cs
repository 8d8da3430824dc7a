using Lotwise.Model;

namespace Lotwise.Searches.LineSchedule;

/// <summary>Supplies an item's runs with material or returns, one after the other, and adds up what they do.</summary>
internal struct RunSupplier(ItemProblem item)
{
    private MaterialLedger ledger = item.Material is null ? default : new(item.Material, item.New.Speed);
    private double newUnits;
    private double remanufacturedUnits;
    private int shipments;
    private int orders;
    private int setups;

    /// <summary>What the runs so far do.</summary>
    public readonly Activity Totals => new(newUnits, remanufacturedUnits, shipments, orders, setups);

    /// <summary>
    /// Supplies the next run. Its earliest start is never if the returns of the whole horizon are too few.
    /// </summary>
    /// <param name="runs">The item's runs from this one on.</param>
    public RunSupply Supply(ReadOnlySpan<PlannedRun> runs)
    {
        var run = runs[0];
        shipments += run.Batches.Length;
        if (run.Units == 0)
        {
            return default;
        }

        setups++;
        return run.Kind == BatchKind.New ? SupplyMaterial(runs) : SupplyReturns(run);
    }

    private RunSupply SupplyMaterial(ReadOnlySpan<PlannedRun> runs)
    {
        var run = runs[0];
        newUnits += run.Units;
        if (item.Material is null)
        {
            return new(run.SetupMinutes);
        }

        var placed = ledger.Supply(runs);
        orders += placed.Count;
        return new(Math.Max(run.SetupMinutes, ledger.EarliestStart), Orders: placed);
    }

    private RunSupply SupplyReturns(PlannedRun run)
    {
        double used = remanufacturedUnits;
        remanufacturedUnits += run.Units;
        if (!run.IsFresh && run.Place.Supply.ReturnsBefore == used)
        {
            return run.Place.Supply;
        }

        long ready = item.Returns?.EarliestStart(used, run.Units) ?? Minutes.Never;
        return new(Math.Max(run.SetupMinutes, ready), used);
    }
}
