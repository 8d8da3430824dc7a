namespace Lotwise.Model;

/// <summary>The numbers that a field allows.</summary>
public enum NumberRange
{
    /// <summary>Above 0.</summary>
    Positive,

    /// <summary>0 or more.</summary>
    NotNegative,

    /// <summary>From 0 to 1.</summary>
    Share,

    /// <summary>A whole number, 0 or more.</summary>
    CountFromZero,

    /// <summary>A whole number, 1 or more.</summary>
    CountFromOne,

    /// <summary>Any number, also below 0.</summary>
    Any,
}
