namespace Lotwise;

/// <summary>Where the line may stand idle.</summary>
public enum IdleTime
{
    /// <summary>At the end of the cycle.</summary>
    End,

    /// <summary>Before any batch. A pause ends the run, so the next batch pays a setup.</summary>
    Anywhere,
}

/// <summary>How much of the usable returns to remanufacture.</summary>
public enum Remanufacture
{
    /// <summary>As much as demand and the line's time allow.</summary>
    All,

    /// <summary>The amount that costs least, which may be nothing.</summary>
    Best,
}

/// <summary>In which orders several buyers may be served.</summary>
public enum DeliveryOrder
{
    /// <summary>Any batch may go to any buyer.</summary>
    Free,

    /// <summary>Within each run, a buyer's batches follow each other.</summary>
    Blocks,
}
