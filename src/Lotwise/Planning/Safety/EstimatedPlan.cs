using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>A plan, and its total cost with an estimate of its safety stock.</summary>
/// <param name="Outline">The plan.</param>
/// <param name="Cost">Its cost per time. It is infinite if the plan does not work with that safety stock.</param>
internal sealed record EstimatedPlan(PlanOutline Outline, double Cost);
