using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Planning;

namespace Lotwise.Tests.Workspaces.Actions;

public sealed class OrdersTests
{
    /// <summary>A run beyond the schedule may move into its last week, the twelfth. That adds no run.</summary>
    private const int CountedWeeks = 11;

    private static readonly string[] GeneratedItems = ["A", "B", "C"];

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Confirming_weeks_of_the_example_refuses_no_item_and_adds_no_run(int weeks)
    {
        using var test = TestWorkspace.WithExample();

        CheckConfirming(test, weeks);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void Confirming_a_week_with_returns_material_and_buyers_refuses_no_item_and_adds_no_run(int seed)
    {
        using var test = Generate(new Draw(seed));

        CheckConfirming(test, weeks: 1);
    }

    [Fact]
    public void Confirmed_orders_keep_their_time_and_quantity_through_edits_and_new_plans()
    {
        using var test = TestWorkspace.WithExample();
        var confirmed = Mark(test, Weeks(test, 2), OrderStatus.Confirmed);
        var plannedBefore = Seen(All(test).Except(Firm(test)));

        test.Edit("ST-90", "setup_cost", "30");
        test.Edit("SM-12", "buyer_stock_on_hand", "450");
        test.Plan();
        test.Reopen();
        PlanAgain(test, afresh: true);

        Assert.Equal(Seen(confirmed), Seen(Firm(test)));
        Assert.DoesNotContain(All(test), order => order.IsUnscheduled);
        Assert.NotEqual(plannedBefore, Seen(All(test).Except(Firm(test))));
    }

    [Fact]
    public void A_shipment_is_confirmed_with_its_run_and_no_line_needs_a_new_schedule()
    {
        using var test = TestWorkspace.WithExample();
        var shipment = test.EventsOf("SO-12", EventKind.Shipment)[0];

        var after = test.Workspace.Apply(now => Orders.Mark(now, [shipment.ToSeen()], OrderStatus.Confirmed));

        Assert.Equal("Confirm 1 order, and confirm 1 run for the shipments", after.LastChange!.Label);
        Assert.Equal(OrderStatus.Confirmed, test.EventsOf("SO-12", EventKind.Run)[0].Status);
        Assert.All(after.Lines, line => Assert.True(line.IsUpToDate));
    }

    [Fact]
    public void Confirming_and_freeing_a_whole_week_keeps_what_is_done_or_under_way()
    {
        using var test = TestWorkspace.WithExample();
        var underWay = Firm(test);
        var run = Weeks(test, 1).First(order => order.Event.Kind == EventKind.Run);
        Mark(test, [run], OrderStatus.Done);

        Mark(test, Weeks(test, 1), OrderStatus.Confirmed);
        var left = Mark(test, Weeks(test, 1), OrderStatus.Planned);

        Assert.Equal(Seen([.. underWay, run]), Seen(left));
        Assert.Equal(run.ToSeen(), left.Single(order => order.Status == OrderStatus.Done).ToSeen());
        Assert.EndsWith("and keep 4 that are under way", test.Now.LastChange!.Label, StringComparison.Ordinal);
        Assert.Equal("order-under-way", Refusal(() => Mark(test, underWay, OrderStatus.Planned)));
        Assert.DoesNotContain(Mark(test, [run], OrderStatus.Confirmed), order => order.Status == OrderStatus.Done);
    }

    [Fact]
    public void An_order_is_not_confirmed_if_it_or_its_line_has_changed_since_it_was_seen()
    {
        using var test = TestWorkspace.WithExample();
        var run = All(test).First(order => order is { Item: "SO-12", Event.Kind: EventKind.Run });
        var other = run with { Event = run.Event with { Quantity = run.Event.Quantity + 50 } };

        Assert.Equal("schedule-changed", Refusal(() => Mark(test, [other], OrderStatus.Confirmed)));
        test.Edit("SO-12", "setup_cost", "10");
        Assert.Equal("line-out-of-date", Refusal(() => Mark(test, [run], OrderStatus.Confirmed)));
    }

    /// <summary>The next schedule stays close to the last, as it does after any edit.</summary>
    private static void CheckConfirming(TestWorkspace test, int weeks)
    {
        var orders = Weeks(test, weeks);
        Assert.Contains(orders, order => order is { Status: OrderStatus.Planned, Event.Kind: EventKind.Run });
        int runs = RunsOf(All(test));
        var confirmed = Mark(test, orders, OrderStatus.Confirmed);

        PlanAgain(test, afresh: false);

        Assert.Empty(test.Now.PlannedItems().Select(item => item.Plan!.Refusal?.ToString()).OfType<string>());
        Assert.Equal(Seen(confirmed), Seen(Firm(test)));
        Assert.Equal(RunsOf(orders), RunsOf(Weeks(test, weeks)));
        Assert.InRange(RunsOf(Weeks(test, CountedWeeks)), 1, runs);
    }

    /// <summary>Three items on one line, whose buyers have stock for one to two weeks.</summary>
    private static TestWorkspace Generate(Draw draw)
    {
        var test = new TestWorkspace();
        test.Change(editor =>
        {
            foreach (string item in GeneratedItems)
            {
                string chain = $"{Production(draw)};{Material(draw)};{Returns(draw)}";
                editor.Add(
                    PlantTable.Items,
                    SmallPlant.Cells($"item={item};line=Press;{chain};{Buyer(draw, "North")}")
                );
                if (draw.Chance(0.6))
                {
                    editor.Add(PlantTable.Items, SmallPlant.Cells($"item={item};{Buyer(draw, "South")}"));
                }
            }
        });
        test.Plan();
        return test;
    }

    private static string Production(Draw draw) =>
        $"production_rate={draw.Whole(40, 90)}/working hour;setup_cost={draw.Whole(60, 200)};vendor_holding_cost=9;"
        + $"setup_time={draw.Whole(1, 2)} working hours";

    private static string Material(Draw draw) =>
        $"material_order_cost={draw.Whole(40, 150)};material_holding_cost=2;material_on_hand={draw.Whole(300, 900)};"
        + $"material_lead_time={draw.Whole(1, 4)} days";

    private static string Returns(Draw draw) =>
        $"returns={draw.Whole(20, 50)}/week;remanufacturing_rate=50/working hour;remanufacturing_setup_cost=70;"
        + $"returns_holding_cost=3;returns_on_hand={draw.Whole(0, 300)}";

    private static string Buyer(Draw draw, string name)
    {
        int demand = draw.Whole(120, 260);
        return $"buyer={name};demand={demand}/week;shipment_cost={draw.Whole(20, 80)};buyer_holding_cost=12;"
            + $"transit_time=1 working day;buyer_stock_on_hand={draw.Whole(demand * 2 / 3, 2 * demand)}";
    }

    private static void PlanAgain(TestWorkspace test, bool afresh)
    {
        foreach (var line in test.Now.Lines)
        {
            var planner = new LinePlanner(line.Input, afresh ? null : line.Previous);
            test.Workspace.Keep(planner.Plan(TestWorkspace.Quick, progress: null, default));
        }
    }

    /// <returns>All firm orders after that.</returns>
    private static List<Order> Mark(TestWorkspace test, IEnumerable<Order> orders, OrderStatus status)
    {
        test.Workspace.Apply(now => Orders.Mark(now, Seen(orders), status));
        return Firm(test);
    }

    private static string Refusal(Action act) => Assert.Throws<WorkspaceException>(act).Diagnostic.Code;

    private static List<Order> All(TestWorkspace test) => [.. OrderList.Of(test.Now).Orders];

    private static List<Order> Firm(TestWorkspace test) =>
        All(test).FindAll(order => order.Status is OrderStatus.Confirmed or OrderStatus.Done);

    private static List<Order> Weeks(TestWorkspace test, int count) =>
        All(test).FindAll(order => order.Day < TestWorkspace.Monday.AddDays(7 * count));

    private static int RunsOf(List<Order> orders) => orders.Count(order => order.Event.Kind == EventKind.Run);

    private static List<SeenEvent> Seen(IEnumerable<Order> orders) =>
        [.. orders.Select(order => order.ToSeen()).OrderBy(seen => seen.Item + seen.Id, StringComparer.Ordinal)];
}
