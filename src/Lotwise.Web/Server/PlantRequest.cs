using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>What a query says about the schedule of its body.</summary>
/// <param name="Horizon">The horizon and the plant's calendar.</param>
/// <param name="Warnings">What is doubtful about them.</param>
/// <param name="IsUnasked">Whether it does not ask for a schedule, so that there is one only for a small plant.</param>
internal sealed record PlantRequest(
    ScheduleOptions Horizon,
    IReadOnlyList<Diagnostic> Warnings,
    bool IsUnasked = false
);
