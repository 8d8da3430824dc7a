namespace Lotwise.Web.Charts.Plotly;

/// <summary>How the vertical axis of a panel looks.</summary>
[Flags]
internal enum PanelAxis
{
    /// <summary>It reaches down to 0, however high the values are.</summary>
    FromZero = 1,

    /// <summary>Its numbers are written out, with thousands marked.</summary>
    FullNumbers = 2,

    /// <summary>It is not shown. The panel holds one row of bars at height 0.</summary>
    Hidden = 4,

    /// <summary>It runs from 0 to 100%.</summary>
    Share = 8,

    /// <summary>The axis of a stock.</summary>
    Stock = FromZero | FullNumbers,
}
