namespace Lotwise;

/// <summary>How much of the usable returns to remanufacture.</summary>
public enum Remanufacture
{
    /// <summary>As much as demand and the line's time allow.</summary>
    All,

    /// <summary>The amount that costs least, which may be nothing.</summary>
    Best,
}
