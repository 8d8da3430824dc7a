using Lotwise.Files;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces;

/// <summary>Saving, undoing, and changes that meet.</summary>
public sealed class WorkspaceTests : IDisposable
{
    private const string SetupCost = "setup_cost";

    private readonly TestWorkspace test = TestWorkspace.WithExample();

    public void Dispose() => test.Dispose();

    [Fact]
    public void Rows_schedules_and_the_undo_are_there_after_a_restart()
    {
        test.Edit("SM-12", SetupCost, "999");
        var before = test.Plan();

        test.Reopen();

        Assert.Empty(test.Now.Data.ChangesSince(before.Data));
        Assert.All(test.Now.Lines, line => Assert.Equal(PlanState.Finished, line.State));
        Assert.Equal(before.EventsByItem(), test.Now.EventsByItem());
        Assert.Equal("Change Setup cost of SM-12", test.Now.LastChange?.Label);
        Assert.Equal("260", Undo().Item("SM-12").Shared(SetupCost));
    }

    [Fact]
    public void Only_the_line_that_changed_is_out_of_date()
    {
        var changed = test.Edit("ST-90", SetupCost, "999");

        Assert.Equal(["Winding"], changed.Lines.Where(line => !line.IsUpToDate).Select(line => line.Input.Name));
    }

    [Fact]
    public void A_description_needs_no_new_schedule_but_a_holiday_does()
    {
        Assert.All(test.Edit("ST-90", "description", "Stator").Lines, line => Assert.True(line.IsUpToDate));

        var changed = test.Change(editor => editor.Add(PlantTable.Holidays, [new(Columns.From, "2027-01-08")]));

        Assert.All(changed.Lines, line => Assert.False(line.IsUpToDate));
        Assert.All(test.Plan().Lines, line => Assert.True(line.Plan!.Weeks[0].AvailableHours < 80));
    }

    [Fact]
    public void An_undo_brings_back_the_very_schedule_and_a_redo_the_later_one()
    {
        var first = test.Now.EventsByItem();
        test.Edit("SM-12", SetupCost, "26000");
        var second = test.Plan().EventsByItem();

        var undone = Undo();
        var redone = test.Workspace.Redo(undone.UndoneChange!.Id);

        Assert.NotEqual(first, second);
        Assert.Equal(first, undone.EventsByItem());
        Assert.Equal(second, redone.EventsByItem());
        Assert.All([.. undone.Lines, .. redone.Lines], line => Assert.True(line.IsUpToDate));
    }

    [Fact]
    public void Any_run_of_changes_is_undone_to_the_start_and_redone_to_the_end()
    {
        var random = new Random(16);
        List<PlantData> states = [test.Now.Data];
        for (int step = 0; step < 30; step++)
        {
            var rows = states[^1][PlantTable.Forecast].ToList();
            int row = rows[random.Next(rows.Count)].Id;
            Action<PlantEditor>[] edits =
            [
                editor => editor.Set(PlantTable.Forecast, row, "2027-01-04..2027-01-10", $"{step}"),
                editor => editor.Add(PlantTable.Forecast, [new(Columns.Item, $"new {step}")]),
                editor => editor.Remove(PlantTable.Forecast, row),
            ];
            states.Add(test.Change(edits[random.Next(edits.Length)]).Data);
        }

        test.Reopen();
        foreach (var earlier in states.SkipLast(1).Reverse())
        {
            Assert.Empty(Undo().Data.ChangesSince(earlier));
        }

        foreach (var later in states.Skip(1))
        {
            Assert.Empty(test.Workspace.Redo(test.Now.UndoneChange!.Id).Data.ChangesSince(later));
        }
    }

    [Fact]
    public void An_undo_from_a_stale_tab_takes_back_no_newer_change()
    {
        long seen = test.Edit("SM-12", SetupCost, "300").LastChange!.Id;
        test.Edit("SM-24", SetupCost, "301");

        var refusal = Assert.Throws<WorkspaceException>(() => test.Workspace.Undo(seen));

        Assert.Equal(WorkspaceFault.Stale, refusal.Fault);
        Assert.Equal("301", test.Now.Item("SM-24").Shared(SetupCost));
    }

    [Fact]
    public void A_stale_edit_is_refused_whole_but_one_of_another_cell_is_saved()
    {
        int row = test.Now.Item("SM-12").Rows[0].Id;
        test.Edit("SM-12", SetupCost, "300");
        TableEdit.Cell stale = new(row, SetupCost, Was: "260", "270");
        TableEdit.Cell other = new(row, "shipment_cost", Was: "90", "95");

        var refusal = Assert.Throws<WorkspaceException>(() => Type(other, stale));

        Expect.Says(refusal.Message, "Setup cost of SM-12", "'300'");
        Assert.Equal("90", test.Now.Item("SM-12").Shared("shipment_cost"));
        Assert.Equal("300", Type(other).Item("SM-12").Shared(SetupCost));
        Assert.Equal("95", test.Now.Item("SM-12").Shared("shipment_cost"));
    }

    [Fact]
    public void A_request_that_is_sent_again_adds_its_row_once()
    {
        var edit = new TableEdit
        {
            Table = PlantTable.Holidays,
            Added = [new Dictionary<string, string> { [Columns.From] = "2027-02-01" }],
        };
        int before = test.Now.Data.Count(PlantTable.Holidays);

        test.Workspace.Apply(snapshot => CellEdits.Of(snapshot, edit), request: "one");
        test.Reopen();
        var again = test.Workspace.Apply(snapshot => CellEdits.Of(snapshot, edit), request: "one");

        Assert.Equal(before + 1, again.Data.Count(PlantTable.Holidays));

        Undo();
        test.Edit("SM-12", SetupCost, "300");
        var late = test.Workspace.Apply(snapshot => CellEdits.Of(snapshot, edit), request: "one");
        Assert.Equal(before, late.Data.Count(PlantTable.Holidays));
    }

    [Fact]
    public void An_edit_is_refused_if_its_row_now_belongs_to_another_item()
    {
        int row = test.Now.Item("SM-12").Rows[0].Id;
        test.Edit("SM-12", Columns.Item, "XY-1");

        var refusal = Assert.Throws<WorkspaceException>(() =>
            Type(new TableEdit.Cell(row, SetupCost, "260", "1") { Item = "SM-12" })
        );

        Assert.Equal(WorkspaceFault.Stale, refusal.Fault);
    }

    [Fact]
    public void An_item_with_a_typing_mistake_gets_its_runs_back_once_that_is_mended()
    {
        var runs = test.EventsOf("SM-24", EventKind.Run).ConvertAll(run => run.Event.Id);
        test.Edit("SM-24", SetupCost, "28o");
        var broken = PlannedItem.Of(test.Plan(), "SM-24");

        test.Edit("SM-24", SetupCost, "281");
        test.Plan();

        Expect.Says(broken.Plan!.Refusal?.ToString(), "setup_cost is '28o'");
        Assert.Equal(runs[..2], test.EventsOf("SM-24", EventKind.Run)[..2].Select(run => run.Event.Id));
    }

    [Fact]
    public void Settings_that_cannot_be_planned_are_not_saved()
    {
        var before = test.Now;

        Assert.Throws<UnreadableException>(() => test.Change(editor => editor.SetSetting(Columns.Until, "soon")));
        Assert.Throws<WorkspaceException>(() => test.Change(editor => editor.SetSetting(Columns.Start, "today")));

        test.Reopen();
        Assert.Equal(before.Revision, test.Now.Revision);
    }

    [Fact]
    public void A_copy_has_the_schedule_and_goes_its_own_way()
    {
        var copy = test.Folder.Copy(test.Workspace, "Second site", isWhatIf: false);
        var schedule = test.Now.EventsByItem();

        test.Edit("SM-12", SetupCost, "300");

        Assert.Equal(schedule, copy.Read().EventsByItem());
        Assert.All(copy.Read().Lines, line => Assert.True(line.IsUpToDate));
        Assert.Equal("260", copy.Read().Item("SM-12").Shared(SetupCost));
        Assert.Null(copy.Read().LastChange);
        Assert.NotEqual(test.Now.Identity, copy.Read().Identity);
    }

    private Snapshot Undo() => test.Workspace.Undo(test.Now.LastChange!.Id);

    private Snapshot Type(params TableEdit.Cell[] cells) =>
        test.Workspace.Apply(snapshot => CellEdits.Of(snapshot, new() { Table = PlantTable.Items, Cells = cells }));
}
