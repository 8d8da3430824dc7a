namespace Lotwise.Workspaces.Plans;

/// <summary>What a <see cref="SentencePart"/> is.</summary>
public enum PartKind
{
    Words,

    /// <summary>The name of a field.</summary>
    Field,

    /// <summary>A date, perhaps with a time, in the order of ISO 8601.</summary>
    Date,

    Number,
}
