namespace Lotwise.Files.Reading.Plants;

/// <summary>A date as it was typed, with or without a time.</summary>
/// <param name="Day">The date.</param>
/// <param name="Time">The time since its midnight, in whole minutes, or null if none was given.</param>
internal sealed record Moment(DateOnly Day, TimeSpan? Time)
{
    /// <summary>The date with its time or, if it has none, at its very start.</summary>
    public DateTime Value => Day.ToDateTime(TimeOnly.MinValue) + (Time ?? TimeSpan.Zero);
}
