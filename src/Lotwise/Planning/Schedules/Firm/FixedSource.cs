using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Finished units whose time the search does not decide: the vendor's stock, or a run that is fixed.</summary>
/// <param name="Run">How the search sees it.</param>
/// <param name="Event">The run as the schedule lists it, or null for the stock.</param>
/// <param name="FirmShipments">The firm shipments that leave with its units.</param>
internal sealed record FixedSource(FirmRun Run, ScheduledEvent? Event, int FirmShipments = 0);
