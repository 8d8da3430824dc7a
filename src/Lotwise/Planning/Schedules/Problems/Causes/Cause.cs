using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Why a buyer's stock runs low.</summary>
/// <param name="Kind">The sort of reason, which decides the remedies that are worth a trial.</param>
/// <param name="Words">The reason in whole sentences.</param>
internal sealed record Cause(CauseKind Kind, Phrase Words)
{
    /// <summary>The firm event that would have had to come sooner, if there is one.</summary>
    public LateEvent? Late { get; init; }

    /// <summary>What a diagnostic's values call it.</summary>
    public string Code =>
        Kind switch
        {
            CauseKind.Material => "material",
            CauseKind.Returns => "returns",
            CauseKind.FirstDelivery => "first_delivery",
            CauseKind.LateFirmEvent => "late_firm_event",
            CauseKind.SmallStore => "small_store",
            CauseKind.Overload => "overload",
            CauseKind.BusyLine => "busy_line",
            _ => "unknown",
        };
}
