namespace Lotwise.Workspaces.Days;

/// <summary>What became of a firm event whose time has passed.</summary>
public enum OverdueOutcome
{
    /// <summary>It has happened, and the stocks hold it.</summary>
    Done,

    /// <summary>It is still to come.</summary>
    Late,

    Cancelled,
}
