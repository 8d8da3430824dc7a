namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds how long the finished units of one kind wait, where every run is followed by a setup.</summary>
/// <remarks>
/// <para>
/// Amounts are measured by the time that they cover demand. The finished stock is then the <i>level</i>: the time that
/// a unit made now will wait, first in, first out. Making the amount x raises the level by γ·x, where γ = 1 − D/rate.
/// The level never falls below the <i>cover</i> κ: the time that a batch takes or the time that it lasts, whichever is
/// shorter. A run also ends at a level that lasts through the next setup and the next batch, which is L above κ.
/// </para>
/// <para><b>Claim.</b> Beyond κ·x, the waits in a run of the amount x, with batches of the amount b, add up to</para>
/// <code>
/// at least  |γ|·x²/2 + max(0, L)·x      if γ ≤ 0
/// at least  H·x − H²/(2γ)               if γ > 0, for any height H ≥ 0: the tangent
/// at least  L·(x + b)/2 − γ·b·x/2       if γ > 0: the chord
/// </code>
/// <para>
/// <b>Argument.</b> A slow run is lowest at its end. A fast run holds the triangle γ·x²/2, which lies above its
/// tangents. If γ·x is below L, it must start higher and holds L·x − γ·x²/2. That exceeds the chord by
/// (x − b)·(L − γ·x)/2, and the triangle of a longer run exceeds it by (x + b)·(γ·x − L)/2.
/// </para>
/// <para>
/// The last run may be followed by one of its own kind. If it is slow, it ends higher than that one does. If it is
/// fast and the idle time is below L, it may fall short of the chord, by (L + γ·b)²/(8γ) at most.
/// </para>
/// <para>
/// If the line stops for the time z between two such fast runs, they both pass only through a band of levels that is z
/// wide. That band holds least at the bottom. So together they hold (H − z)²/(2γ) more than their two tangents, if H
/// exceeds z. The other runs keep their <see cref="ShortRunCost"/>.
/// </para>
/// <para>
/// <b>In the literature.</b> The chord and the tangents make up the convex envelope of a run's stock. The band is a
/// level-crossing argument.
/// </para>
/// </remarks>
internal readonly struct KindStock
{
    private readonly double amount;
    private readonly double cover;
    private readonly double endHeight;
    private readonly int mostRuns;

    /// <summary>z, or infinity if the runs are never so close.</summary>
    private readonly double stop;

    /// <summary>The bound from the height L at which the runs end, or 0 if it is of no use.</summary>
    private readonly double chords;

    /// <summary>Takes each time at the low end of its window. No wait per time falls as one of them grows.</summary>
    public KindStock(Chain chain, in SetupRuns runs, in SetupCell cell, BatchKind kind)
    {
        var process = chain[kind];
        var other = chain[kind.Other()];
        double share = process.Output / chain.Demand;
        double interval = cell.Interval(kind).Shortest;
        Gain = process.Surplus / process.Output;
        amount = share * cell.Cycle.Shortest;
        cover = Math.Min(process.Time, share) * interval;
        endHeight = other.SetupTime + (other.Time * cell.Interval(kind.Other()).Shortest) - cover;
        mostRuns = runs.Most(kind);
        stop = Gain > 0 ? runs.LongestStop(kind, cell) : double.PositiveInfinity;
        AverageHeight = Gain * amount / mostRuns;
        if (stop < AverageHeight)
        {
            AverageHeight = ((Gain * amount) - stop) / (mostRuns - 1);
        }

        if (Gain > 0 && endHeight > AverageHeight)
        {
            double batch = share * interval;
            double bound = Math.Max(Chords(runs, cell, kind, batch), WithOneLongRun(runs, cell, batch));
            chords = bound > Tangents(AverageHeight) ? bound : 0;
        }
    }

    /// <summary>γ: how far the level rises for each amount that is made.</summary>
    public double Gain { get; }

    public RunPeaks Peaks => new(cover + AverageHeight, UsesTangents ? mostRuns / Gain : 0, CountedLevel(0));

    private bool UsesTangents => Gain > 0 && chords == 0;

    /// <summary>How far above the cover the runs end if they hold least.</summary>
    private double AverageHeight { get; }

    /// <summary>The bound on the sum of all waits, with a tangent that touches no higher than some level.</summary>
    public double Waits(double highestLevel)
    {
        double forCover = cover * amount;
        if (Gain <= 0)
        {
            return forCover + (amount * (Math.Max(0, endHeight) - (AverageHeight / 2)));
        }

        return forCover + (UsesTangents ? Tangents(TangentHeight(highestLevel)) : chords);
    }

    /// <summary>The level above which all waiting comes on top of <see cref="Waits"/>.</summary>
    public double CountedLevel(double highestLevel)
    {
        if (Gain <= 0)
        {
            return 0;
        }

        return cover + (UsesTangents ? TangentHeight(highestLevel) : endHeight);
    }

    /// <summary>How far a level lies above that up to which the end of a run is counted.</summary>
    public double HeightOf(double level, double highestLevel)
    {
        double counted = Gain > 0 ? CountedLevel(highestLevel) : cover + Math.Max(0, endHeight);
        return Math.Max(0, level - counted);
    }

    /// <summary>What a short run adds to the stock over time, on top of <see cref="Waits"/>.</summary>
    public ShortRunCost ShortRun(double highestLevel, double demand)
    {
        if (Gain > 0 && !UsesTangents)
        {
            return default;
        }

        double usual = Gain > 0 ? TangentHeight(highestLevel) / Gain : amount / mostRuns;
        return new ShortRunCost(demand * usual, Math.Abs(Gain) / (2 * demand));
    }

    private double TangentHeight(double highestLevel) => Math.Max(0, Math.Min(AverageHeight, highestLevel - cover));

    private double Tangents(double height)
    {
        double crossedOnce = Math.Max(0, height - stop);
        double squares = (mostRuns * height * height) - (crossedOnce * crossedOnce);
        return (height * amount) - (squares / (2 * Gain));
    }

    /// <summary>The least sum of L·x − γ·x²/2. That is concave, so all runs but one have a single batch.</summary>
    /// <remarks>
    /// Any run that ends at the height L holds that much. A last run that its own kind follows ends no lower than the
    /// first starts, so the two count as one. The runs of an open-ended shape have no longest.
    /// </remarks>
    private double WithOneLongRun(in SetupRuns runs, in SetupCell cell, double batch)
    {
        if (runs.Shape.OrMore)
        {
            return 0;
        }

        // The squares grow faster than the cycle, so per time they take off most in the longest.
        double stretch = cell.Cycle.Longest / cell.Cycle.Shortest;
        int shortRuns = runs.Pairs - 1;
        double longRun = (amount * stretch) - (shortRuns * batch);
        double squares = (longRun * longRun) + (shortRuns * batch * batch);
        return (endHeight * amount) - (Gain * squares / (2 * stretch));
    }

    private double Chords(in SetupRuns runs, in SetupCell cell, BatchKind kind, double batch)
    {
        // This part does not grow with the cycle, so per time it is least in the longest.
        double forRuns = runs.Fewest(kind) * endHeight * batch / 2 * (cell.Cycle.Shortest / cell.Cycle.Longest);
        double forAmount = (endHeight - (Gain * batch)) * amount / 2;
        double widest = endHeight + (Gain * batch);
        bool mayEndLower = runs.MayFollowItself(kind) && runs.IdleTime(cell.Cycle.Shortest) < endHeight;
        double shortfall = mayEndLower ? widest * widest / (8 * Gain) : 0;
        return forAmount < 0 ? 0 : forRuns + forAmount - shortfall;
    }
}
