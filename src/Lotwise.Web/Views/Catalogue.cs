using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Web.Views;

/// <summary>An item as a component takes it. Components are public, and outcomes are not.</summary>
public sealed class ItemModel
{
    /// <summary>Limits that cost more than this share are worth a look.</summary>
    private const double DearLimits = 0.1;

    internal ItemModel(Outcome outcome) => Outcome = outcome;

    internal Outcome Outcome { get; }

    internal string Anchor => $"item-{Outcome.Index + 1}";

    /// <summary>Why it needs attention, or null.</summary>
    internal string? Attention =>
        Outcome.Result switch
        {
            { HasPlan: false } result => result.Message,
            { Warning: { } warning } => warning,
            { MayImprove: true } result => $"Not proven optimal: the gap is {Words.Percent(result.Gap)}.",
            { LimitsCost: { } cost } result when cost > DearLimits * result.Cost =>
                $"{Words.List([.. result.BindingLimits.Select(limit => limit.Field)], "and")} cost{(result.BindingLimits.Count == 1 ? "s" : "")} {Words.Money(cost)}, which is {Words.Percent(cost / result.Cost, 2)} of the cost before unit costs.",
            { ProofScope: { } scope } when Outcome.Scenario is { } scenario && scenario.HasFixedDecisions =>
                $"It is the best only among {scope}.",
            _ => null,
        };
}

/// <summary>All the items of an input, and what they add up to.</summary>
public sealed class Catalogue
{
    internal Catalogue(string file, List<Outcome> outcomes, Tally tally) =>
        (Name, Items, Tally) = (Path.GetFileName(file), outcomes.ConvertAll(outcome => new ItemModel(outcome)), tally);

    internal string Name { get; }

    internal List<ItemModel> Items { get; }

    internal Files.Reading.Column[] Columns { get; init; } = [];

    internal Tally Tally { get; }
}
