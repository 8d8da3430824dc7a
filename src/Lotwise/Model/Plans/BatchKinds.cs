namespace Lotwise;

/// <summary>What follows from a batch's kind.</summary>
internal static class BatchKinds
{
    public static BatchKind Other(this BatchKind kind) =>
        kind == BatchKind.New ? BatchKind.Remanufactured : BatchKind.New;

    /// <summary>Its letter in a sequence.</summary>
    public static char Letter(this BatchKind kind) => kind == BatchKind.New ? 'M' : 'R';

    /// <summary>The batches of this kind in a sequence of M and R.</summary>
    public static int CountIn(this BatchKind kind, string sequence) => sequence.AsSpan().Count(kind.Letter());
}
