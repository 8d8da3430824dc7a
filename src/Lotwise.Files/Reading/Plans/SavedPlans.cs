using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The plans of a saved result, or of a list of results, and which item each is for.</summary>
public sealed class SavedPlans
{
    private readonly string file;

    /// <summary>The plans in the order of the file, with null for a result that has none.</summary>
    private readonly List<PlanDecisions?> plans = [];

    /// <summary>For each item's name, the rising indices of its plans. Results without a name are under "".</summary>
    private readonly Dictionary<string, List<int>> indicesByItem = [];

    private SavedPlans(string file) => this.file = file;

    /// <summary>The option that names the file.</summary>
    internal static OptionName Option { get; } = new("--plan");

    /// <summary>Reads a JSON file of results.</summary>
    /// <exception cref="UnreadableException">It has no plan, or one that contradicts itself.</exception>
    public static SavedPlans Read(Stream stream, string name, Action<Diagnostic> warn)
    {
        var source = TextSource.Open([], stream, name, null, warn);
        if (!JsonText.IsJson(source))
        {
            throw new UnreadableException(SavedPlanDiagnostics.NotJson(name));
        }

        var saved = new SavedPlans(name);
        bool isList = JsonText.ForEach(source, saved.Add);
        if (saved.plans is [] or [null])
        {
            throw new UnreadableException(SavedPlanDiagnostics.NoPlanInFile(name, isList));
        }

        if (saved.indicesByItem.Values.Any(indices => indices.Count > 1))
        {
            warn(SavedPlanDiagnostics.MatchedByPlace(name));
        }

        return saved;
    }

    /// <summary>
    /// The plan for an item, or null and the reason. A single plan serves every item. In a list, an item gets the plan
    /// with its name. If several have that name, it gets the one in the same place.
    /// </summary>
    /// <param name="item">The item's name, if it has one.</param>
    /// <param name="place">The item's place in its input, from 0.</param>
    /// <param name="problem">Why there is no plan, or null.</param>
    public PlanDecisions? For(string? item, long place, out Diagnostic? problem)
    {
        problem = null;
        if (plans.Count == 1)
        {
            return plans[0];
        }

        if (!indicesByItem.TryGetValue(item ?? "", out var indices))
        {
            problem = SavedPlanDiagnostics.NoPlanForItem(file, item);
            return null;
        }

        if (Choose(indices, place) is not { } index)
        {
            problem = SavedPlanDiagnostics.SeveralPlansForItem(file, item);
            return null;
        }

        if (plans[index] is null)
        {
            problem = SavedPlanDiagnostics.NoPlanForItem(file, item);
        }

        return plans[index];
    }

    /// <summary>The plan of the one result that has an item's name, or null if there is no such result.</summary>
    public PlanDecisions? Named(string? item) =>
        indicesByItem.GetValueOrDefault(item ?? "") is [int only] ? plans[only] : null;

    private int? Choose(List<int> indices, long place)
    {
        if (indices.Count == 1)
        {
            return indices[0];
        }

        bool hasSamePlace = place < plans.Count && indices.BinarySearch((int)place) >= 0;
        return hasSamePlace ? (int)place : null;
    }

    private void Add(JsonElement json)
    {
        int index = plans.Count;
        var result = new SavedObject(json, index == 0 ? file : $"{file}, result {index + 1}");
        plans.Add(SavedPlan.Read(result));

        string item = result.Text("item") ?? "";
        indicesByItem.TryAdd(item, []);
        indicesByItem[item].Add(index);
    }
}
