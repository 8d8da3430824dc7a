namespace Lotwise.Web.Charts.Plotly;

/// <summary>The values of a trace's <c>meta</c> property that <c>charts.js</c> acts on.</summary>
internal static class TraceMarks
{
    /// <summary>Its bars get an outline in the page's colour, which sets them apart like tiles.</summary>
    public const string Outlined = "tiles";

    /// <summary>It is left out of a narrow chart.</summary>
    public const string OnlyWhenWide = "wide";

    /// <summary>It is left out once a line's charts are zoomed in to a few weeks.</summary>
    public const string OnlyOverview = "overview";

    /// <summary>It is left out until then.</summary>
    public const string OnlyCloseUp = "close-up";
}
