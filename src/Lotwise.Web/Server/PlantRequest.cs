namespace Lotwise.Web.Server;

/// <summary>What a query says about the schedule of its body.</summary>
/// <param name="Horizon">The horizon and the plant's calendar.</param>
/// <param name="IsUnasked">Whether it does not ask for a schedule, so that there is one only for a small plant.</param>
internal sealed record PlantRequest(ScheduleOptions Horizon, bool IsUnasked = false);
