namespace Lotwise.Planning;

/// <summary>A search for a plan at one remanufactured rate.</summary>
/// <param name="Rate">The rate.</param>
/// <param name="Steps">The search's work limit.</param>
internal sealed record RateSample(double Rate, long Steps);
