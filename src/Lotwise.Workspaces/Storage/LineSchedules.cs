using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Storage;

/// <summary>Gives each line of a plant the saved schedules that belong to it. Use it within a transaction.</summary>
/// <param name="store">The saved schedules.</param>
/// <param name="earlier">The lines before a change. Their schedules need not be read again.</param>
internal sealed class LineSchedules(PlanStore store, IReadOnlyList<PlantLine> earlier)
{
    private readonly Dictionary<string, PlantLine> earlierByKey = earlier.ToDictionary(line => line.Input.Key);

    /// <summary>The lines as the file has them.</summary>
    public List<PlantLine> Load(PlantLines plant) => [.. plant.Lines.Select(Load)];

    /// <summary>The lines after a change of rows. It notes in the file which schedules hold now.</summary>
    /// <param name="plant">The rows after the change.</param>
    /// <param name="change">The change, or null for an undo or a redo.</param>
    public List<PlantLine> Follow(PlantLines plant, Change? change)
    {
        var day = plant.Calendar.Options.Start;
        foreach (string gone in earlierByKey.Keys.Except(plant.Lines.Select(line => line.Key)))
        {
            store.RemoveFromDay(gone, day);
        }

        return [.. plant.Lines.Select(line => Follow(line, change))];
    }

    /// <summary>A line with a further schedule, which is saved unless it is only a first one.</summary>
    public PlantLine With(PlantLine line, LinePlan plan)
    {
        if (plan.State == PlanState.First)
        {
            return line with { Unsaved = plan };
        }

        var withPlan = line with { Saved = store.Add(plan), Unsaved = null };
        return withPlan with { SavedBaseline = Find(store.Baseline(plan.Line, plan.Start), withPlan) };
    }

    private PlantLine Follow(LineInput input, Change? change)
    {
        var before = earlierByKey.GetValueOrDefault(input.Key);
        bool isUntouched = ReferenceEquals(before?.Input, input);
        var line = isUntouched ? before! : Load(input);
        if (PlanFrom(change, input, before) is { } plan)
        {
            return With(line, plan);
        }

        if (!isUntouched && line.Saved?.Fingerprint == input.Fingerprint)
        {
            store.MarkAsLast(input.Key, input.Calendar.Options.Start, line.Saved.Id);
        }

        return line;
    }

    /// <summary>The schedule that a change brings for a line, if any.</summary>
    private static LinePlan? PlanFrom(Change? change, LineInput input, PlantLine? before)
    {
        if (change?.PreviousEvents is { } events && input.Items.Exists(item => events.ContainsKey(item.Name)))
        {
            return LinePlanner.Imported(input, events);
        }

        bool hasOtherRows = before?.Input.Fingerprint != input.Fingerprint;
        if (change is { KeepsSchedule: true } && before is { IsUpToDate: true } && hasOtherRows)
        {
            return before.Plan! with { Fingerprint = input.Fingerprint, Before = null };
        }

        var given = change?.Plans.FirstOrDefault(plan => plan.Line == input.Key);
        return given?.Fingerprint == input.Fingerprint ? given : null;
    }

    /// <summary>A schedule that was made from just these rows comes back, as it does after an undo.</summary>
    private PlantLine Load(LineInput input)
    {
        var before = earlierByKey.GetValueOrDefault(input.Key);
        var day = input.Calendar.Options.Start;
        var saved = Find(store.Last(input.Key, day), before);
        if (saved?.Fingerprint != input.Fingerprint)
        {
            saved = Find(store.MadeFrom(input.Key, input.Fingerprint), before) ?? saved;
        }

        var line = new PlantLine(input) { Saved = saved };
        return line with
        {
            SavedBaseline = Find(store.Baseline(input.Key, day), before, line),
            Unsaved = line.IsUpToDate ? null : before?.Unsaved,
        };
    }

    private StoredPlan? Find(long? id, params PlantLine?[] holders)
    {
        if (id is null)
        {
            return null;
        }

        var held = holders.SelectMany(line => new[] { line?.Saved, line?.SavedBaseline });
        return held.FirstOrDefault(plan => plan?.Id == id) ?? store.Load(id.Value);
    }
}
