using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// What can be wrong with a file of saved plans. Those that take no file are about one result in it, and are worded to
/// follow that result's place.
/// </summary>
internal static class SavedPlanDiagnostics
{
    private static Phrase AsJson => $"with {new OptionName("--format")} json";

    public static Diagnostic NotJson(string file) =>
        new Diagnostic("plans-not-json", $"{file} is not a JSON result.")
            .InFile(file)
            .WithRemedy($"Save one {AsJson}.");

    public static Diagnostic NoPlanInFile(string file, bool isList)
    {
        string results = isList ? "results" : "a result";
        return new Diagnostic("no-plan-in-file", $"{file} holds no plan.")
            .InFile(file)
            .WithRemedy($"Give {results} with the status optimal or feasible.");
    }

    public static Diagnostic MatchedByPlace(string file)
    {
        Phrase problem = $"{file} has plans without a name of their own, which go to the items in the same places.";
        return new Diagnostic("plans-matched-by-place", problem)
            .InFile(file)
            .WithRemedy($"An item column would match them by name.");
    }

    public static Diagnostic NoPlanForItem(string file, string? item) =>
        new Diagnostic("no-plan-for-item", $"{file} has no plan for {Describe(item)}.")
            .InFile(file)
            .WithValue("item", item)
            .WithRemedy($"Solve it without {SavedPlans.Option}.");

    public static Diagnostic SeveralPlansForItem(string file, string? item)
    {
        Phrase problem = $"{file} has several plans for {Describe(item)}, and none in the same place.";
        return new Diagnostic("several-plans-for-item", problem)
            .InFile(file)
            .WithValue("item", item)
            .WithRemedy($"Give each item a name of its own.");
    }

    public static Diagnostic NotAResult() =>
        new Diagnostic("not-a-result", $"this is not a result.").WithRemedy($"Save one {AsJson}.");

    public static Diagnostic UnknownKey(string key)
    {
        const string Keys = "cycle_time, sequence, material_before and cycles_per_material_order";
        Phrase problem = $"{Words.Quote(key)} is no part of a plan, which has {Keys}.";
        return new Diagnostic("unknown-plan-key", problem).WithValue("key", key);
    }

    public static Diagnostic NotAList(string key) =>
        new Diagnostic("plan-value-not-a-list", $"{key} must be a list.").WithValue("key", key);

    public static Diagnostic NotANumber(string key) =>
        new Diagnostic("plan-value-not-a-number", $"{key} is missing, or is not a number from 0 up.")
            .WithValue("key", key)
            .WithRemedy($"Give a result saved {AsJson}.");

    public static Diagnostic NotACount(string key) =>
        new Diagnostic("plan-value-not-a-count", $"{key} must be a whole number up to {Words.Count(SizeLimits.Count)}.")
            .WithValue("key", key)
            .WithValue("limit", SizeLimits.Count);

    public static Diagnostic UnknownTimeUnit() =>
        new("unknown-plan-time-unit", $"{Fields.TimeUnit} must be {Fields.TimeUnit.Accepts}.");

    public static Diagnostic NoRuns() =>
        new Diagnostic("plan-without-runs", $"it has neither a plan nor a sequence of M and R.").WithRemedy(
            $"Save a result {AsJson}."
        );

    public static Diagnostic SequenceDisagrees() =>
        new Diagnostic("plan-sequence-disagrees", $"its sequence and its plan disagree.").WithRemedy(
            $"Correct one, or remove the plan."
        );

    public static Diagnostic BatchCountDisagrees(string key, int batchesInSequence) =>
        new Diagnostic("plan-batch-count-disagrees", $"{key} and the sequence disagree.")
            .WithValue("key", key)
            .WithValue("batches", batchesInSequence)
            .WithRemedy($"Correct or remove it.");

    public static Diagnostic TooManyBuyers() =>
        new Diagnostic("too-many-buyers", $"it has more than {SizeLimits.Buyers} buyers.").WithValue(
            "limit",
            SizeLimits.Buyers
        );

    public static Diagnostic UnknownKind() =>
        new("unknown-batch-kind", $"each batch needs a kind: new or remanufactured.");

    public static Diagnostic BatchesOverlap() =>
        new Diagnostic("batches-overlap", $"its batches overlap or are out of order.").WithRemedy(
            $"Each must start after the one before it ends."
        );

    public static Diagnostic UnequalBatches() =>
        new("unequal-batches", $"its batches of one kind for one buyer differ in size. The model needs them equal.");

    private static string Describe(string? item) =>
        item is null ? "an item without a name" : $"item {Words.Quote(item)}";
}
