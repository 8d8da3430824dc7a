namespace Lotwise;

/// <summary>A line's working hours in one week. Only the days within the horizon count.</summary>
public readonly record struct WeeklyLoad
{
    /// <summary>The day on which the week starts.</summary>
    public DateOnly Monday { get; init; }

    /// <summary>The hours for which the line is open.</summary>
    public double AvailableHours { get; init; }

    /// <summary>The hours that it spends on setups.</summary>
    public double SetupHours { get; init; }

    /// <summary>The hours that it spends on runs.</summary>
    public double RunHours { get; init; }

    /// <summary>The share of the available hours that is used, or 0 in a week without any.</summary>
    public double Utilisation => AvailableHours > 0 ? (SetupHours + RunHours) / AvailableHours : 0;
}
