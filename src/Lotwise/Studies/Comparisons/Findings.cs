using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>What the findings of all comparisons share.</summary>
internal static class Findings
{
    /// <summary>
    /// Says why the first option without costs has none, in place of a finding. Null if all have costs.
    /// </summary>
    public static Phrase? MissingPlan(params ComparedOption[] needed)
    {
        if (Array.Find(needed, option => !option.HasCosts) is not { } lacking)
        {
            return null;
        }

        return $"There is no plan for '{lacking.Name}'. {lacking.DescriptionPhrase}";
    }

    /// <summary>Some sentences as one text. A null is left out.</summary>
    public static Phrase Sentences(params IEnumerable<Phrase?> sentences) =>
        Phrase.Join(" ", sentences.OfType<Phrase>());

    /// <summary>Makes the comparison. Its finding is followed by any caveat, and by a note on unproven plans.</summary>
    public static Comparison Conclude(
        Topic topic,
        string title,
        ComparedOption[] options,
        Phrase finding,
        Phrase? caveat = null
    ) => new(topic, title, Sentences(finding, caveat, UnprovenPlans(options)), options);

    private static Phrase? UnprovenPlans(ComparedOption[] options)
    {
        var unproven = options.Where(option => option.Result?.Status == Status.Feasible && !option.IsGiven);
        double widestGap = unproven.Max(option => option.Result?.Gap) ?? 0;
        if (widestGap > 0)
        {
            return $"Not all these plans are proven optimal; the widest gap is {Words.Percent(widestGap, 2)}.";
        }

        return null;
    }
}
