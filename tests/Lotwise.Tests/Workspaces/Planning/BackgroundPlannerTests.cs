using Lotwise.Workspaces;
using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces.Planning;

public sealed class BackgroundPlannerTests : IDisposable
{
    /// <summary>A search with so many steps only ends when it is stopped.</summary>
    private static readonly SolveOptions Endless = TestWorkspace.Quick with { WorkLimit = 1_000_000_000_000 };

    private readonly TestWorkspace test = TestWorkspace.WithExample();
    private readonly List<string> faults = [];

    public void Dispose()
    {
        test.Dispose();
        Assert.Empty(faults);
    }

    [Fact]
    public async Task It_plans_the_line_that_changed_and_leaves_the_other()
    {
        using var planner = new BackgroundPlanner(test.Workspace, TestWorkspace.Quick, faults.Add);
        var untouched = test.Now.Lines[0].Plan;
        test.Edit("ST-90", "setup_cost", "3400");

        await Until(planner, status => !status.IsRunning);

        Assert.All(test.Now.Lines, line => Assert.Equal(PlanState.Finished, line.State));
        Assert.Same(untouched, test.Now.Lines[0].Plan);
        Assert.True(PlanFigures.Of(test.Now.Lines[1].Plan!).Cost > test.Now.Lines[1].Plan!.Before!.Cost);
    }

    [Fact]
    public async Task It_shows_a_first_schedule_while_it_searches_and_keeps_its_best_when_stopped()
    {
        using var planner = new BackgroundPlanner(test.Workspace, Endless, faults.Add);
        test.Edit("ST-90", "setup_cost", "350");

        await Until(planner, status => status.OutOfDate == 0);
        Assert.Equal(PlanState.First, test.Now.Lines[1].State);
        Assert.NotEmpty(test.EventsOf("ST-90", EventKind.Run));
        Assert.True(planner.Update().IsRunning);

        planner.Stop();
        await Until(planner, status => !status.IsRunning);
        test.Reopen();
        Assert.Equal(PlanState.Stopped, test.Now.Lines[1].State);

        using var later = new BackgroundPlanner(test.Workspace, TestWorkspace.Quick, faults.Add);
        Assert.False(later.Update().IsRunning);
        later.Resume(afresh: false);
        await Until(later, status => !status.IsRunning);
        Assert.Equal(PlanState.Finished, test.Now.Lines[1].State);
    }

    [Fact]
    public async Task An_undo_ends_the_search_that_it_makes_needless()
    {
        using var planner = new BackgroundPlanner(test.Workspace, Endless, faults.Add);
        var before = test.Now.EventsByItem();
        var changed = test.Edit("ST-90", "setup_cost", "3400");
        await Until(planner, status => status.OutOfDate == 0);

        test.Workspace.Undo(changed.LastChange!.Id);
        await Until(planner, status => !status.IsRunning);

        Assert.Equal(before, test.Now.EventsByItem());
    }

    [Fact]
    public async Task After_many_quick_edits_the_schedule_is_that_of_the_last()
    {
        using var planner = new BackgroundPlanner(test.Workspace, TestWorkspace.Quick, faults.Add);
        for (int stock = 400; stock <= 420; stock++)
        {
            test.Edit("SM-24", "buyer_stock_on_hand", $"{stock}");
            planner.Update();
        }

        await Until(planner, status => !status.IsRunning);

        Assert.Equal(420, PlannedItem.Of(test.Now, "SM-24").Plan!.Stocks[0].Levels[0]);
    }

    /// <summary>The deadline only keeps a fault from hanging the tests.</summary>
    private static async Task Until(BackgroundPlanner planner, Predicate<PlanningStatus> isReached)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!isReached(planner.Update()))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(20), deadline.Token);
        }
    }
}
