using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The plans of a saved result, or of a list of results, and which item each is for.</summary>
public sealed class SavedPlans
{
    private readonly List<PlanDecisions?> plans = [];
    private readonly Dictionary<string, List<int>> byItem = [];
    private readonly string file;

    public SavedPlans(Stream stream, string name, Action<Diagnostic> warn)
    {
        file = name;
        var source = TextSource.Open([], stream, name, null, warn);
        if (!JsonText.IsJson(source))
        {
            throw new UnreadableException($"{name} is not a JSON result. Save one with --format json.");
        }

        bool isList = JsonText.ForEach(source, result =>
        {
            plans.Add(SavedPlan.Read(result, plans.Count == 0 ? name : $"{name}, result {plans.Count + 1}"));
            string item =
                result.TryGetProperty("item", out var value) && value.ValueKind == JsonValueKind.String
                    ? value.GetString() ?? ""
                    : "";
            byItem.TryAdd(item, []);
            byItem[item].Add(plans.Count - 1);
        });
        if (plans is [] or [null])
        {
            throw new UnreadableException(
                $"{name} holds no plan. Give {(isList ? "results" : "a result")} with the status optimal or feasible."
            );
        }

        if (byItem.Values.Any(namesakes => namesakes.Count > 1))
        {
            warn.Say(
                $"{name} has plans without a name of their own, which go to the items in the same places. An item column would match them by name."
            );
        }
    }

    /// <summary>A single plan serves every item. In a list, an item gets the plan with its name or, among namesakes, with its place.</summary>
    public PlanDecisions? For(string? item, long place, out Diagnostic? problem)
    {
        var namesakes = plans.Count == 1 ? [0] : byItem.GetValueOrDefault(item ?? "", []);
        int index =
            namesakes.Count == 1 ? namesakes[0]
            : place < plans.Count && namesakes.BinarySearch((int)place) >= 0 ? (int)place
            : -1;
        problem = PlainText.Of(
            namesakes.Count == 0 || (index >= 0 && plans[index] is null)
                ? $"{file} has no plan for {What()}. Solve it without --plan."
            : index < 0
                ? $"{file} has several plans for {What()}, and none in the same place. Give each item a name of its own."
            : null);
        return problem is null ? plans[index] : null;

        string What() => item is null ? "an item without a name" : $"item {Words.Quote(item)}";
    }
}
