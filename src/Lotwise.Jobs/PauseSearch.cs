using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Jobs;

/// <summary>
/// A quick search for a cheaper plan with pauses, which the proof of a plan without them does not cover. It counts
/// steps, so it finds the same on every machine. If it finds nothing, pauses may still save.
/// </summary>
public static class PauseSearch
{
    /// <summary>This takes a few milliseconds, and most searches have their best plan by then.</summary>
    private const long WorkLimit = 30_000;

    /// <summary>More runs have too many patterns for so few steps.</summary>
    private const int MostRuns = 4;

    /// <summary>A result may take several searches, each with the work limit. This ends them all.</summary>
    private const long MostSteps = 200_000;

    /// <summary>A saving below this share of the cost is not worth a change of the line's routine.</summary>
    private const double LeastSaving = 1e-4;

    /// <summary>An answer with its <see cref="Answer.PauseSaving"/>, if there is one.</summary>
    /// <param name="answer">It holds the best plan for the item's scenario.</param>
    /// <param name="item">The item. If it says where the idle time goes, that is taken as settled.</param>
    public static Answer AddTo(Answer answer, Item item)
    {
        var best = answer.Result;

        // Safety stock is sized by simulation, which is neither quick nor exact enough to compare.
        bool isWorthTrying = best.HasPlan && best.Stocks.Safety == 0 && item.Scenario.IdleTime is null;
        if (!isWorthTrying || Search(item) is not { HasPlan: true } paused || !ProofCoverage.Pauses(paused))
        {
            return answer;
        }

        double saving = best.TotalCost - paused.TotalCost;
        if (saving < LeastSaving * best.Cost)
        {
            return answer;
        }

        string amount = Words.Rate(saving, item.Scenario.Currency, item.Scenario.TimeUnit);
        string share = Words.Percent(saving / best.Cost);
        string ofWhat = best.Costs!.Charges > 0 ? " of the cost before unit costs" : "";
        Phrase finding = $"Pauses between runs would save at least {amount} ({share}{ofWhat}).";
        return answer with { PauseSaving = $"{finding} To allow them, set {Settings(item.Scenario)}." };
    }

    /// <summary>
    /// What gives that saving. More runs are only sure to be no dearer at a given remanufactured rate.
    /// </summary>
    private static Phrase Settings(Scenario scenario)
    {
        Phrase idleTime = $"{Fields.IdleTime} to anywhere";
        if (scenario.MostRuns <= MostRuns || scenario.Remanufacture != Remanufacture.Best)
        {
            return idleTime;
        }

        return $"{idleTime} and {Fields.MaxRuns} to {MostRuns}";
    }

    /// <summary>The best plan that is found if the line may pause, or null if there is none to rely on.</summary>
    private static Result? Search(Item item)
    {
        int runs = Math.Min(MostRuns, item.Scenario.MostRuns);
        var withPauses = item.Scenario with { IdleTime = IdleTime.Anywhere, MaxRuns = runs };
        var allowance = new StepAllowance(MostSteps);
        var options = new SolveOptions
        {
            WorkLimit = Math.Min(WorkLimit, item.Options.WorkLimit),
            Threads = 1,
            Allowance = allowance,
        };
        try
        {
            return Planner.Solve(withPauses, options, item.Cancellation);
        }
        catch (OperationCanceledException) when (allowance.IsSpent)
        {
            return null;
        }
        catch (InvalidOperationException)
        {
            // The replay refuted a plan that nobody asked for. That must not cost the item its own, confirmed plan.
            return null;
        }
    }
}
