namespace Lotwise;

/// <summary>What a batch is made from.</summary>
public enum BatchKind
{
    /// <summary>New product, made from material: M in a sequence.</summary>
    New,

    /// <summary>Returns made as good as new: R in a sequence.</summary>
    Remanufactured,
}
