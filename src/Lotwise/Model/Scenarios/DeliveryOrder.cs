namespace Lotwise;

/// <summary>In which orders several buyers may be served.</summary>
public enum DeliveryOrder
{
    /// <summary>Any batch may go to any buyer.</summary>
    Free,

    /// <summary>Within each run, a buyer's batches follow each other.</summary>
    Blocks,
}
