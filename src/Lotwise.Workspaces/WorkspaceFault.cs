namespace Lotwise.Workspaces;

/// <summary>Why a workspace did not do what it was asked to.</summary>
public enum WorkspaceFault
{
    /// <summary>There is no such workspace, item or event.</summary>
    NotFound,

    /// <summary>What was asked for makes no sense for the plant.</summary>
    Refused,

    /// <summary>It was asked for by someone who had not seen a newer change.</summary>
    Stale,

    /// <summary>The file is damaged, or of a newer format. It has been left as it is.</summary>
    Unusable,

    /// <summary>The file could not be written. It holds all that it did before.</summary>
    NotSaved,
}
