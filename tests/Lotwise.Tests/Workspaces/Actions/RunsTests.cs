using System.Net;
using System.Net.Http.Json;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces.Actions;

public sealed class RunsTests : IDisposable
{
    /// <summary>The line works from 08:00 to 16:00, Monday to Friday.</summary>
    private const string Items =
        "item,line,demand,production_rate,setup_time,pack_size,min_run,"
        + "setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost,buyer_stock_on_hand\n"
        + "Gear,Press,100/week,20/working hour,2 working hours,10,45,40,25,20,25,250\n"
        + "Shaft,Press,100/week,20/working hour,2 working hours,10,45,40,25,20,25,350\n";

    private readonly TestWorkspace test = new();

    public RunsTests()
    {
        test.Import("items.csv", Items);
        test.Plan();
    }

    public void Dispose() => test.Dispose();

    [Fact]
    public void A_moved_run_is_firm_under_its_id_with_the_line_planned_around_it_and_can_be_undone()
    {
        var before = test.Now.Lines[0].Plan!;
        var runs = RunsOf("Gear");
        var start = At(day: 6, hour: 11);

        var changed = Save(MoveOf("Gear") with { Start = start });

        Assert.Equal("Move a run of Gear", changed.LastChange!.Label);
        Assert.Equal(PlanState.First, changed.Lines[0].State);
        Assert.Equal(PlanFigures.Of(before).Cost, changed.Lines[0].Plan!.Before!.Cost);
        Assert.Equal(runs[0].Id, Assert.Single(changed.Data[PlantTable.Firm])[Columns.EventId]);
        Assert.Equal(start, RunsOf("Gear")[0].Start);
        Assert.Equal(runs[0].Quantity, RunsOf("Gear")[0].Quantity);
        Assert.Equal(runs.Select(run => run.Id), RunsOf("Gear").Select(run => run.Id));

        test.Workspace.Undo(changed.LastChange.Id);
        Assert.Equal(runs[0].Start, RunsOf("Gear")[0].Start);
    }

    [Theory]
    [InlineData(9, 12, 11, 8)] // From a Saturday to Monday morning.
    [InlineData(5, 16, 6, 8)] // From the end of a shift to the next one.
    [InlineData(4, 8, 4, 10)] // From the first minute to the end of its setup.
    public void A_start_is_put_into_working_time_after_the_setup(int day, int hour, int fittedDay, int fittedHour)
    {
        Save(MoveOf("Gear") with { Start = At(day, hour) });

        Assert.Equal(At(fittedDay, fittedHour), RunsOf("Gear")[0].Start);
    }

    [Fact]
    public void A_run_that_is_put_right_behind_a_confirmed_one_leaves_room_for_its_setup()
    {
        Save(MoveOf("Gear") with { Start = At(day: 6, hour: 8), Quantity = 60 });

        Save(MoveOf("Shaft") with { Start = At(day: 6, hour: 11) });

        Assert.Equal(At(day: 6, hour: 13), RunsOf("Shaft")[0].Start);
    }

    [Theory]
    [InlineData(123, 120)]
    [InlineData(127, 130)]
    [InlineData(1, 50)]
    public void A_quantity_is_whole_packs_and_at_least_the_least_run(double wanted, double fitted)
    {
        Save(MoveOf("Gear") with { Quantity = wanted });

        Assert.Equal(fitted, RunsOf("Gear")[0].Quantity);
    }

    [Fact]
    public void An_end_gives_the_quantity_of_the_working_time_until_then()
    {
        var monday = At(day: 11, hour: 12);

        Save(MoveOf("Gear") with { Start = At(day: 8, hour: 13), End = monday });

        Assert.Equal(7 * 20, RunsOf("Gear")[0].Quantity);
        Assert.Equal(monday, RunsOf("Gear")[0].End);
    }

    [Theory]
    [InlineData("Gear", "Shaft")]
    [InlineData("Shaft", "Gear")]
    public void A_run_cannot_take_the_time_of_a_confirmed_one(string confirmed, string moved)
    {
        Save(MoveOf(confirmed) with { Start = At(day: 6, hour: 8) });

        var refusal = Refusal(MoveOf(moved) with { Start = At(day: 6, hour: 9) });

        Assert.Equal("run-does-not-fit", refusal.Diagnostic.Code);
        Assert.Contains("needs the line at the same time", refusal.Message);
        Assert.DoesNotContain("row", refusal.Message);
    }

    [Fact]
    public void A_run_cannot_start_before_its_material_can_be_there()
    {
        test.Edit("Gear", "material_order_cost", "10");
        test.Edit("Gear", "material_holding_cost", "1");
        test.Edit("Gear", "material_on_hand", "0");
        test.Edit("Gear", "material_lead_time", "7 days");
        test.Plan();

        Assert.Contains("material in time", Refusal(MoveOf("Gear") with { Start = At(day: 5, hour: 8) }).Message);
    }

    [Fact]
    public void A_run_cannot_leave_a_confirmed_shipment_without_its_units()
    {
        Save(MoveOf("Gear") with { Start = At(day: 4, hour: 10), Quantity = 60 });
        var shipment = new Dictionary<string, string>
        {
            [Columns.Item] = "Gear",
            [Columns.Event] = "shipment",
            [Columns.Start] = "2027-01-04 13:00",
            [Columns.Quantity] = "60",
        };
        test.Change(editor => editor.Add(PlantTable.Firm, shipment));
        test.Plan();

        Assert.Contains("no time to make them", Refusal(MoveOf("Gear") with { Start = At(day: 4, hour: 12) }).Message);
    }

    [Fact]
    public void An_item_that_had_no_schedule_does_not_hold_up_a_move()
    {
        test.Edit("Shaft", "setup_cost", "much");
        test.Plan();

        Save(MoveOf("Gear") with { Start = At(day: 6, hour: 8) });

        Assert.Equal(At(day: 6, hour: 8), RunsOf("Gear")[0].Start);
    }

    [Fact]
    public void A_start_outside_the_schedule_and_an_empty_run_are_refused()
    {
        Assert.Equal(
            "run-outside-schedule",
            Refusal(MoveOf("Gear") with { Start = DateTime.MinValue }).Diagnostic.Code
        );
        Assert.Equal(
            "run-outside-schedule",
            Refusal(MoveOf("Gear") with { Start = DateTime.MaxValue }).Diagnostic.Code
        );
        Assert.Equal("run-without-quantity", Refusal(MoveOf("Gear") with { Quantity = 0 }).Diagnostic.Code);
        Assert.Equal("run-does-not-fit", Refusal(MoveOf("Gear") with { Quantity = 1e12 }).Diagnostic.Code);
    }

    [Fact]
    public void A_run_that_is_done_stays()
    {
        var move = MoveOf("Gear") with { Quantity = 60 };
        test.Workspace.Apply(snapshot => Orders.Mark(snapshot, [move.Run], OrderStatus.Done));

        Assert.Equal("run-has-begun", Refusal(move).Diagnostic.Code);
    }

    [Fact]
    public void A_run_that_is_under_way_stays()
    {
        Save(MoveOf("Gear") with { Start = At(day: 5, hour: 15) });
        test.Change(editor => editor.SetSetting(Columns.Start, "2027-01-06"));
        test.Plan();

        Assert.Equal("run-has-begun", Refusal(MoveOf("Gear") with { Quantity = 60 }).Diagnostic.Code);
    }

    [Fact]
    public void A_trial_is_not_saved_once_its_line_has_changed()
    {
        var trial = Runs.Try(test.Now, MoveOf("Gear") with { Quantity = 60 }, TestWorkspace.Quick, default);
        test.Edit("Shaft", "setup_cost", "50");

        var refusal = Assert.Throws<WorkspaceException>(() => test.Workspace.Apply(trial.ChangeFor));

        Assert.Equal(WorkspaceFault.Stale, refusal.Fault);
        Assert.Empty(test.Now.Data[PlantTable.Firm]);
    }

    [Fact]
    public async Task A_move_that_is_sent_again_is_saved_once_while_another_from_the_same_view_is_stale()
    {
        using var client = new HttpClient { BaseAddress = new(test.Serve()) };
        var move = MoveOf("Gear") with { Start = At(day: 6, hour: 8) };
        long revision = test.Now.Revision;

        Assert.Equal(HttpStatusCode.OK, await Send("first"));
        Assert.Equal(HttpStatusCode.OK, await Send("first"));
        Assert.Equal(HttpStatusCode.Conflict, await Send("second"));
        Assert.Equal(revision + 1, test.Now.Revision);

        async Task<HttpStatusCode> Send(string id)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "app/workspace/move-run");
            request.Headers.Add("Lotwise-Request", id);
            request.Content = JsonContent.Create(move);
            using var response = await client.SendAsync(request);
            return response.StatusCode;
        }
    }

    private static DateTime At(int day, int hour) => new(2027, 1, day, hour, 0, 0);

    private List<PlannedEvent> RunsOf(string item) => test.EventsOf(item, EventKind.Run).ConvertAll(run => run.Event);

    /// <summary>A move of an item's first run that changes nothing yet.</summary>
    private RunMove MoveOf(string item)
    {
        var run = RunsOf(item)[0];
        return new(new SeenEvent(item, run.Id, run.Start, run.Quantity));
    }

    private Snapshot Save(RunMove move) =>
        test.Workspace.Apply(Runs.Try(test.Now, move, TestWorkspace.Quick, default).ChangeFor);

    private WorkspaceException Refusal(RunMove move) => Assert.Throws<WorkspaceException>(() => Save(move));
}
