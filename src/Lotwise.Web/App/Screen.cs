using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Studies;
using Lotwise.Web.Server;

namespace Lotwise.Web.App;

/// <summary>What the app shows for a form. A slow search takes several passes, each with a higher work limit, so that a plan shows at once.</summary>
public sealed class Screen
{
    internal const string UsualValues = "+-50%:2%";

    private static readonly long[] WorkLimits = [60_000, 3_000_000, new SolveOptions().WorkLimit];

    /// <summary>What the names of the two fields of a sweep end in.</summary>
    private static readonly string[] Axes = ["", "2"];

    internal Screen(ScenarioForm form, string view, int pass, RequestWork work)
    {
        // A study shares its limit among many searches.
        (Form, View, pass) = (form, view, view is "sweep" or "compare" or "simulate" ? Math.Max(1, pass) : pass);
        string? problem = form.Problem;
        try
        {
            var answer = form.Scenario is { } scenario
                ? Solve(form.ToItem(scenario, work.Options with { WorkLimit = WorkLimits[pass] }, work.Cancellation))
                : (Answer?)null;
            if (answer is { Result: var result } found)
            {
                Answer =
                    result.HasPlan || found.Sweep is not null
                        ? found with
                        {
                            Result = result with { Warning = Words.Join(form.Warning, result.Warning) },
                        }
                        : null;
                problem = Answer is null ? result.Message : null;
                Result?[] all =
                [
                    result,
                    .. found.Sweep?.Points.Select(point => point.Result) ?? [],
                    .. found.Influences?.SelectMany(each => new[] { each.Lower.Best, each.Higher.Best }) ?? [],
                    .. found
                        .Comparisons?.SelectMany(each => each.Options)
                        .Where(option => !option.IsGiven || option == Today)
                        .Select(option => option.Result)
                        ?? [],
                ];
                NextPass =
                    pass + 1 < WorkLimits.Length
                    && (result.Status == Status.Feasible || Array.Exists(all, each => each?.MayImprove == true))
                        ? pass + 1
                        : null;
            }
        }
        catch (UnreadableException error)
        {
            problem = error.Message;
        }

        Problem =
            form.IsBlank ? "Enter the six figures under Buyer and Vendor, and the plan appears here."
            : problem is null ? null
            : Words.Capital(Wording.ForApp(problem));
        problem = form.IsBlank
            ? ""
            : problem ?? (Today?.Result is { HasPlan: false, Message: { } conflict } ? conflict : "");
        problem = form
            .OfFurtherBuyers.Values.Aggregate(problem, (rest, part) => rest.Replace(part, "", StringComparison.Ordinal))
            .Trim();
        var errors =
            problem.StartsWith("--vary", StringComparison.Ordinal)
            || problem.Contains("varied twice", StringComparison.Ordinal)
                ? new()
                {
                    [
                        problem.Contains("twice", StringComparison.Ordinal) ? "vary2"
                        : problem.Contains($"'{form.Parameters["vary2"]}=", StringComparison.Ordinal) ? "values2"
                        : "values"
                    ] = problem,
                }
                : FieldErrors.Of(Wording.ForApi(problem));
        Errors = errors
            .Concat(form.OfFurtherBuyers)
            .ToDictionary(error => error.Key, error => Words.Capital(Wording.ForApp(error.Value)));
    }

    internal ScenarioForm Form { get; }

    internal string View { get; }

    /// <summary>Null if there is a <see cref="Problem"/>.</summary>
    internal Answer? Answer { get; }

    internal string? Problem { get; }

    internal Dictionary<string, string> Errors { get; }

    /// <summary>The pass that may prove what this one could not, or null.</summary>
    internal int? NextPass { get; }

    /// <summary>Whether the fixed decisions bind after all, since only they give the chain a best plan.</summary>
    internal bool IsBound { get; private set; }

    /// <summary>The plan that the fixed decisions describe, if there are any.</summary>
    internal ComparedOption? Today =>
        Answer?.Comparisons?.FirstOrDefault(each => each.Topic == Topic.Current)?.Options[1];

    internal string? Headline =>
        Answer is { Sweep: null, Result: { HasPlan: true } result } && Form.Scenario is { } scenario
            ? $"{Words.Rate(result.TotalCost, scenario.Currency, scenario.TimeUnit)}, {result.Plan.ShortSequence.Name}, {(result.Status == Status.Optimal ? "proven optimal" : $"gap {Words.Percent(result.Gap, 2)}")}"
                + (Today is { Costs: not null } today ? $"; today's plan {Words.Money(today.TotalCost)}" : "")
            : null;

    /// <summary>The fields of a sweep, as the command line has them.</summary>
    internal IEnumerable<string> Varied =>
        Axes.Where(number => Form.Parameters[$"vary{number}"] is not null)
            .Select(number =>
                $"{Form.Parameters[$"vary{number}"]}={Form.Parameters[$"values{number}"] ?? UsualValues}"
            );

    /// <summary>Where the API gives this view as a file.</summary>
    internal string Download(string route, string format) =>
        $"api/v1/{route}?format={format}"
        + string.Concat(
            (
                route switch
                {
                    "sweep" => Varied.Select(values => (Name: "vary", Value: (string?)values)),
                    "schedule" or "simulate" => Api
                        .ApiRoutes.All.First(each => each.Name == route)
                        .OwnParameters.Select(name => (Name: name, Value: Form.Parameters[name])),
                    _ => [],
                }
            )
                .Concat(
                    Fields
                        .All.Where(each =>
                            route != "compare" && !IsBound && each.IsDecision && Form.Parameters[each.Name] is not null
                        )
                        .Select(each => (Name: "set", Value: (string?)$"{each.Name}="))
                )
                .Where(parameter => parameter.Value is not null)
                .Select(parameter => $"&{parameter.Name}={Uri.EscapeDataString(parameter.Value!)}")
        );

    /// <summary>Fixed decisions describe today's plan. They are compared with the best, and bind no view.</summary>
    private Answer Solve(Item item)
    {
        var answer = Show(item);
        IsBound =
            answer is { Sweep: null, Result.Status: Status.Invalid }
            && item.Scenario.HasFixedDecisions
            && new SolveJob().Run(item).Result.HasPlan;
        return IsBound ? Show(item) : answer;
    }

    private Answer Show(Item item) =>
        View switch
        {
            "compare" => Compared(item, null),
            "sweep" => (
                VariedField.Read(Varied, RequestLimits.Points) is { Length: > 0 } fields
                    ? (IJob)new SweepJob(fields)
                    : new SensitivityJob(ScenarioStudy.UsualChange)
            ).Run(Freed(item)),
            "simulate" => new SimulateJob(Form.Parameters.Simulation()).Run(Freed(item)),
            "schedule" => new ScheduleJob(Form.Parameters.Calendar()).Run(Freed(item)),
            _ => IsBound ? new SolveJob().Run(item) : Compared(item, [Topic.Current]),
        };

    private Item Freed(Item item) => IsBound ? item : item with { Scenario = item.Scenario.WithoutFixedDecisions() };

    private Answer Compared(Item item, Topic[]? topics)
    {
        var comparer = PlanComparer.For(item.Scenario, item.Options, item.Cancellation);
        return new(
            comparer.Best,
            Comparisons:
            [
                .. comparer.Best.HasPlan && Form.Pinned is { } pinned
                    ? [comparer.WithPinned(pinned)]
                    : Array.Empty<Comparison>(),
                .. comparer.Compare(topics),
            ]
        );
    }
}
