using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs.Comparing;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>Sets an item's best plan beside its alternatives.</summary>
/// <param name="topics">The comparisons to make; null for all that apply.</param>
/// <param name="secondScenario">Gives a second scenario to compare each item with; null for none.</param>
public sealed class CompareJob(IReadOnlyCollection<Topic>? topics = null, ISecondScenario? secondScenario = null)
    : IStudyJob
{
    /// <summary>The answer's result is the best plan with no decision fixed.</summary>
    public Answer Run(Item item)
    {
        IReadOnlyList<Diagnostic> problems = [];
        var second = secondScenario?.Read(item, out problems);
        if (problems.Count > 0)
        {
            return new Answer(item.Invalid(problems));
        }

        var comparer = item.CreateComparer();
        bool hasBestPlan = comparer.Best.HasPlan;
        List<Comparison> comparisons = [];

        Comparison? withSavedPlan = null;
        if (hasBestPlan && item.SavedPlan is not null)
        {
            withSavedPlan = comparer.WithCurrent(item.Solve());
            comparisons.Add(withSavedPlan);
        }

        if (hasBestPlan && second is not null)
        {
            comparisons.Add(comparer.WithScenario(second));
        }

        // A saved plan takes the place of the current plan that the scenario's fixed decisions describe.
        comparisons.AddRange(comparer.Compare(topics).Where(comparison => comparison.Topic != withSavedPlan?.Topic));
        return new Answer(comparer.Best, Comparisons: comparisons);
    }

    /// <inheritdoc/>
    public StudyFormat CreateFormat() => new ComparisonFormat();
}
