using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>Applies the remedies that a schedule has tried for its problems.</summary>
public static class Remedies
{
    /// <summary>The change that a remedy stands for.</summary>
    /// <param name="snapshot">The workspace.</param>
    /// <param name="lineKey">The line that has the problem.</param>
    /// <param name="fingerprint">That of the schedule in which the planner saw the remedy.</param>
    /// <param name="remedy">The remedy's text, which tells it from the others of that schedule.</param>
    /// <exception cref="WorkspaceException">The line has changed since.</exception>
    public static Change Apply(Snapshot snapshot, string lineKey, string fingerprint, string remedy)
    {
        var line = snapshot.FindLine(lineKey);
        var problems = line is { IsUpToDate: true } && line.Input.Fingerprint == fingerprint ? line.Plan!.Problems : [];
        foreach (var problem in problems)
        {
            if (problem.Remedies.FirstOrDefault(each => each.Words.ToString() == remedy) is { } chosen)
            {
                string label = $"Apply a remedy for {problem.Item ?? line!.Input.Label}";
                return new(label, ChangesOf(chosen, snapshot, line!));
            }
        }

        Phrase words = $"The line has been planned again since you saw this remedy, so it was not applied.";
        throw WorkspaceException.Stale("schedule-changed", words);
    }

    private static IReadOnlyList<RowChange> ChangesOf(PlanRemedy remedy, Snapshot snapshot, PlantLine line)
    {
        var editor = new PlantEditor(snapshot.Data);
        foreach (var value in remedy.Values)
        {
            SetValue(editor, snapshot, value);
        }

        foreach (var move in remedy.Moves)
        {
            Move(editor, PlannedItem.Of(snapshot, move.Item), move);
        }

        Overtime.Add(editor, line.Input, remedy.Overtime);
        if (remedy.FrozenDays is { } days)
        {
            editor.SetSetting(Columns.Freeze, Words.Count(days, "day", "days"));
        }

        return editor.Changes;
    }

    private static void SetValue(PlantEditor editor, Snapshot snapshot, PlanRemedy.NewValue value)
    {
        var item = snapshot.Item(value.Item);
        var field = Columns.FieldOf(value.Field)!;
        string text = value.Value is { } number ? CellText.Of(number) : "";
        foreach (var row in item.RowsOf(field, value.Buyer))
        {
            editor.Set(PlantTable.Items, row.Id, field.Name, text);
        }
    }

    private static void Move(PlantEditor editor, PlannedItem item, PlanRemedy.Move move)
    {
        var row = FirmRows.Ensure(editor, item, item.Plan!.FindEvent(move.EventId)!);
        editor.Set(PlantTable.Firm, row.Id, Columns.Start, move.Start is { } start ? CellText.Of(start) : "");
        editor.Set(PlantTable.Firm, row.Id, Columns.End, move.End is { } end ? CellText.Of(end) : "");
    }
}
