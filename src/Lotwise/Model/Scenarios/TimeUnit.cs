using Lotwise.Model;

namespace Lotwise;

/// <summary>The unit in which a scenario's rates and a plan's times are stated.</summary>
public enum TimeUnit
{
    /// <summary>Per year.</summary>
    Year,

    /// <summary>Per month.</summary>
    Month,

    /// <summary>Per week.</summary>
    Week,

    /// <summary>Per day.</summary>
    Day,
}

internal static class TimeUnits
{
    /// <summary>Calendar days, at 365 a year.</summary>
    public static double Days(this TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Year => 365,
            TimeUnit.Month => 365.0 / 12,
            TimeUnit.Week => 7,
            _ => 1,
        };

    public static string Word(this TimeUnit unit) => Fields.TimeUnit.Word(unit);
}
