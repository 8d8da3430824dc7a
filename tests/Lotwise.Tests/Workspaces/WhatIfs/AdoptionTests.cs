using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.WhatIfs;

namespace Lotwise.Tests.Workspaces.WhatIfs;

public sealed class AdoptionTests : IDisposable
{
    private const string OpenRun = "item=B;event=run;start=2027-01-14 08:00;quantity=40";

    private static readonly SaturdayShift Saturday = new(new(6, 0), new(14, 0), new(2027, 1, 4), new(2027, 1, 10));

    private readonly TestWorkspace test = SmallPlant.Create();

    public void Dispose() => test.Dispose();

    [Fact]
    public void The_plant_gets_the_changes_and_their_schedules_but_not_the_name_and_one_undo_takes_them_back()
    {
        var before = test.Plan();
        var whatIf = Make(new DemandChange(200), Saturday);
        Change(whatIf, editor => editor.SetSetting(Columns.Name, "Renamed"));
        var planned = test.Plan(whatIf);

        var adopted = Adopt(whatIf);

        Assert.Equal("Plant", adopted.Data.Settings.Name);
        Assert.Equal("3000", adopted.Item("A").Shared("demand"));
        Assert.All(adopted.Lines, line => Assert.True(line.IsUpToDate));
        Assert.Equal(planned.EventsByItem(), adopted.EventsByItem());
        Assert.NotEqual(before.EventsByItem(), adopted.EventsByItem());

        var undone = test.Workspace.Undo(adopted.LastChange!.Id);
        Assert.Empty(undone.Data.ChangesSince(before.Data));
        Assert.Equal(before.EventsByItem(), undone.EventsByItem());
    }

    [Fact]
    public void Changes_to_the_plant_stay_and_adopting_twice_adds_no_row_twice()
    {
        var whatIf = Make(new DemandChange(20), Saturday);
        Change(whatIf, editor => editor.Add(PlantTable.Firm, SmallPlant.Cells(OpenRun)));
        Change(whatIf, editor => editor.Add(PlantTable.Firm, SmallPlant.Cells(OpenRun)));
        test.Edit("A", "setup_cost", "77");
        test.Change(editor => editor.Add(PlantTable.Holidays, SmallPlant.Cells("from=2027-05-06")));

        var once = Adopt(whatIf);
        var twice = Adopt(whatIf);

        Assert.Equal("77", once.Item("A").Shared("setup_cost"));
        Assert.Equal("1200", once.Item("A").Shared("demand"));
        Assert.Equal(2, once.Item("B").Firm.Count);
        Assert.Equal(once.Revision, twice.Revision);
    }

    [Fact]
    public void A_cell_that_both_have_changed_refuses_all_of_it()
    {
        var whatIf = Make(new DemandChange(20));
        var before = test.Edit("B", "demand", "900");

        Assert.Equal("changed-since", Assert.Throws<WorkspaceException>(() => Adopt(whatIf)).Diagnostic.Code);
        Assert.Empty(test.Now.Data.ChangesSince(before.Data));
    }

    [Fact]
    public void A_line_does_not_get_a_second_row_from_a_second_what_if()
    {
        var early = Make(Saturday with { Line = "Lathe" });
        var late = Make(Saturday with { Line = "Lathe", Closes = new(22, 0) });
        Adopt(early);

        Assert.Equal("added-since", Assert.Throws<WorkspaceException>(() => Adopt(late)).Diagnostic.Code);
    }

    [Fact]
    public void The_comparison_is_unfair_once_the_plant_has_changed_or_moved_on()
    {
        var whatIf = WhatIfSnapshot.Of(Make(new DemandChange(20)));
        var tomorrow = TestWorkspace.Monday.AddDays(1);

        Assert.Null(whatIf.UnfairnessAgainst(test.Edit("A", Columns.Description, "Rear axle")));
        Assert.Equal(Unfairness.PlantChanged, whatIf.UnfairnessAgainst(test.Edit("A", "setup_cost", "77")));
        var moved = test.Workspace.Apply(now => new NewDay(now, tomorrow, import: null).ToChange([], [], false));
        Assert.Equal(Unfairness.OtherDay, whatIf.UnfairnessAgainst(moved));
    }

    private static void Change(Workspace workspace, Action<PlantEditor> edit) =>
        workspace.Apply(now =>
        {
            var editor = new PlantEditor(now.Data);
            edit(editor);
            return new("Test", editor.Changes);
        });

    private Workspace Make(params IReadyChange[] changes) =>
        WhatIfCopy.Make(test.Folder, test.Workspace, name: null, changes);

    private Snapshot Adopt(Workspace whatIf) =>
        test.Workspace.Apply(plant => Adoption.Of(WhatIfSnapshot.Of(whatIf), plant));
}
