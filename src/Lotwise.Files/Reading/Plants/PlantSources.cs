namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// The files that are given beside the items. Each takes the place of the sheet or the JSON key of the same name.
/// </summary>
public sealed record PlantSources
{
    /// <summary>Demand and returns by period.</summary>
    public PlantSource? Forecast { get; init; }

    /// <summary>Open orders, shipments on the road, and runs that are under way or pinned.</summary>
    public PlantSource? Firm { get; init; }

    /// <summary>An earlier schedule.</summary>
    public PlantSource? Previous { get; init; }

    /// <summary>The working days, hours and holidays of lines.</summary>
    public PlantSource? Lines { get; init; }

    /// <summary>
    /// Whether nobody asked for a schedule. A sheet may then have a part's name by chance, so one that cannot be read
    /// is left out with a warning.
    /// </summary>
    public bool IsUnasked { get; init; }
}
