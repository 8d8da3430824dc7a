namespace Lotwise.Web.Charts.Timelines;

/// <summary>A stock over time, as the corners of its curve.</summary>
/// <param name="Place">Where the stock lies, as its heading has it.</param>
/// <param name="Times">Each corner's time: a number of days, or the text of a date.</param>
/// <param name="Levels">Each corner's level, in units.</param>
internal sealed record StockCurve(string Place, IReadOnlyList<object> Times, IReadOnlyList<double> Levels)
{
    /// <summary>Words that follow "units" in its heading, with the comma before them.</summary>
    public string Remark { get; init; } = "";
}
