namespace Lotwise.Searches.LineSchedule;

/// <summary>One way of making an item: new, or by remanufacturing.</summary>
/// <param name="Speed">The units in a minute of work, or 0 if the item is not made this way.</param>
/// <param name="SetupMinutes">The minutes of work before each run.</param>
/// <param name="SetupCost">The cost of each run.</param>
/// <param name="UnitCost">The cost of each unit.</param>
/// <param name="AddedHoldingCost">
/// How much more a finished unit costs at the vendor than its material or return did, per calendar minute.
/// </param>
internal sealed record Process(
    double Speed,
    long SetupMinutes,
    double SetupCost,
    double UnitCost,
    double AddedHoldingCost
)
{
    public bool IsAvailable => Speed > 0;

    /// <summary>The whole minutes of work that some units take.</summary>
    public long MinutesFor(double units) => Math.Max(1, Minutes.Up(units / Speed));
}
