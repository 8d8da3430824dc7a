namespace Lotwise.Planning.Schedules;

/// <summary>The reasons for which a buyer's stock runs low.</summary>
internal enum CauseKind
{
    /// <summary>The material is used up before more can come.</summary>
    Material,

    /// <summary>The item is only remanufactured, and too few returns have come.</summary>
    Returns,

    /// <summary>Even a batch that is made at once arrives too late.</summary>
    FirstDelivery,

    /// <summary>A firm shipment or run comes too late, and nothing else can take its place.</summary>
    LateFirmEvent,

    /// <summary>The buyer's store does not hold the demand between two possible deliveries.</summary>
    SmallStore,

    /// <summary>The line has fewer hours than the demand takes.</summary>
    Overload,

    /// <summary>The line has no time to spare just then.</summary>
    BusyLine,

    /// <summary>None of these. The search may have missed a better schedule.</summary>
    Unknown,
}
