using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>Moves and resizes runs, which makes them firm.</summary>
public static class Runs
{
    /// <summary>Plans a line with one of its runs moved or resized. Nothing is saved yet.</summary>
    /// <remarks>It searches for a moment, so call it before <see cref="Workspace.Apply"/> and not within.</remarks>
    /// <exception cref="WorkspaceException">The run cannot be changed, or an item would lose its schedule.</exception>
    public static RunTrial Try(Snapshot snapshot, RunMove move, SolveOptions options, CancellationToken cancellation)
    {
        var item = PlannedItem.Of(snapshot, move.Run.Item);
        var run = move.Run.FindIn(item);
        RequireMovable(snapshot, item, run);
        var moved = new RunFit(item, run).To(move);

        var editor = new PlantEditor(snapshot.Data);
        var row = FirmRows.Ensure(editor, item, run);
        editor.Set(PlantTable.Firm, row.Id, FirmRows.CellsOf(item.Input.Name, moved));

        // The full search starts from the same schedule, so both tell their cost against the same figures.
        var previous = item.Line.Previous ?? item.Line.Plan;
        var changedLine = snapshot.LineWith(item.Line.Input.Key, editor.Changes);
        var plan = new LinePlanner(changedLine, previous).PlanFirst(options, cancellation);
        RequireSchedules(item.Line.Plan!, plan);

        var change = new Change(LabelOf(item, run, moved), editor.Changes) { Plans = [plan] };
        return new(item.Line.Input, change);
    }

    /// <summary>The step of a run's quantity: the smallest pack among the item's buyers, or one unit.</summary>
    public static double PackOf(Scenario scenario) => scenario.AllBuyers.Min(buyer => buyer.PackSize ?? 1);

    private static void RequireMovable(Snapshot snapshot, PlannedItem item, PlannedEvent run)
    {
        if (run.Kind != EventKind.Run)
        {
            throw WorkspaceException.Refused("not-a-run", $"Only a run can be moved on its line.", $"Choose a run.");
        }

        if (item.StatusOf(run) == OrderStatus.Done || run.Start < snapshot.StartTime)
        {
            throw WorkspaceException.Refused(
                "run-has-begun",
                $"A run that is under way or done cannot be moved or resized.",
                $"If its figures are wrong, correct them among the open orders."
            );
        }

        item.Line.RequireUpToDate();
    }

    private static void RequireSchedules(LinePlan before, LinePlan trial)
    {
        var refused = trial.Items.Where(item => item.Refusal is not null);
        if (refused.FirstOrDefault(item => before.FindItem(item.Name)?.Refusal is null) is not { } lost)
        {
            return;
        }

        var reason = Phrase.Join("", lost.Refusal!.Parts.Select(PhraseOf));
        Phrase problem = $"The run stays as it was, since {Words.Quote(lost.Name)} would have no schedule. {reason}";
        var diagnostic = new Diagnostic("run-does-not-fit", problem).WithValue("item", lost.Name);
        throw new WorkspaceException(WorkspaceFault.Refused, diagnostic);
    }

    private static Phrase PhraseOf(SentencePart part)
    {
        switch (part.Kind)
        {
            case PartKind.Field:
                return $"{Columns.FieldOf(part.Text)}";
            case PartKind.Number when part.Number is { } number:
                return $"{new NumberTerm(number, part.Text)}";
            case PartKind.Date when CellText.ReadTime(part.Text) is { } time:
                return $"{new DateTerm(time, ShowsTime: time != time.Date)}";
            default:
                return $"{part.Text}";
        }
    }

    private static string LabelOf(PlannedItem item, PlannedEvent run, PlannedEvent moved)
    {
        string verb = (moved.Start != run.Start, moved.Quantity != run.Quantity) switch
        {
            (true, true) => "Move and resize",
            (true, false) => "Move",
            (false, true) => "Resize",
            _ => "Pin",
        };
        return $"{verb} a run of {item.Input.Name}";
    }
}
