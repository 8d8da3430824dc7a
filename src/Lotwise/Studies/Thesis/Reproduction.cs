namespace Lotwise;

/// <summary>The tables and the headline claims of Alkhatib (2016), recomputed.</summary>
public sealed record Reproduction
{
    internal Reproduction(IReadOnlyList<ReproducedRow> rows, IReadOnlyList<ReproducedClaim> claims)
    {
        Rows = rows;
        Claims = claims;
    }

    /// <summary>The rows of tables 5 to 36.</summary>
    public IReadOnlyList<ReproducedRow> Rows { get; }

    /// <summary>The headline claims.</summary>
    public IReadOnlyList<ReproducedClaim> Claims { get; }
}
