using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Jobs;

/// <summary>A problem of the schedule, with its line.</summary>
public sealed record LineProblem(LineInput Line, PlanProblem Problem);
