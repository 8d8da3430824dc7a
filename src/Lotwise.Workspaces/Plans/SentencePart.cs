namespace Lotwise.Workspaces.Plans;

/// <summary>A stretch of a <see cref="Sentence"/>.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">How a file or a terminal shows it.</param>
public sealed record SentencePart(PartKind Kind, string Text)
{
    /// <summary>The value of a number.</summary>
    public double? Number { get; init; }
}
