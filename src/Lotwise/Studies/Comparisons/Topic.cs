namespace Lotwise;

/// <summary>What a comparison is about.</summary>
public enum Topic
{
    /// <summary>The plan in use against the best.</summary>
    Current,

    /// <summary>A second scenario against this one.</summary>
    Scenario,

    /// <summary>With the consignment agreement against without it, in the forward chain.</summary>
    Agreement,

    /// <summary>The three material policies.</summary>
    Policies,

    /// <summary>The closed loop against making everything new, with unit costs.</summary>
    Remanufacturing,

    /// <summary>Planning with material against planning without it and paying for it all the same.</summary>
    Stages,

    /// <summary>The best sequence against all new batches first, and all remanufactured ones first.</summary>
    Sequence,

    /// <summary>Idle time anywhere against idle time at the end of the cycle.</summary>
    Pauses,

    /// <summary>For several buyers: a free order of deliveries against blocks.</summary>
    Deliveries,

    /// <summary>The best plan at ever lower caps on emissions, from none to nearly the least that can be met.</summary>
    Emissions,

    /// <summary>The best plan for each pair of batch counts around the best.</summary>
    Counts,
}
