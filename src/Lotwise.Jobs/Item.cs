using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Studies;

namespace Lotwise.Jobs;

/// <summary>A row that has been read, with all that a job needs to work on it.</summary>
/// <param name="Scenario">The scenario that the row describes.</param>
/// <param name="SavedPlan">The plan that a saved result has for this item, or null.</param>
/// <param name="Options">How hard to search.</param>
/// <param name="Reader">The reader of the row. It knows which fields were typed as percentages.</param>
/// <param name="Row">The row as it was typed.</param>
/// <param name="Cancellation">Stops the work.</param>
public readonly record struct Item(
    Scenario Scenario,
    PlanDecisions? SavedPlan,
    SolveOptions Options,
    ScenarioReader Reader,
    Row Row,
    CancellationToken Cancellation
)
{
    /// <summary>The result of the cheapest plan if it has been found already, with the same options.</summary>
    internal Result? Solved { get; init; }

    /// <summary>Prices the saved plan if there is one, and otherwise finds the cheapest plan.</summary>
    public Result Solve()
    {
        if (SavedPlan is null)
        {
            return Solved ?? Planner.Solve(Scenario, Options, Cancellation);
        }

        return Planner.PriceDecisions(Scenario, SavedPlan, Options, Cancellation);
    }

    /// <summary>Prepares the item's studies. A field that was typed as a percentage stays one in them.</summary>
    internal ScenarioStudy CreateStudy() =>
        new(Scenario, Options, Cancellation) { PercentageFields = Reader.Shares(Row) };

    /// <summary>Prepares the item's comparisons.</summary>
    internal PlanComparer CreateComparer()
    {
        if (Solved is null)
        {
            return PlanComparer.For(Scenario, Options, Cancellation);
        }

        return PlanComparer.ForSolved(Scenario, Solved, Options, Cancellation);
    }

    /// <summary>The result that the item is invalid.</summary>
    internal Result Invalid(params IReadOnlyList<Diagnostic> problems) =>
        Result.Refused(Scenario.Item, Status.Invalid, problems);
}
