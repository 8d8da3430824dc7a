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
