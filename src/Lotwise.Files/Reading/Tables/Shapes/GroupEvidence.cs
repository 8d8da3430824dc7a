namespace Lotwise.Files.Reading;

/// <summary>How surely a row is a group, from the least to the most.</summary>
internal enum GroupEvidence
{
    None,

    /// <summary>Its demand is a sum, and most other numbers are those that its neighbours all have.</summary>
    Weak,

    /// <summary>Several of its numbers are sums or averages. Among round numbers, that happens by chance.</summary>
    Strong,

    /// <summary>Its label counts its items, or it holds only sums and could not be planned.</summary>
    Certain,
}
