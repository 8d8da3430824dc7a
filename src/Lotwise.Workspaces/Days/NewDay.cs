using Lotwise.Model;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Days;

/// <summary>Moves a workspace on to a later day: its stocks, its firm events and its start, in one change.</summary>
public sealed class NewDay
{
    private readonly Snapshot snapshot;
    private readonly DateOnly day;
    private readonly PreparedImport? import;
    private readonly PlantData imported;
    private readonly PlantLines plant;
    private readonly Lazy<List<OpenEvent>> firmEvents;

    /// <param name="snapshot">The workspace.</param>
    /// <param name="day">The day to move to.</param>
    /// <param name="import">A file with that day's stocks and whatever else is new, or null.</param>
    /// <exception cref="WorkspaceException">The day is not later than the workspace's.</exception>
    public NewDay(Snapshot snapshot, DateOnly day, PreparedImport? import)
    {
        if (day <= snapshot.Start)
        {
            Phrase problem = $"The plan starts on {CellText.Of(snapshot.Start)}, so {CellText.Of(day)} is no new day.";
            throw WorkspaceException.Refused("not-a-later-day", problem, $"Choose a later one.");
        }

        this.snapshot = snapshot;
        this.day = day;
        this.import = import;
        imported = snapshot.Data.With(import?.Changes ?? []);
        plant = PlantLines.Of(imported, snapshot.Revision, snapshot.Plant);
        firmEvents = new(() => OpenEvent.All(plant, snapshot));
    }

    /// <summary>Whether every line has a schedule for its rows that reaches the new day.</summary>
    public bool CanExpectStocks => snapshot.Lines.All(line => line.IsUpToDate && line.Plan!.Until >= day);

    /// <summary>The firm events that were to be over by the new day, and are not marked done.</summary>
    public List<OpenEvent> Overdue() => firmEvents.Value.FindAll(open => !open.IsDone && open.IsDueBefore(day));

    /// <summary>The events that the schedule has under way on the new day, although nobody confirmed them.</summary>
    public List<ItemEvent> Unconfirmed()
    {
        var midnight = day.ToDateTime(TimeOnly.MinValue);
        var items = snapshot.PlannedItems().Where(item => item.Line.IsUpToDate);
        var events = items.SelectMany(item => item.Events.Select(entry => new ItemEvent(item, entry)));
        return [.. events.Where(IsUnconfirmed).OrderBy(each => each.Event.Start)];

        bool IsUnconfirmed(ItemEvent each) =>
            each.Event.IsOrder
            && each.Event.Start < midnight
            && !OpenEvent.IsOver(each.Event.Kind, each.Event.End, day)
            && each.Item.Input.FirmRow(each.Event.Id) is null
            && plant.FindItem(each.Item.Input.Name) is { } item
            && item.FirmRow(each.Event.Id) is null;
    }

    /// <summary>The items that have a stock for which the file has no figure.</summary>
    public List<ItemInput> ItemsWithOldStocks()
    {
        return [.. plant.Lines.SelectMany(line => line.Items).Where(HasOldStock)];

        bool HasOldStock(ItemInput item) => item.Rows.Exists(HoldsOldStock);

        bool HoldsOldStock(TableRow row) =>
            Columns.Stocks.Any(column => row[column] != "" && !IsGiven(new StockCell(row.Id, column)));
    }

    /// <summary>The change that makes the move.</summary>
    /// <param name="answers">
    /// What became of overdue events. One without an answer stays overdue, unless an expected stock holds it.
    /// </param>
    /// <param name="underWay">Those of the <see cref="Unconfirmed"/> events that have begun. They become firm.</param>
    /// <param name="takesExpectedStocks">
    /// Whether a stock that the file does not give becomes what the schedule expects. Otherwise it stays.
    /// </param>
    /// <exception cref="WorkspaceException">An answer does not fit the workspace as it is now.</exception>
    public Change ToChange(
        IReadOnlyList<OverdueAnswer> answers,
        IReadOnlyList<SeenEvent> underWay,
        bool takesExpectedStocks
    )
    {
        var editor = new PlantEditor(imported);
        editor.SetSetting(Columns.Start, CellText.Of(day));
        var answerByRow = answers.DistinctBy(answer => answer.Row).ToDictionary(answer => answer.Row);
        foreach (var open in firmEvents.Value)
        {
            Settle(editor, open, answerByRow.GetValueOrDefault(open.Row.Id));
        }

        foreach (var seen in underWay.DistinctBy(seen => new { seen.Item, seen.Id }))
        {
            var item = PlannedItem.Of(snapshot, seen.Item);
            FirmRows.Ensure(editor, item, seen.FindIn(item));
        }

        if (takesExpectedStocks)
        {
            SetExpectedStocks(editor, answerByRow);
        }

        var changes = editor.ToData().ChangesSince(snapshot.Data);
        return new($"Move to {CellText.Of(day)}", changes) { PreviousEvents = import?.PreviousEvents };
    }

    private bool IsGiven(StockCell cell) => import?.GivenStocks.Contains(cell) ?? false;

    private void Settle(PlantEditor editor, OpenEvent open, OverdueAnswer? answer)
    {
        // An event that was done early is only in a stock that has been counted since.
        bool isInStock = open.IsDueBefore(day) || IsGiven(ExpectedStocks.DestinationOf(open));
        if (open.IsDone && isInStock)
        {
            editor.Remove(PlantTable.Firm, open.Row.Id);
        }
        else if (open.IsDueBefore(day))
        {
            answer?.Apply(editor, open, day);
        }
    }

    private void SetExpectedStocks(PlantEditor editor, Dictionary<int, OverdueAnswer> answerByRow)
    {
        Dictionary<StockCell, double> levels = [];
        foreach (var line in plant.Lines)
        {
            var plan = snapshot.FindLine(line.Key) is { IsUpToDate: true } scheduled ? scheduled.Plan : null;
            foreach (var (cell, level) in line.Items.SelectMany(item => ExpectedStocks.Of(item, plan, day)))
            {
                levels[cell] = level;
            }
        }

        // What was overdue before the schedule was made has no part in it.
        foreach (var open in Overdue().Where(open => !open.IsDueBefore(snapshot.Start)))
        {
            var destination = ExpectedStocks.DestinationOf(open);
            var outcome = answerByRow.GetValueOrDefault(open.Row.Id)?.Outcome;
            if (outcome is OverdueOutcome.Late or OverdueOutcome.Cancelled)
            {
                RequireCountAfterRun(open);
                ExpectedStocks.TakeBack(levels, open, outcome.Value, snapshot.StartTime);
            }
            else if (levels.ContainsKey(destination) && !IsGiven(destination))
            {
                // The stock now holds it, so it must not be asked about, and come a second time.
                editor.Remove(PlantTable.Firm, open.Row.Id);
            }
        }

        foreach (var (cell, level) in levels.Where(pair => !IsGiven(pair.Key)))
        {
            editor.Set(PlantTable.Items, cell.RowId, cell.Column, ExpectedStocks.TextOf(cell, level));
        }
    }

    /// <summary>Without a run, nobody can tell which of the later shipments have left.</summary>
    private void RequireCountAfterRun(OpenEvent missed)
    {
        var atBuyers = missed.Item.Rows.Select(row => new StockCell(row.Id, Fields.BuyerStockOnHand.Name));
        if (missed.Event.Kind == EventKind.Run && !atBuyers.All(IsGiven))
        {
            string item = Words.Quote(missed.Item.Name);
            throw WorkspaceException.Refused(
                "stock-needs-count",
                $"A run of {item} was not made, so the schedule cannot tell that item's stock.",
                $"Give its {Fields.BuyerStockOnHand} in a file, or keep the old stocks and correct them afterwards."
            );
        }
    }
}
