namespace Lotwise.Files.Reading;

/// <summary>Which time a unit counts.</summary>
public enum TimeKind
{
    /// <summary>The unit does not say, as in "3 days". That is calendar time, unless a header says otherwise.</summary>
    Unstated,

    /// <summary>All time, as in "3 calendar days".</summary>
    Calendar,

    /// <summary>The time in which the line works, as in "4 working hours".</summary>
    Working,

    /// <summary>The line's shifts, as in "400/shift".</summary>
    Shifts,
}
