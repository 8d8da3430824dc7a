using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces.Actions;

public sealed class RemediesTests : IDisposable
{
    /// <summary>An item on a line of its own, which cannot make a week's peak in its regular hours.</summary>
    private const string Peak = """
        {
          "item": "Gear", "demand": "100/week", "production_rate": "10/working hour", "setup_cost": 400,
          "shipment_cost": 25, "vendor_holding_cost": 4, "buyer_holding_cost": 5, "buyer_stock_on_hand": 150,
          "forecast": [{ "from": "2027-01-11", "to": "2027-01-17", "demand": 950 }]
        }
        """;

    private readonly TestWorkspace test = new();

    public void Dispose() => test.Dispose();

    [Fact]
    public void Each_remedy_that_promises_to_remove_the_shortage_of_the_example_does()
    {
        test.Workspace.Apply(snapshot => ExamplePlant.Open(snapshot.Data));
        var line = test.Plan().Lines.Single(line => line.Plan!.Problems.Count > 0);
        var shortage = line.Plan!.Problems.Single(problem => problem.Kind == ProblemKind.Shortage);
        var cures = shortage.Remedies.Where(remedy => remedy.RemovesProblem).ToList();

        Assert.Contains(cures, remedy => remedy.Moves.Count > 0);
        Assert.Contains(cures, remedy => remedy.Values.Count > 0);
        foreach (var remedy in cures)
        {
            var changed = Apply(line, remedy);
            Assert.Equal(0, PlanFigures.Of(test.Plan().FindLine(line.Input.Key)!.Plan!).Shortages);
            test.Workspace.Undo(changed.LastChange!.Id);
        }
    }

    [Fact]
    public void Overtime_for_an_item_without_a_line_gives_it_one_with_those_hours()
    {
        test.Import("gear.json", Peak);
        var line = test.Plan().Lines[0];
        var remedy = line.Plan!.Problems.SelectMany(each => each.Remedies).First(each => each.Overtime.Count > 0);
        double hours = remedy.Overtime.Sum(period => (period.End - period.Start).TotalHours);

        Apply(line, remedy);

        var before = PlanFigures.Of(line.Plan);
        var after = PlanFigures.Of(test.Plan().Lines[0].Plan!);
        Expect.Close(before.AvailableHours + hours, after.AvailableHours);
        Assert.True(after.WaitingUnitDays < before.WaitingUnitDays);
    }

    [Fact]
    public void A_remedy_from_before_another_change_of_its_line_is_refused()
    {
        test.Import("gear.json", Peak);
        var line = test.Plan().Lines[0];
        test.Edit("Gear", "buyer_stock_on_hand", "151");
        test.Plan();

        var refusal = Assert.Throws<WorkspaceException>(() => Apply(line, line.Plan!.Problems[0].Remedies[0]));

        Assert.Equal(WorkspaceFault.Stale, refusal.Fault);
    }

    private Snapshot Apply(PlantLine line, PlanRemedy remedy) =>
        test.Workspace.Apply(snapshot =>
            Remedies.Apply(snapshot, line.Input.Key, line.Plan!.Fingerprint, remedy.Words.ToString())
        );
}
