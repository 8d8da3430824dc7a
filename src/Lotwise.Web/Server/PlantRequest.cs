using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Web.Server;

/// <summary>What a query says about the schedule of its body.</summary>
/// <param name="ReadHorizon">
/// Gives the horizon and the plant's calendar. It takes a handler of warnings, and any settings of the body.
/// </param>
/// <param name="IsUnasked">Whether it does not ask for a schedule, so that there is one only for a small plant.</param>
internal sealed record PlantRequest(
    Func<Action<Diagnostic>, CalendarText?, ScheduleOptions> ReadHorizon,
    bool IsUnasked = false
);
