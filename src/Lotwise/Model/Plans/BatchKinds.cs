namespace Lotwise;

/// <summary>What follows from a batch's kind.</summary>
internal static class BatchKinds
{
    public static BatchKind Other(this BatchKind kind) =>
        kind == BatchKind.New ? BatchKind.Remanufactured : BatchKind.New;

    /// <summary>Its letter in a sequence.</summary>
    public static char Letter(this BatchKind kind) => kind == BatchKind.New ? 'M' : 'R';
}
