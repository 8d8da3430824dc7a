namespace Lotwise.Web.Charts.Timelines;

/// <summary>A stretch of time in which the line works.</summary>
/// <param name="Kind">What the line makes.</param>
/// <param name="Start">Its start, as one of the <see cref="StockCurve.Times"/>.</param>
/// <param name="Length">Its length, in the unit of its start.</param>
/// <param name="HoverText">What the pointer shows.</param>
internal sealed record RunBar(BatchKind Kind, object Start, double Length, string HoverText);
