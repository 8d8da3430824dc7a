namespace Lotwise;

/// <summary>A headline figure of the thesis. All three values are shares.</summary>
public sealed record ReproducedClaim
{
    /// <summary>Half a percent, which is what rounding to whole percent may hide.</summary>
    private const double Rounding = 0.005;

    internal ReproducedClaim(string subject, double claimed, double fromPrinted, double recomputed)
    {
        Subject = subject;
        Claimed = claimed;
        FromPrinted = fromPrinted;
        Recomputed = recomputed;
    }

    /// <summary>What the figure is.</summary>
    public string Subject { get; }

    /// <summary>As the thesis states it.</summary>
    public double Claimed { get; }

    /// <summary>As the thesis's own printed rows give it.</summary>
    public double FromPrinted { get; }

    /// <summary>As the proven optima give it.</summary>
    public double Recomputed { get; }

    /// <summary>Whether the recomputed figure rounds to the claim, which is stated in whole percent.</summary>
    public bool Holds => Math.Abs(Recomputed - Claimed) <= Rounding;
}
