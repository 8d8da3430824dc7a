using Lotwise.Model;

namespace Lotwise;

/// <summary>One side of a comparison.</summary>
public sealed record ComparedOption
{
    /// <summary>A difference is rounding up to this share of the cost before unit costs.</summary>
    private const double RoundingOfSubtotal = 1e-9;

    /// <summary>Unit costs may be far larger, so this share of the total cost is allowed on top.</summary>
    private const double RoundingOfTotal = 1e-14;

    /// <summary>An option that has been solved or priced.</summary>
    internal ComparedOption(string name, Scenario scenario, Result result)
        : this(name, scenario, result.Costs, Describe(result))
    {
        Result = result;
    }

    /// <summary>An option that is no plan of the model.</summary>
    internal ComparedOption(string name, Scenario scenario, CostBreakdown? costs, Phrase description)
    {
        Name = name;
        Scenario = scenario;
        Costs = costs;
        DescriptionPhrase = description;
    }

    /// <summary>What to call it.</summary>
    public string Name { get; }

    /// <summary>The scenario that it was solved or priced under.</summary>
    public Scenario Scenario { get; }

    /// <summary>
    /// Its plan, or why there is none. Null for the chain without an agreement, which is no plan of the model.
    /// </summary>
    public Result? Result { get; }

    /// <summary>Its cost by component and by party, or null if it has none.</summary>
    public CostBreakdown? Costs { get; }

    /// <summary>The sum of those costs, with unit, disposal and carbon costs; NaN if it has none.</summary>
    public double TotalCost => Costs is null ? double.NaN : Costs.Subtotal + Costs.Charges;

    /// <summary>Its plan in a few words, or why it has none.</summary>
    public string Description => DescriptionPhrase.ToString();

    /// <summary>The <see cref="Description"/> with its fields as terms, for a front end to name.</summary>
    public Phrase DescriptionPhrase { get; }

    /// <summary>
    /// Whether its plan was only priced. Its gap then tells how far it is from the best, and not that a search is
    /// unfinished.
    /// </summary>
    public bool IsGiven { get; internal init; }

    internal bool HasCosts => Costs is not null;

    /// <summary>Its cost before unit costs, which is all that a plan can change; NaN if it has none.</summary>
    internal double Subtotal => Costs?.Subtotal ?? double.NaN;

    /// <summary>How much more it costs than another option. Rounding counts as 0. NaN if either has no costs.</summary>
    internal double ExtraOver(ComparedOption other)
    {
        if (Costs is null || other.Costs is null)
        {
            return double.NaN;
        }

        // The charges are often large and alike. They cancel first, which keeps the digits of the rest.
        double extra = Subtotal - other.Subtotal + (Costs.Charges - other.Costs.Charges);
        double rounding = (RoundingOfSubtotal * other.Subtotal) + (RoundingOfTotal * other.TotalCost);
        return Math.Abs(extra) <= rounding ? 0 : extra;
    }

    private static Phrase Describe(Result result)
    {
        if (!result.HasPlan)
        {
            return Diagnostic.Join(result.Diagnostics);
        }

        return result.Plan.Summary;
    }
}
