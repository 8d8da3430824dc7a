namespace Lotwise.Searches.Layouts;

/// <summary>What the timing of a <see cref="Layout"/> needs to know of one run. Times are for a cycle of 1.</summary>
internal record struct LayoutRun(BatchKind Kind)
{
    /// <summary>The time from the start of its first batch to the end of its last.</summary>
    public double Duration { get; set; }

    /// <summary>
    /// For remanufacturing: how long after the returns were last at 0 the run may start at the earliest, if it is not
    /// to run out of them.
    /// </summary>
    public double ReturnsLead { get; set; }

    /// <summary>What starting one unit of time later adds to the holding cost of finished stock and returns.</summary>
    public double Weight { get; set; }

    /// <summary>
    /// The same for material. It is positive for a run that uses material which came earlier, and negative for the run
    /// in which that material arrives.
    /// </summary>
    public double MaterialWeight { get; set; }

    public readonly double TotalWeight => Weight + MaterialWeight;
}
