using System.Text;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces.Days;

public sealed class NewDayTests : IDisposable
{
    private static readonly DateOnly NextMonday = TestWorkspace.Monday.AddDays(7);

    private readonly TestWorkspace test = TestWorkspace.WithExample();

    public void Dispose() => test.Dispose();

    [Fact]
    public void It_asks_about_the_firm_events_that_were_due_and_about_no_others()
    {
        var overdue = new NewDay(test.Now, NextMonday, import: null).Overdue();

        Assert.Equal(["ST-90", "AL-90"], overdue.Select(open => open.Item.Name));
    }

    [Theory]
    [InlineData(1, 12)]
    [InlineData(7, 6)]
    public void Days_that_go_as_planned_bring_no_shortage_and_move_no_confirmed_order(int daysPerStep, int steps)
    {
        for (int step = 0; step < steps; step++)
        {
            var confirmed = ConfirmTheNextDays(10);
            var day = test.Now.Start.AddDays(daysPerStep);

            MoveAsPlanned(day);

            var figures = PlanFigures.Of([.. test.Plan().Lines.Select(line => line.Plan!)]);
            Assert.Empty(
                test.Now.PlannedItems().Select(item => item.Plan!.Refusal).OfType<Sentence>().Select(s => $"{s}")
            );
            Assert.Equal(0, figures.Shortages);
            Assert.Empty(OpenEvent.Overdue(test.Now));
            foreach (var order in confirmed.Where(order => order.Event.End > test.Now.StartTime))
            {
                var now = PlannedItem.Of(test.Now, order.Item.Input.Name).Plan!.FindEvent(order.Event.Id);
                Assert.Equal(order.Event.End, now?.End);
                Assert.Equal(order.Event.Quantity, now?.Quantity);
            }
        }
    }

    [Fact]
    public void A_counted_stock_goes_before_the_expected_one()
    {
        byte[] file = Encoding.UTF8.GetBytes("item,buyer_stock_on_hand\nSO-12,1234\n");
        var import = PlantImport.Prepare(test.Now.Data, new("stocks.csv", file));

        test.Workspace.Apply(now => new NewDay(now, NextMonday, import).ToChange([], [], takesExpectedStocks: true));

        Assert.Equal("1234", test.Now.Item("SO-12").Shared("buyer_stock_on_hand"));

        // The buyer had 1,300 wiper motors, gets none, and uses 380 in that week.
        Assert.Equal("920", test.Now.Item("WM-20").Shared("buyer_stock_on_hand"));
    }

    [Fact]
    public void A_late_shipment_is_not_in_the_expected_stock_and_arrives_on_its_new_day()
    {
        var wednesday = TestWorkspace.Monday.AddDays(2);
        var newDay = new NewDay(test.Now, wednesday, import: null);
        int row = newDay.Overdue().Single(open => open.Item.Name == "AL-90").Row.Id;
        OverdueAnswer[] late = [new(row, OverdueOutcome.Late, wednesday.AddDays(1))];

        test.Workspace.Apply(_ => newDay.ToChange(late, [], takesExpectedStocks: true));
        test.Plan();

        // The buyer had 380, and has used two days of a week's 220.
        Assert.Equal("317", test.Now.Item("AL-90").Rows[0]["buyer_stock_on_hand"]);
        Assert.Equal(new DateTime(2027, 1, 7), test.EventsOf("AL-90", EventKind.Shipment)[0].Event.End);
    }

    [Fact]
    public void An_event_without_an_answer_is_asked_about_until_it_has_one()
    {
        test.Workspace.Apply(now => new NewDay(now, NextMonday, import: null).ToChange([], [], false));
        var overdue = OpenEvent.Overdue(test.Plan());

        test.Workspace.Apply(now => OverdueAnswer.Apply(now, [new(overdue[0].Row.Id, OverdueOutcome.Done)]));

        Assert.Equal(2, overdue.Count);
        Assert.Equal(overdue[1].Row.Id, Assert.Single(OpenEvent.Overdue(test.Now)).Row.Id);
    }

    [Fact]
    public void An_event_that_an_expected_stock_holds_is_not_asked_about_again()
    {
        test.Workspace.Apply(now => new NewDay(now, NextMonday, import: null).ToChange([], [], true));

        Assert.Empty(OpenEvent.Overdue(test.Plan()));
    }

    [Fact]
    public void A_cancelled_shipment_stays_at_the_vendor_but_a_missed_run_needs_a_count()
    {
        ConfirmTheNextDays(7);
        var newDay = new NewDay(test.Now, NextMonday.AddDays(1), import: null);
        var ofStator = newDay.Overdue().Where(open => open.Item.Name == "ST-90").ToDictionary(open => open.Event.Kind);
        var shipment = ofStator[EventKind.Shipment];
        OverdueAnswer missedRun = new(ofStator[EventKind.Run].Row.Id, OverdueOutcome.Cancelled);

        var refusal = Assert.Throws<WorkspaceException>(() => newDay.ToChange([missedRun], [], true));
        test.Workspace.Apply(_ => newDay.ToChange([new(shipment.Row.Id, OverdueOutcome.Cancelled)], [], true));

        Assert.Equal("stock-needs-count", refusal.Diagnostic.Code);
        Assert.Equal($"{shipment.Event.Quantity}", test.Now.Item("ST-90").Shared("vendor_stock_on_hand"));

        // The buyer had 1,300, and has used a week's 830 and a day of the next week's 890.
        Assert.Equal("343", test.Now.Item("ST-90").Shared("buyer_stock_on_hand"));
    }

    [Fact]
    public void A_mistyped_first_day_loses_no_earlier_schedule()
    {
        MoveAsPlanned(NextMonday);
        test.Plan();

        var mistyped = test.Change(editor => editor.SetSetting("start", "2026-01-11"));
        test.Workspace.Undo(mistyped.LastChange!.Id);

        Assert.Equal([NextMonday, TestWorkspace.Monday], test.Workspace.ScheduleDays());
    }

    [Fact]
    public void The_changes_are_told_against_the_last_day_and_one_undo_goes_back_to_it()
    {
        var before = test.Now;
        var moved = MoveAsPlanned(NextMonday);
        var edited = test.Edit("SO-12", "buyer_stock_on_hand", "900");

        var changes = EventChange.Of(PlannedItem.Of(test.Plan(), "SO-12")).ToList();

        Assert.Contains(changes, change => change.After?.Start < change.Before?.Start || change.Before is null);
        Assert.All(test.Now.Lines, line => Assert.Equal(TestWorkspace.Monday, line.Baseline?.Start));
        Assert.Equal([NextMonday, TestWorkspace.Monday], test.Workspace.ScheduleDays());

        test.Workspace.Undo(edited.LastChange!.Id);
        var undone = test.Workspace.Undo(moved.LastChange!.Id);
        Assert.Empty(undone.Data.ChangesSince(before.Data));
        Assert.Equal(before.EventsByItem(), undone.EventsByItem());
        Assert.Equal([TestWorkspace.Monday], test.Workspace.ScheduleDays());
    }

    private List<ItemEvent> ConfirmTheNextDays(int days)
    {
        var end = test.Now.StartTime.AddDays(days);
        var events = test
            .Now.PlannedItems()
            .SelectMany(item => item.Events.Select(entry => new ItemEvent(item, entry)));
        var orders = events.Where(each => each.Event.IsOrder && each.Event.Start < end).ToList();
        test.Workspace.Apply(now => Orders.Mark(now, orders.ConvertAll(each => each.ToSeen()), OrderStatus.Confirmed));
        return orders;
    }

    private Snapshot MoveAsPlanned(DateOnly day) =>
        test.Workspace.Apply(now =>
        {
            var newDay = new NewDay(now, day, import: null);
            var answers = newDay.Overdue().ConvertAll(open => new OverdueAnswer(open.Row.Id, OverdueOutcome.Done));
            return newDay.ToChange(answers, newDay.Unconfirmed().ConvertAll(each => each.ToSeen()), true);
        });
}
