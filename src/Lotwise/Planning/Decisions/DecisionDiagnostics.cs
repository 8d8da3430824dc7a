using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>What is said about fixed decisions that contradict each other or the chain.</summary>
internal static class DecisionDiagnostics
{
    /// <summary>A decision asks for values of a count that an earlier one has ruled out.</summary>
    public static Diagnostic Contradiction(CountDecision count, CountRange wanted, DecisionSource wantedBy) =>
        new Diagnostic(
            "decisions-conflict",
            $"{wantedBy.Text} does not go with {count.Source.Text}: "
                + $"the {count.Name} would be both {Describe(wanted)} and {Describe(count.Range)}."
        )
            .About(wantedBy.Field, count.Source.Field)
            .WithValue("count", count.Name)
            .WithValue("least_wanted", wanted.Low)
            .WithValue("least_allowed", count.Range.Low)
            .WithRemedy(ChangeOne());

    public static Diagnostic ArrivalsWithSeveralBuyers(FixedArrivals arrivals) =>
        AboutArrivals(
                "arrivals-with-several-buyers",
                arrivals,
                $"does not fit one run for several buyers, whose equal orders do not line up with batches."
            )
            .WithRemedy($"Use {Fields.FixMaterialOrdersPerCycle}.");

    public static Diagnostic UnevenArrivals(FixedArrivals arrivals) =>
        AboutArrivals(
                "arrivals-uneven",
                arrivals,
                $"does not fit a forward chain, whose orders are equal and start with batch 1."
            )
            .WithRemedy($"Enter evenly spaced numbers from 1, or use {Fields.FixMaterialOrdersPerCycle} instead.");

    public static Diagnostic ArrivalsAgainstSequence(FixedArrivals arrivals, string sequence, Phrase misfit) =>
        AboutArrivals(
                "arrivals-conflict-with-sequence",
                arrivals,
                $"does not fit {Fields.FixSequence} {Words.Quote(sequence)}: {misfit}."
            )
            .About(Fields.FixSequence)
            .WithValue("sequence", sequence)
            .WithRemedy(ChangeOne());

    public static Diagnostic ArrivalsAgainstCounts(FixedArrivals arrivals)
    {
        int leastBatches = arrivals.Before[^1];
        int leastRemanufactured = arrivals.Before[0] - 1;
        Phrase problem =
            $"needs {Words.Count(leastBatches)} batches or more, "
            + $"of which the first {Words.Count(leastRemanufactured)} are remanufactured. "
            + $"{Fields.FixNewBatches} and {Fields.FixRemanufacturedBatches} do not allow that.";
        return AboutArrivals("arrivals-conflict-with-counts", arrivals, problem)
            .About(Fields.FixNewBatches, Fields.FixRemanufacturedBatches)
            .WithValue("least_batches", leastBatches)
            .WithValue("least_remanufactured_batches", leastRemanufactured)
            .WithRemedy(ChangeOne());
    }

    public static Diagnostic SequenceTooLong(int runs) =>
        new Diagnostic(
            "sequence-too-long",
            $"{Fields.FixSequence} has more than {Words.Count(SizeLimits.RunsWithSetupTimes)} runs, "
                + $"which is the limit with setup times."
        )
            .About(Fields.FixSequence)
            .WithValue("runs", runs)
            .WithValue("limit", SizeLimits.RunsWithSetupTimes)
            .WithRemedy($"Enter a shorter cycle.");

    private static Diagnostic AboutArrivals(string code, FixedArrivals arrivals, Phrase problem) =>
        new Diagnostic(code, $"{arrivals.Source.Text} {problem}")
            .About(Fields.FixMaterialBefore)
            .WithValue("material_before", arrivals.Text);

    private static Phrase ChangeOne() => $"Change or clear one of them.";

    private static string Describe(CountRange range)
    {
        string least = Words.Count((long)range.Low);
        return range.IsSingle ? least : $"{least} or more";
    }
}
