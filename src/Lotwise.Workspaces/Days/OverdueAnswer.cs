using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Days;

/// <summary>What a planner says of a firm event that is overdue.</summary>
/// <param name="Row">The id of the event's row.</param>
/// <param name="Outcome">What became of it.</param>
/// <param name="Expected">For one that is late: the day on which it will arrive or, for a run, start.</param>
public sealed record OverdueAnswer(int Row, OverdueOutcome Outcome, DateOnly? Expected = null)
{
    /// <summary>The change that answers for some of the events that are overdue in a workspace.</summary>
    /// <exception cref="WorkspaceException">One of them is no longer overdue.</exception>
    public static Change Apply(Snapshot snapshot, IReadOnlyList<OverdueAnswer> answers)
    {
        var overdue = OpenEvent.Overdue(snapshot).ToDictionary(open => open.Row.Id);
        var editor = new PlantEditor(snapshot.Data);
        foreach (var answer in answers)
        {
            if (!overdue.TryGetValue(answer.Row, out var open))
            {
                throw WorkspaceException.Stale("no-longer-overdue", $"That order has been settled elsewhere.");
            }

            answer.Apply(editor, open, snapshot.Start);
        }

        return new($"Settle {Words.Count(answers.Count, "overdue order", "overdue orders")}", editor.Changes);
    }

    /// <summary>An event that is done is in the stocks by now, so it goes like one that was cancelled.</summary>
    internal void Apply(PlantEditor editor, OpenEvent open, DateOnly today)
    {
        if (Outcome != OverdueOutcome.Late)
        {
            editor.Remove(PlantTable.Firm, Row);
            return;
        }

        if (Expected is not { } day || day < today)
        {
            Phrase problem = $"An order of {Words.Quote(open.Item.Name)} is late, but has no new day.";
            throw WorkspaceException.Refused("late-without-day", problem, $"Choose {CellText.Of(today)} or later.");
        }

        bool isRun = open.Event.Kind == EventKind.Run;
        editor.Set(PlantTable.Firm, Row, Columns.End, isRun ? "" : CellText.Of(day));
        if (isRun)
        {
            editor.Set(PlantTable.Firm, Row, Columns.Start, CellText.Of(day));
        }
    }
}
