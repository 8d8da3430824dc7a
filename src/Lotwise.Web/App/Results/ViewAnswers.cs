using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Studies;
using Lotwise.Web.App.Form;
using Lotwise.Web.Server;

namespace Lotwise.Web.App.Results;

/// <summary>Runs the job behind each of the app's views.</summary>
internal static class ViewAnswers
{
    /// <param name="form">The controls of the view, and the pinned scenario.</param>
    /// <param name="view">The view.</param>
    /// <param name="item">The form's scenario.</param>
    /// <param name="keepsFixedDecisions">Whether its fixed decisions bind, or only describe today's plan.</param>
    /// <exception cref="Files.UnreadableException">A control of the view cannot be read.</exception>
    public static Answer For(ScenarioForm form, AppView view, Item item, bool keepsFixedDecisions)
    {
        if (view == AppView.Compare)
        {
            return Compare(form, item, topics: null);
        }

        if (JobOf(view, form.Parameters) is not { } job)
        {
            return Plan(form, item, keepsFixedDecisions);
        }

        if (keepsFixedDecisions)
        {
            return job.Run(item);
        }

        return job.Run(item with { Scenario = item.Scenario.WithoutFixedDecisions() });
    }

    private static Answer Plan(ScenarioForm form, Item item, bool keepsFixedDecisions)
    {
        if (keepsFixedDecisions)
        {
            return new SolveJob { TriesPauses = true }.Run(item);
        }

        var answer = Compare(form, item, [Topic.Current]);
        return PauseSearch.AddTo(answer, item with { Scenario = item.Scenario.WithoutFixedDecisions() });
    }

    /// <summary>Null for a view that shows the plan itself.</summary>
    private static IJob? JobOf(AppView view, Parameters parameters)
    {
        if (view == AppView.Sweep)
        {
            return SweepOrRanking(parameters);
        }

        if (view == AppView.Simulate)
        {
            return new SimulateJob(parameters.Simulation());
        }

        return view == AppView.Schedule ? new ScheduleJob(parameters.Calendar()) : null;
    }

    /// <summary>Until a field is chosen, all inputs are ranked.</summary>
    private static IJob SweepOrRanking(Parameters parameters)
    {
        var texts = Controls.OfSweep.Select(controls => controls.ReadInWords(parameters)).OfType<string>();
        var varied = VariedField.Read(texts, RequestLimits.Points);
        if (varied.Length == 0)
        {
            return new SensitivityJob(ScenarioStudy.UsualChange);
        }

        return new SweepJob(varied);
    }

    /// <summary>
    /// Compares the best plan with the pinned scenario, and then on some topics or, given null, on all.
    /// </summary>
    private static Answer Compare(ScenarioForm form, Item item, Topic[]? topics)
    {
        var comparer = PlanComparer.For(item.Scenario, item.Options, item.Cancellation);
        List<Comparison> comparisons = [];
        if (comparer.Best.HasPlan && form.ReadPinned() is { } pinned)
        {
            comparisons.Add(comparer.WithPinned(pinned));
        }

        comparisons.AddRange(comparer.Compare(topics));
        return new Answer(comparer.Best, Comparisons: comparisons);
    }
}
