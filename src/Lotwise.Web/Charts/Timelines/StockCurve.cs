namespace Lotwise.Web.Charts.Timelines;

/// <summary>A stock over time, as the corners of its curve.</summary>
/// <param name="Place">Where the stock lies, as its heading has it.</param>
/// <param name="Times">
/// Each corner's time: a <see cref="double"/> of days, or a <see cref="long"/> of milliseconds. A date cannot be a
/// double, since a chart keeps only eight digits of those.
/// </param>
/// <param name="Levels">Each corner's level, in units.</param>
internal sealed record StockCurve(string Place, IReadOnlyList<object> Times, IReadOnlyList<double> Levels)
{
    /// <summary>Words that follow "units" in its heading, with the comma before them.</summary>
    public string Remark { get; init; } = "";
}
