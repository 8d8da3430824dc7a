namespace Lotwise.Model;

/// <summary>What a number measures, which decides the units that it may be typed in.</summary>
public enum Measure
{
    /// <summary>Units per time.</summary>
    Rate,

    /// <summary>Money per unit and time.</summary>
    Holding,

    /// <summary>A length of time.</summary>
    Duration,

    /// <summary>An amount of money.</summary>
    Money,

    /// <summary>A number of units.</summary>
    Quantity,

    /// <summary>A count or a share.</summary>
    Plain,
}
