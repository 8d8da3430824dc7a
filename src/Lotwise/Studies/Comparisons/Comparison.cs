using Lotwise.Model;

namespace Lotwise;

/// <summary>Some options side by side, and what they show.</summary>
public sealed record Comparison
{
    internal Comparison(Topic topic, string title, Phrase finding, IReadOnlyList<ComparedOption> options)
    {
        Topic = topic;
        Title = title;
        FindingPhrase = finding;
        Options = options;
    }

    /// <summary>What it is about.</summary>
    public Topic Topic { get; }

    /// <summary>The same in words.</summary>
    public string Title { get; }

    /// <summary>What it shows, in plain words.</summary>
    public string Finding => FindingPhrase.ToString();

    /// <summary>The <see cref="Finding"/> with its fields as terms, for a front end to name.</summary>
    public Phrase FindingPhrase { get; }

    /// <summary>The options. The first is the one that the others are measured against.</summary>
    public IReadOnlyList<ComparedOption> Options { get; }

    /// <summary>
    /// For an agreement that saves money: the least payment per time, from vendor to buyer, that leaves neither worse
    /// off. Negative if the buyer pays.
    /// </summary>
    public double? LeastPayment { get; internal init; }

    /// <summary>The highest such payment.</summary>
    public double? MostPayment { get; internal init; }

    /// <summary>
    /// For a closed loop: the <see cref="Scenario.RemanufacturedUnitCost"/> at which it costs as much as the forward
    /// chain.
    /// </summary>
    public double? BreakEvenUnitCost { get; internal init; }
}
