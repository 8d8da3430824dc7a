namespace Lotwise.Web.Charts.Timelines;

/// <summary>A stretch of time in which the line works.</summary>
/// <param name="Kind">What the line makes.</param>
/// <param name="Start">Its start, in days.</param>
/// <param name="Length">Its length, in days.</param>
/// <param name="HoverText">What the pointer shows.</param>
internal sealed record RunBar(BatchKind Kind, double Start, double Length, string HoverText);
