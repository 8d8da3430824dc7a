namespace Lotwise.Model;

/// <summary>The names of the <see cref="Bounds"/>, and why each rules plans out.</summary>
internal static class BoundWords
{
    private static readonly BoundMeaning[] Meanings =
    [
        new(Bounds.Count, "beyond the counts examined, even fractional counts of batches and orders cost more."),
        new(
            Bounds.Stock,
            "within those counts, each start of a sequence leaves too much stock to be completed more cheaply."
        ),
        new(Bounds.Shape, "with this many runs, setups and unavoidable stock cost more at any counts."),
        new(Bounds.Pattern, "with these runs, setups and the stock of runs that come just in time cost more."),
        new(Bounds.Timing, "with these lengths of runs, even the latest times that avoid a shortage cost more."),
        new(
            Bounds.Cycle,
            "at any cycle time, each buyer's best number of batches costs more, with a price on the line's time."
        ),
        new(
            Bounds.Rate,
            "in each interval of remanufactured rates, the best plan at its middle costs more, "
                + "less all that the rate can change."
        ),
        new(Bounds.Tail, "from this many runs on, even endless interleaving cannot repay the setups and shipments."),
    ];

    /// <summary>Some bounds in words, such as "count and stock bounds".</summary>
    public static string Describe(Bounds bounds)
    {
        var names = Enum.GetValues<Bounds>().Where(bound => (bounds & bound) != 0).Select(NameOf).ToList();
        string noun = names.Count == 1 ? "bound" : "bounds";
        return $"{Words.List(names, "and")} {noun}";
    }

    /// <summary>The meaning of each bound that closed any of some families, by its name.</summary>
    public static OrderedDictionary<string, string> MeaningsIn(IReadOnlyList<PlanFamily> families)
    {
        OrderedDictionary<string, string> used = [];
        foreach (var meaning in Meanings)
        {
            if (families.Any(family => family.ClosingBounds.HasFlag(meaning.Bound)))
            {
                used.Add(NameOf(meaning.Bound), meaning.Text);
            }
        }

        return used;
    }

    private static string NameOf(Bounds bound) => bound.ToString().ToLowerInvariant();

    /// <summary>Why a bound rules plans out, worded to follow its name.</summary>
    private sealed record BoundMeaning(Bounds Bound, string Text);
}
