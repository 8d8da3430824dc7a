using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.App.Form;

namespace Lotwise.Web.App.Results;

/// <summary>What the app shows for a form: the answer for one view, or why there is none.</summary>
public sealed class Screen
{
    internal Screen(ScenarioForm form, AppView view)
    {
        Form = form;
        View = view;
    }

    internal ScenarioForm Form { get; }

    internal AppView View { get; }

    /// <summary>Null if there is a <see cref="Problem"/>.</summary>
    internal Answer? Answer { get; init; }

    /// <summary>Why there is no answer, in a planner's words.</summary>
    internal string? Problem { get; init; }

    /// <summary>What to say under each box that is at fault, by the name of that box.</summary>
    internal Dictionary<string, string> Errors { get; init; } = [];

    /// <summary>The pass that may prove what this one could not, or null.</summary>
    internal int? NextPass { get; init; }

    /// <summary>
    /// Whether the answer keeps to today's plan, which it does only if there is no best plan otherwise.
    /// </summary>
    internal bool KeepsFixedDecisions { get; init; }

    /// <summary>The plan that the fixed decisions describe, if it was compared with the best one.</summary>
    internal ComparedOption? Today => TodayIn(Answer);

    /// <summary>The best plan is that comparison's first option, and today's is its second.</summary>
    internal static ComparedOption? TodayIn(Answer? answer) =>
        answer?.Comparisons?.FirstOrDefault(comparison => comparison.Topic == Topic.Current)?.Options[1];

    /// <summary>The form's scenario as the answer was planned for it.</summary>
    internal Scenario Planned(Scenario scenario) => KeepsFixedDecisions ? scenario : scenario.WithoutFixedDecisions();

    /// <summary>The plan in one line, for a narrow screen and for a screen reader. Null without one plan.</summary>
    internal string? Headline()
    {
        if (Answer is not { Sweep: null, Result: { HasPlan: true } result } || Form.Scenario is not { } scenario)
        {
            return null;
        }

        string cost = Words.Rate(result.TotalCost, scenario.Currency, scenario.TimeUnit);
        string sequence = PlannerVocabulary.Instance.NameOf(result.Plan.ShortSequence);
        string gap = $"gap {Words.Percent(result.Gap, 2)}";
        string proof = result.Status == Status.Optimal ? ProofCoverage.Verdict(Planned(scenario), result) : gap;
        string headline = $"{cost}, {sequence}, {proof}";
        if (Today is { Costs: not null } today)
        {
            headline += $"; today's plan {Words.Money(today.TotalCost)}";
        }

        return headline;
    }
}
