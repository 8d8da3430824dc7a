namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// A run that is under way or pinned. The search only decides how its units are shipped. The vendor's stock on hand
/// counts as such a run too, which takes no time.
/// </summary>
internal sealed record FirmRun
{
    public required BatchKind Kind { get; init; }

    /// <summary>The worked time at which it starts. It is 0 for a run under way.</summary>
    public required long Start { get; init; }

    /// <summary>The minutes of work for which it holds the line from then on.</summary>
    public required long Duration { get; init; }

    /// <summary>The units that it has yet to make.</summary>
    public required double Units { get; init; }

    /// <summary>Its first units, which firm shipments take.</summary>
    public double ReservedUnits { get; init; }

    /// <summary>The units that are left for the search to ship.</summary>
    public double FreeUnits { get; init; }

    public bool IsStockOnHand => Duration == 0;
}
