using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Web.Views;

/// <summary>An item as a page lists it: what came of it, and whether someone should look at it.</summary>
public sealed class ItemModel
{
    /// <summary>Limits that cost more than this share of the plan's cost are worth a look.</summary>
    private const double DearLimitsShare = 0.1;

    internal ItemModel(Outcome outcome)
    {
        Outcome = outcome;
        Attention = AttentionFor(outcome.Scenario, outcome.Result);
    }

    internal Outcome Outcome { get; }

    internal Result Result => Outcome.Result;

    /// <summary>The id of its section in a page.</summary>
    internal string Anchor => $"item-{Outcome.Index + 1}";

    /// <summary>The most pressing reason to look at it, or null.</summary>
    internal Phrase? Attention { get; }

    internal bool NeedsAttention => Attention is not null;

    private static Phrase? AttentionFor(Scenario? scenario, Result result)
    {
        if (!result.HasPlan)
        {
            return Diagnostic.Join(result.Diagnostics);
        }

        if (result.Warnings.Count > 0)
        {
            return Diagnostic.Join(result.Warnings);
        }

        if (result.MayImprove)
        {
            return $"Not proven optimal: the gap is {Words.Percent(result.Gap)}.";
        }

        if (result.LimitsCost is { } limitsCost && limitsCost > DearLimitsShare * result.Cost)
        {
            return DearLimits(result, limitsCost);
        }

        if (result.ProofScope is { } scope && scenario is not null && scenario.HasFixedDecisions)
        {
            return $"It is the best only among {scope}.";
        }

        return null;
    }

    private static Phrase DearLimits(Result result, double limitsCost)
    {
        List<Phrase> limits = [];
        foreach (var limit in result.BindingLimits)
        {
            limits.Add($"{Vocabulary.FieldNamed(limit.Field)}");
        }

        string verb = limits.Count == 1 ? "costs" : "cost";
        string share = Words.Percent(limitsCost / result.Cost, 2);
        Phrase subject = $"{Phrase.List(limits, "and")} {verb} {Words.Money(limitsCost)}";
        return $"{subject}, which is {share} of the cost before unit costs.";
    }
}
