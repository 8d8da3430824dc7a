namespace Lotwise;

/// <summary>A row of the thesis.</summary>
public sealed record ReproducedRow
{
    internal ReproducedRow(string table, Scenario scenario, Result optimum)
    {
        Table = table;
        Scenario = scenario;
        Optimum = optimum;
    }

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

    /// <summary>
    /// The best plan of what the table compares it with: the forward chain in tables 25 to 30, and three stages in 31
    /// to 36.
    /// </summary>
    public Result? Counterpart { get; internal init; }

    /// <summary>How much more the counterpart costs, as a share of the optimum's total cost.</summary>
    public double? CounterpartExcess => (Counterpart?.TotalCost / Optimum.TotalCost) - 1;

    /// <summary>How the printed figures stand to the recomputed ones.</summary>
    public RowVerdict Verdict { get; internal init; } = RowVerdict.Recomputed;
}
