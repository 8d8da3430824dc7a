namespace Lotwise.Searches.ClosedLoop;

/// <summary>What is left of a sequence, with three runs or more.</summary>
/// <param name="Path">Its staircase: across is new, up is remanufactured.</param>
/// <param name="BuyerOpening">The least I0 that the runs so far need.</param>
/// <param name="ReturnsOpening">The least J0 that the runs so far need.</param>
/// <param name="BuyerFloor">The least finished stock where a run of the slow kind ends or, if neither kind is slow, where the first run does.</param>
/// <param name="StartHasFloor">
/// Whether finished stock is known to be at that floor or above where the remainder starts. If so, the bound's weight holds only for
/// a higher I0 or a lower floor.
/// </param>
/// <param name="Material">
/// The staircase that results if every new batch is made in the run that orders its material, or null if each new run
/// may order its own. The area between the two staircases is material that waits through remanufacturing.
/// </param>
internal readonly record struct Remainder(
    Stairs Path,
    double BuyerOpening,
    double ReturnsOpening,
    double BuyerFloor,
    bool StartHasFloor,
    Stairs? Material
);
