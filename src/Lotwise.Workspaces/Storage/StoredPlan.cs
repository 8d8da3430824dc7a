using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Storage;

/// <summary>A line's schedule that has been saved. Its content is only unpacked once it is needed.</summary>
internal sealed record StoredPlan(long Id, string Fingerprint, PlanState State, Lazy<LinePlan> Content);
