namespace Lotwise;

/// <summary>The tables and the headline claims of Alkhatib (2016), recomputed.</summary>
public sealed record Reproduction
{
    internal Reproduction(IReadOnlyList<ReproducedRow> rows, IReadOnlyList<ReproducedClaim> claims) =>
        (Rows, Claims) = (rows, claims);

    /// <summary>The rows of tables 5 to 36.</summary>
    public IReadOnlyList<ReproducedRow> Rows { get; }

    /// <summary>The headline claims.</summary>
    public IReadOnlyList<ReproducedClaim> Claims { get; }
}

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

/// <summary>A row of the thesis.</summary>
public sealed record ReproducedRow
{
    internal ReproducedRow(string table, Scenario scenario, Result optimum) =>
        (Table, Scenario, Optimum) = (table, scenario, optimum);

    /// <summary>Its table's number, or <c>25-30</c>.</summary>
    public string Table { get; }

    /// <summary>Its inputs. The item names the row that they come from.</summary>
    public Scenario Scenario { get; }

    /// <summary>The best plan for them.</summary>
    public Result Optimum { get; }

    /// <summary>The printed cost, if there is one.</summary>
    public double? PrintedCost { get; internal init; }

    /// <summary>The printed cycle time, if there is one.</summary>
    public double? PrintedCycleTime { get; internal init; }

    /// <summary>The printed sequence, if there is one.</summary>
    public string? PrintedSequence { get; internal init; }

    /// <summary>The printed plan at its best cycle time, or why it cannot be priced; null if none is printed.</summary>
    public Result? PrintedPlan { get; internal init; }

    /// <summary>The best plan of what the table compares it with: the forward chain in tables 25 to 30, and three stages in 31 to 36.</summary>
    public Result? Counterpart { get; internal init; }

    /// <summary>How much more the counterpart costs, as a share of the optimum's total cost.</summary>
    public double? CounterpartExcess => (Counterpart?.TotalCost / Optimum.TotalCost) - 1;

    /// <summary>What that comes to.</summary>
    public RowVerdict Verdict { get; internal init; } = RowVerdict.Recomputed;
}

/// <summary>A headline figure of the thesis. All three values are shares.</summary>
public sealed record ReproducedClaim
{
    internal ReproducedClaim(string subject, double claimed, double fromPrinted, double recomputed) =>
        (Subject, Claimed, FromPrinted, Recomputed) = (subject, claimed, fromPrinted, recomputed);

    /// <summary>What the figure is.</summary>
    public string Subject { get; }

    /// <summary>As the thesis states it.</summary>
    public double Claimed { get; }

    /// <summary>As the thesis's own printed rows give it.</summary>
    public double FromPrinted { get; }

    /// <summary>As the proven optima give it.</summary>
    public double Recomputed { get; }

    /// <summary>Whether the recomputed figure rounds to the claim, which is stated in whole percent.</summary>
    public bool Holds => Math.Abs(Recomputed - Claimed) <= 0.005;
}
