using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Ends the work on one item. <see cref="LineScheduler"/> catches it, and goes on with the others.</summary>
internal sealed class RefusedItemException(Diagnostic reason, Status status = Status.Invalid)
    : Exception(reason.Message)
{
    public Result ToResult(Scenario scenario) => Result.Refused(scenario.Item, status, reason);
}
