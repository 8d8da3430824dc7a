using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Web.Views;

/// <summary>All the items of an input, and what they add up to.</summary>
public sealed class Catalogue
{
    internal Catalogue(string file, List<Outcome> outcomes, Tally tally)
    {
        Name = Path.GetFileName(file);
        Items = outcomes.ConvertAll(outcome => new ItemModel(outcome));
        Tally = tally;
    }

    internal string Name { get; }

    internal List<ItemModel> Items { get; }

    internal Tally Tally { get; }

    /// <summary>The unit that all costs have, such as "EUR per year". Null if they cannot be added up.</summary>
    internal string? CostUnit => Tally.Basis is { } basis ? $"{basis.Currency} per {basis.Unit.Word()}".Trim() : null;

    /// <summary>A figure added up over the items that have a plan.</summary>
    internal double Sum(Func<Result, double?> figureOf) =>
        Items.Where(item => item.Result.HasPlan).Sum(item => figureOf(item.Result)) ?? 0;
}
