using Lotwise.Model;

namespace Lotwise;

/// <summary>What a comparison is about.</summary>
public enum Topic
{
    /// <summary>The plan in use against the best.</summary>
    Current,

    /// <summary>A second scenario against this one.</summary>
    Scenario,

    /// <summary>With the consignment agreement against without it, in the forward chain.</summary>
    Agreement,

    /// <summary>The three material policies.</summary>
    Policies,

    /// <summary>The closed loop against making everything new, with unit costs.</summary>
    Remanufacturing,

    /// <summary>Planning with material against planning without it and paying for it all the same.</summary>
    Stages,

    /// <summary>The best sequence against all new batches first, and all remanufactured ones first.</summary>
    Sequence,

    /// <summary>Idle time anywhere against idle time at the end of the cycle.</summary>
    Pauses,

    /// <summary>For several buyers: a free order of deliveries against blocks.</summary>
    Deliveries,

    /// <summary>The best plan at ever lower caps on emissions, from none to nearly the least that can be met.</summary>
    Emissions,

    /// <summary>The best plan for each pair of batch counts around the best.</summary>
    Counts,
}

/// <summary>Some options side by side, and what they show.</summary>
public sealed record Comparison
{
    internal Comparison(Topic topic, string title, string finding, IReadOnlyList<ComparedOption> options) =>
        (Topic, Title, FindingPhrase, Options) = (topic, title, (Phrase)$"{finding}", options);

    /// <summary>What it is about.</summary>
    public Topic Topic { get; }

    /// <summary>The same in words.</summary>
    public string Title { get; }

    /// <summary>What it shows, in plain words.</summary>
    public string Finding => FindingPhrase.ToString();

    /// <summary>The <see cref="Finding"/>, for a front end to word.</summary>
    public Phrase FindingPhrase { get; }

    /// <summary>The options. The first is the one that the others are measured against.</summary>
    public IReadOnlyList<ComparedOption> Options { get; }

    /// <summary>For an agreement that saves money: the least payment per time, from vendor to buyer, that leaves neither worse off. Negative if the buyer pays.</summary>
    public double? LeastPayment { get; internal init; }

    /// <summary>The highest such payment.</summary>
    public double? MostPayment { get; internal init; }

    /// <summary>For a closed loop: the <see cref="Scenario.RemanufacturedUnitCost"/> at which it costs as much as the forward chain.</summary>
    public double? BreakEvenUnitCost { get; internal init; }
}

/// <summary>One side of a comparison.</summary>
public sealed record ComparedOption
{
    internal ComparedOption(string name, Scenario scenario, Result? result) =>
        (Name, Scenario, Result, Costs, Description) = (
            name,
            scenario,
            result,
            result?.Costs,
            result?.Plan?.Summary.ToString() ?? result?.Message ?? ""
        );

    /// <summary>What to call it.</summary>
    public string Name { get; }

    /// <summary>The scenario that it was solved or priced under.</summary>
    public Scenario Scenario { get; }

    /// <summary>Its plan, or why there is none. Null for the chain without an agreement, which is no plan of the model.</summary>
    public Result? Result { get; }

    /// <summary>Its cost by component and by party, or null if it has none.</summary>
    public CostBreakdown? Costs { get; internal init; }

    /// <summary>The sum of those costs, with unit, disposal and carbon costs; NaN if it has none.</summary>
    public double TotalCost => Costs is null ? double.NaN : Costs.Subtotal + Costs.Charges;

    /// <summary>Its plan in a few words, or why it has none.</summary>
    public string Description { get; internal init; }

    /// <summary>The <see cref="Description"/>, for a front end to word.</summary>
    public Phrase DescriptionPhrase => $"{Description}";

    /// <summary>Whether its plan was only priced, so that its gap is no doubt about a search.</summary>
    public bool IsGiven { get; internal init; }
}
