namespace Lotwise;

/// <summary>The time that counts towards a transit time or a lead time.</summary>
public enum DelayClock
{
    /// <summary>All time, day and night.</summary>
    Calendar,

    /// <summary>The whole of each day on which the line works. Two days from Friday noon end on Tuesday noon.</summary>
    WorkingDays,

    /// <summary>The hours in which the line works.</summary>
    WorkingHours,
}
