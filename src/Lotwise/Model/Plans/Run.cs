namespace Lotwise;

/// <summary>
/// Equal batches of one kind for one buyer, back to back. A run that serves several buyers is listed in parts, of which
/// the first has the setup.
/// </summary>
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

    /// <summary>Who gets the batches, if there are several buyers.</summary>
    public string? Buyer { get; internal init; }

    /// <summary>Whether the line is set up before it, rather than going on from the part before.</summary>
    public bool HasSetup { get; internal init; }

    /// <summary>The place of its buyer in the scenario's list, from 0.</summary>
    public int BuyerIndex { get; internal init; }

    /// <summary>When a batch starts, which is when the one before it ends. Batches count from 0.</summary>
    public double StartOf(int batch) => Start + (batch * BatchDuration);
}
