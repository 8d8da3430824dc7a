using Lotwise.Model;

namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// Shares out the work among the patterns of plans with pauses, so that neither a higher number of runs nor a higher
/// work limit ever gives a dearer plan.
/// </summary>
/// <remarks>
/// <para>
/// The search goes over the patterns in <i>rounds</i>, each time from few runs to many. The first round gives every
/// pattern only a few steps, which finds good plans and closes the easy patterns. The last round is for the proof of
/// the others, and starts with the whole work limit. In both, each number of runs has a further share of its own, and
/// gets what fewer runs left over. With k runs, that makes 1 + k/12 times the work limit in all.
/// </para>
/// <para>
/// <b>Claim.</b> Any plan that the search finds is matched or beaten if it is allowed more runs or more work.
/// </para>
/// <para>
/// <b>Argument.</b> The order of the patterns, and that of the plans of a pattern, depend neither on these two limits
/// nor on the best plan so far. A cheaper best plan only takes steps out of that order. So if a pattern starts with a
/// plan that is no dearer and with no fewer steps, it gets at least as far, and leaves at least as many steps to the
/// next one. By induction that holds for every pattern of every round, since more runs only add patterns at the end of
/// a round, with steps of their own.
/// </para>
/// </remarks>
internal sealed class PauseSearch(SearchState search)
{
    private const int FewestRuns = 2;

    /// <summary>In each round, every run that a pattern may have adds the work limit divided by this.</summary>
    private const int PerRunDivisor = 24;

    /// <summary>The steps for one pattern in the first round. Its likeliest counts and lengths come first.</summary>
    private const long FirstLookSteps = 20_000;

    private readonly PatternSearch patternSearch = new(search, mayPause: true);

    /// <summary>The patterns that no round has finished, in the order in which they are searched.</summary>
    private List<Pattern> unfinished = [];

    public void Run()
    {
        unfinished = PatternsInOrder();
        if (!search.HasPlan && search.FirstPlanSteps > search.WorkLimit)
        {
            // A work limit of that many steps has this round too, and so finds a plan that is no dearer.
            RunRound(Round.Proof(search.FirstPlanSteps) with { EndsAtFirstPlan = true });
        }

        RunRound(Round.FirstLook(search.WorkLimit));
        RunRound(Round.Proof(search.WorkLimit) with { IsLast = true });
        search.EndAllotments(ranOut: unfinished.Count > 0);
    }

    private static long SaturatedSum(long first, long second) => first + Math.Min(second, long.MaxValue - first);

    /// <summary>The patterns with the fewest runs first, and among those the one with the lowest bound.</summary>
    private List<Pattern> PatternsInOrder()
    {
        var choices = search.Choices;
        int mostRuns = choices.FirstOfTwoRuns is null ? search.Chain.MostRuns : FewestRuns;
        bool startIsFixed = choices.Sequence is not null || choices.MaterialBefore is not null;
        List<RankedPattern> ranked = [];
        foreach (var pattern in Pattern.UpTo(search.Chain, mostRuns, everyRotation: startIsFixed))
        {
            ranked.Add(new RankedPattern(pattern, patternSearch.Bound(pattern), Place: ranked.Count));
        }

        ranked.Sort(RankedPattern.Compare);
        return ranked.ConvertAll(entry => entry.Pattern);
    }

    private void RunRound(Round round)
    {
        List<Pattern> stillUnfinished = [];
        long stepsLeft = round.StartingSteps;
        int runs = 0;
        foreach (var pattern in unfinished)
        {
            for (; runs < pattern.Kinds.Length; runs++)
            {
                stepsLeft = SaturatedSum(stepsLeft, round.StepsPerRun);
            }

            long allotted = Math.Min(stepsLeft, round.StepsPerPattern);
            long stepsBefore = search.Steps;
            if (!TryFinish(pattern, allotted, round))
            {
                stillUnfinished.Add(pattern);
            }

            // The few steps that it takes to stop are not charged, since they depend on where the search stood.
            stepsLeft -= Math.Min(allotted, search.Steps - stepsBefore);
        }

        unfinished = stillUnfinished;
    }

    /// <summary>Searches a pattern for some steps, and records its family unless a later round comes back.</summary>
    /// <returns>Whether the steps were enough.</returns>
    private bool TryFinish(Pattern pattern, long steps, Round round)
    {
        search.Allot(round.EndsAtFirstPlan ? 0 : steps, firstPlanSteps: steps);
        patternSearch.Run(pattern, search.Choices.Counts);
        bool isFinished = !search.IsExhausted || !search.FamilyIsOpen;
        if (!isFinished && !round.IsLast)
        {
            search.ForgetFamily();
            return false;
        }

        string name = search.RecordsFamilies ? $"{pattern}, with pauses" : "";
        var closedBy = search.CountsExamined == 0 ? Bounds.Pattern : Bounds.Pattern | Bounds.Timing;
        search.EndFamily(name, closedBy);
        return isFinished;
    }

    /// <summary>A pattern with its bound, and its place in the list of all patterns, which settles a tie.</summary>
    private sealed record RankedPattern(Pattern Pattern, double Bound, int Place)
    {
        public static int Compare(RankedPattern first, RankedPattern second)
        {
            int byRuns = first.Pattern.Kinds.Length - second.Pattern.Kinds.Length;
            if (byRuns != 0)
            {
                return byRuns;
            }

            int byBound = first.Bound.CompareTo(second.Bound);
            return byBound != 0 ? byBound : first.Place - second.Place;
        }
    }

    /// <summary>One pass over the unfinished patterns.</summary>
    /// <param name="StartingSteps">The steps that all patterns share, first come, first served.</param>
    /// <param name="StepsPerRun">The patterns of up to k runs may take k times this on top.</param>
    /// <param name="StepsPerPattern">The most steps for one pattern.</param>
    private readonly record struct Round(long StartingSteps, long StepsPerRun, long StepsPerPattern)
    {
        /// <summary>Whether the round stops as soon as there is a plan.</summary>
        public bool EndsAtFirstPlan { get; init; }

        /// <summary>Whether what it does not finish stays open.</summary>
        public bool IsLast { get; init; }

        public static Round FirstLook(long workLimit) => new(0, workLimit / PerRunDivisor, FirstLookSteps);

        public static Round Proof(long workLimit) => new(workLimit, workLimit / PerRunDivisor, long.MaxValue);
    }
}
