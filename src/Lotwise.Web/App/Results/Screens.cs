using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Web.App.Form;
using Lotwise.Web.Server;

namespace Lotwise.Web.App.Results;

/// <summary>
/// Works out the screen for a form. A slow search takes several passes, each with a higher work limit, so that a plan
/// shows at once. The page asks for each pass in a request of its own.
/// </summary>
internal static class Screens
{
    public const int FirstPass = 0;

    /// <summary>
    /// A study shares its work limit among many searches, so the first pass would leave each too little.
    /// </summary>
    private const int FirstPassOfStudy = 1;

    private const string HintForBlankForm = "Enter the six figures under Buyer and Vendor, and the plan appears here.";

    /// <summary>The work limit of each pass.</summary>
    private static readonly long[] WorkLimits = [60_000, 3_000_000, new SolveOptions().WorkLimit];

    /// <summary>The pass that a form asks for.</summary>
    public static int PassOf(ScenarioForm form)
    {
        bool isNumber = int.TryParse(form.Parameters[Controls.Pass], out int pass);
        return isNumber && pass > FirstPass && pass < WorkLimits.Length ? pass : FirstPass;
    }

    /// <summary>Only what is wrong with a form, without any search.</summary>
    public static Screen Check(ScenarioForm form) =>
        form.Scenario is null ? WithoutAnswer(form, form.View, form.Faults) : new(form, form.View);

    public static Screen For(ScenarioForm form, AppView view, int pass, RequestWork work)
    {
        if (form.IsBlank)
        {
            return new Screen(form, view) { Problem = HintForBlankForm };
        }

        if (form.Scenario is null)
        {
            return WithoutAnswer(form, view, form.Faults);
        }

        if (view == AppView.Sweep || view == AppView.Compare || view == AppView.Simulate)
        {
            pass = Math.Max(pass, FirstPassOfStudy);
        }

        var options = work.Options with { WorkLimit = WorkLimits[pass] };
        try
        {
            return Solve(form, view, pass, form.ToItem(form.Scenario, options, work.Cancellation));
        }
        catch (UnreadableException error)
        {
            return WithoutAnswer(form, view, FaultsOf(error.Diagnostics));
        }
    }

    /// <summary>
    /// Fixed decisions describe today's plan, which is only compared with the best one. There is one exception: a chain
    /// may have no best plan unless something is fixed. Its views then keep to the fixed decisions. So do those of a
    /// plant's item, since its schedule does.
    /// </summary>
    private static Screen Solve(ScenarioForm form, AppView view, int pass, Item item)
    {
        bool keepsFixedDecisions = form.Plant is not null && item.Scenario.HasFixedDecisions;
        var answer = ViewAnswers.For(form, view, item, keepsFixedDecisions);
        if (!keepsFixedDecisions && NeedsFixedDecisions(answer, item))
        {
            keepsFixedDecisions = true;
            answer = ViewAnswers.For(form, view, item, keepsFixedDecisions);
        }

        var result = answer.Result;
        int? nextPass = pass + 1 < WorkLimits.Length && MayImprove(answer) ? pass + 1 : null;
        if (!result.HasPlan && answer is { Sweep: null, Schedule: null })
        {
            return WithoutAnswer(form, view, FaultsOf(result.Diagnostics), nextPass);
        }

        return new Screen(form, view)
        {
            Answer = answer with { Result = result with { Warnings = [.. form.Warnings, .. result.Warnings] } },
            Errors = ErrorPlacement.ByBox(FaultsOfTodaysPlan(answer), form),
            NextPass = nextPass,
            KeepsFixedDecisions = keepsFixedDecisions,
        };
    }

    private static bool NeedsFixedDecisions(Answer answer, Item item) =>
        answer is { Sweep: null, Result.Status: Status.Invalid }
        && item.Scenario.HasFixedDecisions
        && new SolveJob().Run(item).Result.HasPlan;

    private static Screen WithoutAnswer(
        ScenarioForm form,
        AppView view,
        IReadOnlyList<Fault> faults,
        int? nextPass = null
    )
    {
        string problem = PlannerVocabulary.Instance.Say(faults.Select(fault => fault.Diagnostic));
        return new Screen(form, view)
        {
            Problem = Words.Capital(problem),
            Errors = ErrorPlacement.ByBox(faults, form),
            NextPass = nextPass,
        };
    }

    private static Fault[] FaultsOf(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(diagnostic => new Fault(diagnostic))];

    /// <summary>
    /// Fixed decisions that allow no plan are marked at their boxes, while the best plan is still shown.
    /// </summary>
    private static Fault[] FaultsOfTodaysPlan(Answer answer) =>
        Screen.TodayIn(answer)?.Result is { HasPlan: false } today ? FaultsOf(today.Diagnostics) : [];

    /// <summary>No schedule is proven, so each goes on to the last pass. That is the one that is downloaded.</summary>
    private static bool MayImprove(Answer answer) =>
        answer.Schedule is not null
        || answer.Result.Status == Status.Feasible
        || SearchedResults(answer).Any(result => result?.MayImprove == true);

    /// <summary>All the results of an answer that a higher work limit could change.</summary>
    private static IEnumerable<Result?> SearchedResults(Answer answer)
    {
        yield return answer.Result;
        foreach (var point in answer.Sweep?.Points ?? [])
        {
            yield return point.Result;
        }

        foreach (var influence in answer.Influences ?? [])
        {
            yield return influence.Lower.Best;
            yield return influence.Higher.Best;
        }

        // An option that is given is only priced. But today's plan has blanks, for which there is a search.
        var today = Screen.TodayIn(answer);
        foreach (var option in answer.Comparisons?.SelectMany(comparison => comparison.Options) ?? [])
        {
            if (!option.IsGiven || option == today)
            {
                yield return option.Result;
            }
        }
    }
}
