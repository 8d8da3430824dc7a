namespace Lotwise;

/// <summary>The ways in which two plans differ, other than in their cycle time and quantities.</summary>
[Flags]
public enum ShapeChanges
{
    /// <summary>They have the same shape.</summary>
    None = 0,

    /// <summary>The material policy.</summary>
    Policy = 1,

    /// <summary>The number of batches of a kind, of orders in a cycle, or of cycles that an order lasts.</summary>
    Counts = 2,

    /// <summary>The order of the runs or, with the same counts, of the batches and orders.</summary>
    Sequence = 4,

    /// <summary>Only one of the two points has a plan.</summary>
    Status = 8,
}
