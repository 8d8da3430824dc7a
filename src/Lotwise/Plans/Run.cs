namespace Lotwise;

/// <summary>Equal batches of one kind, back to back, that share one setup.</summary>
public readonly record struct Run
{
    /// <summary>New or remanufactured.</summary>
    public BatchKind Kind { get; internal init; }

    /// <summary>When the first batch starts.</summary>
    public double Start { get; internal init; }

    /// <summary>When the last batch ends.</summary>
    public double End => StartOf(Batches);

    /// <summary>How many batches it has.</summary>
    public int Batches { get; internal init; }

    /// <summary>The units in each batch.</summary>
    public double BatchSize { get; internal init; }

    /// <summary>The time that each batch takes.</summary>
    public double BatchDuration { get; internal init; }

    internal double StartOf(int batch) => Start + (batch * BatchDuration);
}
