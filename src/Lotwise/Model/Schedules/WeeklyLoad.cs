namespace Lotwise;

/// <summary>A line's working hours in one week. Only the days within the horizon count.</summary>
/// <param name="Monday">The day on which the week starts.</param>
/// <param name="AvailableHours">The hours for which the line is open.</param>
/// <param name="SetupHours">The hours that it spends on setups.</param>
/// <param name="RunHours">The hours that it spends on runs.</param>
public readonly record struct WeeklyLoad(DateOnly Monday, double AvailableHours, double SetupHours, double RunHours)
{
    /// <summary>The share of the available hours that is used, or 0 in a week without any.</summary>
    public double Utilisation => AvailableHours > 0 ? (SetupHours + RunHours) / AvailableHours : 0;
}
