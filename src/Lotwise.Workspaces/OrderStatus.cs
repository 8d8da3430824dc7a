namespace Lotwise.Workspaces;

/// <summary>How far a run, a shipment or a material order has come.</summary>
public enum OrderStatus
{
    /// <summary>The next schedule may change it.</summary>
    Planned,

    /// <summary>It is not confirmed, but keeps its time: it lies in the frozen days, or its setup has begun.</summary>
    Frozen,

    /// <summary>It stands among the firm events.</summary>
    Confirmed,

    /// <summary>The run is finished, or the shipment or the order has arrived.</summary>
    Done,
}
