namespace Lotwise.Workspaces.Exchange;

/// <summary>What orders are grouped by.</summary>
public enum OrderGrouping
{
    None,
    Line,
    Buyer,

    /// <summary>From Monday to Sunday.</summary>
    Week,
}
