namespace Lotwise.Searches.LineSchedule;

/// <summary>A part of the annealing in which nothing cools.</summary>
/// <param name="Steps">Its work.</param>
/// <param name="Temperature">As a share of the cost of a typical run.</param>
/// <param name="PenaltyShare">
/// The part of the penalty on lateness that counts. Early stages count little of it, so that the search can cross late
/// schedules on its way to better ones.
/// </param>
/// <param name="MayLeaveCycles">Whether items that are to keep a given cycle may leave it to be less late.</param>
internal readonly record struct Stage(long Steps, double Temperature, double PenaltyShare, bool MayLeaveCycles)
{
    /// <summary>Whether it is over as soon as nothing is late.</summary>
    public bool EndsOnceOnTime { get; init; }
}
