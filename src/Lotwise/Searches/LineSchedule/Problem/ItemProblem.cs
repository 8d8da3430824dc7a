namespace Lotwise.Searches.LineSchedule;

/// <summary>One item of a line, as the search sees it. Costs are sums over the horizon, not rates.</summary>
internal sealed class ItemProblem
{
    /// <summary>Its place on the line's list.</summary>
    public required int Index { get; init; }

    public required BuyerProblem[] Buyers { get; init; }

    public required Process New { get; init; }

    public required Process Remanufacturing { get; init; }

    /// <summary>The cost of a finished unit at the vendor, per calendar minute.</summary>
    public required double VendorHoldingCost { get; init; }

    /// <summary>Null if the item is not remanufactured.</summary>
    public required ReturnsSupply? Returns { get; init; }

    /// <summary>Null if it orders no material.</summary>
    public required MaterialProblem? Material { get; init; }

    /// <summary>The fewest units in a planned run.</summary>
    public required double SmallestRun { get; init; }

    /// <summary>The most units in a planned run, or infinity.</summary>
    public required double LargestRun { get; init; }

    /// <summary>Whether a run serves each buyer in one block of batches.</summary>
    public required bool ServesInBlocks { get; init; }

    /// <summary>The stock at the vendor, and then the runs that are under way or pinned, in order.</summary>
    public required IReadOnlyList<FirmRun> FirmRuns { get; init; }

    public required PreviousDecisions Previous { get; init; }

    /// <summary>The runs of the previous schedule that are still ahead and not firm, in order.</summary>
    public IReadOnlyList<PreviousRun> PreviousRuns => Previous.Runs;

    public required IReadOnlyList<CycleRun> Cycle { get; init; }

    /// <summary>The cycles that one material order of the ideal plan lasts.</summary>
    public required int CyclesPerMaterialOrder { get; init; }

    /// <summary>Whether its runs and batches follow the <see cref="Cycle"/> unless that makes one late.</summary>
    public required bool KeepsCycle { get; init; }

    public required LongTermGoals Goals { get; init; }

    /// <summary>What one of its runs usually costs, with its shipments. It sets the scale of the search.</summary>
    public required double TypicalRunCost { get; init; }

    public bool HasBothKinds => New.IsAvailable && Remanufacturing.IsAvailable;

    /// <summary>Unequal batches keep more of the stock at the vendor, which is good if it is cheaper there.</summary>
    public CutStyle UsualStyle =>
        VendorHoldingCost > Buyers[0].HoldingCost ? CutStyle.GrowingThenEqual : CutStyle.Growing;

    /// <summary>Whether a previous run is sure to keep the rules if it is made again just as it was.</summary>
    public bool Allows(PreviousRun run)
    {
        if (!ProcessOf(run.Kind).IsAvailable || (ServesInBlocks && Buyers.Length > 1))
        {
            return false;
        }

        for (int index = 0; index < run.Batches.Count; index++)
        {
            if (!Allows(run.Batches[index]))
            {
                return false;
            }
        }

        return true;
    }

    public bool Allows(Shipment batch) =>
        batch.Packs >= Buyers[batch.Buyer].FewestPacks && batch.Packs <= Buyers[batch.Buyer].MostPacks;

    public Process ProcessOf(BatchKind kind) => kind == BatchKind.New ? New : Remanufacturing;
}
