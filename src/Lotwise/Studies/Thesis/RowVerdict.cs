namespace Lotwise;

/// <summary>How a printed row stands to the model.</summary>
public enum RowVerdict
{
    /// <summary>The printed plan is optimal, and costs what is printed, to within a unit of the last digit.</summary>
    Reproduced,

    /// <summary>The printed plan is optimal, but does not cost what is printed.</summary>
    CostDiffers,

    /// <summary>The printed plan costs what is printed, but another is cheaper.</summary>
    Beaten,

    /// <summary>The printed plan does not cost what is printed, and another is cheaper.</summary>
    CostDiffersAndBeaten,

    /// <summary>The printed plan contradicts itself or its row, so it cannot be priced.</summary>
    PlanInconsistent,

    /// <summary>There is no printed figure to hold the row against.</summary>
    Recomputed,
}
