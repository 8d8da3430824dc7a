namespace Lotwise;

/// <summary>A firm or frozen event that a remedy moves to another time.</summary>
public sealed record MovedEvent
{
    internal MovedEvent(int itemIndex, FirmEvent replacement)
    {
        ItemIndex = itemIndex;
        Replacement = replacement;
    }

    /// <summary>The item's place in <see cref="Plant.Items"/>.</summary>
    public int ItemIndex { get; }

    /// <summary>The item's name, if it has one.</summary>
    public string? Item { get; internal init; }

    /// <summary>
    /// The firm event that takes its place, with the same id and source. For a frozen event, it is added to the firm
    /// ones. Its id is null only for an event that was given without one and starts after the horizon.
    /// </summary>
    public FirmEvent Replacement { get; }
}
