using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;

namespace Lotwise.Tests.Workspaces;

/// <summary>What typing into the tables saves.</summary>
public sealed class CellEditsTests : IDisposable
{
    private static readonly TypingHabits German = new(',', IsDayFirst: true);

    private readonly TestWorkspace test = SmallPlant.Create();

    private List<TableRow> Items => [.. test.Now.Data[PlantTable.Items]];

    private List<int> OrderIds => [.. test.Now.Data[PlantTable.Firm].Select(row => row.Id)];

    public void Dispose() => test.Dispose();

    [Theory]
    [InlineData(',', "1.500", "1500")]
    [InlineData(',', "1,500", "1.5")]
    [InlineData(',', "1.5", "1.5")]
    [InlineData(',', "2,5/week", "2.5/week")]
    [InlineData('.', "1,500", "1500")]
    [InlineData('.', "1.500", "1.5")]
    [InlineData('.', "many", "many")]
    public void A_habit_settles_how_a_number_is_read(char mark, string typed, string saved) =>
        Assert.Equal(saved, new TypingHabits(mark, IsDayFirst: true).Clean(PlantTable.Items, "demand", typed));

    [Theory]
    [InlineData(true, "1/4/2027", "2027-04-01")]
    [InlineData(false, "1/4/2027", "2027-01-04")]
    [InlineData(true, "04-01-2027 08:30", "2027-01-04 08:30")]
    [InlineData(true, "2027-01-04", "2027-01-04")]
    [InlineData(true, "31.02.2027", "31.02.2027")]
    public void A_habit_settles_how_a_date_is_read(bool isDayFirst, string typed, string saved) =>
        Assert.Equal(saved, new TypingHabits('.', isDayFirst).Clean(PlantTable.Firm, Columns.End, typed));

    [Fact]
    public void An_edit_may_build_on_one_that_has_no_answer_yet()
    {
        int row = Items[0].Id;
        Type(new TableEdit.Cell(row, "demand", "1000", "1.200,5"));
        Type(new TableEdit.Cell(row, "demand", "1.200,5", "7") { WasTyped = true });
        Assert.Equal("7", Items[0]["demand"]);

        var late = new TableEdit.Cell(row, "demand", "1.200,5", "8") { WasTyped = true };
        Assert.Equal(WorkspaceFault.Stale, Assert.Throws<WorkspaceException>(() => Type(late)).Fault);
    }

    [Fact]
    public void A_renamed_item_or_buyer_keeps_its_forecast_and_orders()
    {
        Type(new(Items[0].Id, Columns.Item, "A", "C"), new(Items[2].Id, Columns.Buyer, "South", "East"));

        Assert.Single(test.Now.Item("C").Forecast);
        Assert.Single(test.Now.Item("C").Firm);
        Assert.Equal("East", test.Now.Item("B").Forecast[0][Columns.Buyer]);
    }

    [Fact]
    public void Items_that_are_pasted_in_another_order_keep_their_own_forecasts()
    {
        Type(
            new(Items[0].Id, Columns.Item, "A", "B"),
            new(Items[1].Id, Columns.Item, "B", "B"),
            new(Items[2].Id, Columns.Item, "B", "A"),
            new(Items[0].Id, Columns.Buyer, "", "South"),
            new(Items[2].Id, Columns.Buyer, "South", "")
        );

        Assert.Equal("20", Assert.Single(test.Now.Item("A").Forecast)[SmallPlant.FirstWeek]);
        Assert.Equal("South", Assert.Single(test.Now.Item("B").Forecast)[Columns.Buyer]);
    }

    [Fact]
    public void A_removed_item_or_buyer_takes_its_rows_along_in_one_step()
    {
        Save(
            new()
            {
                Table = PlantTable.Items,
                Removed = [Items[0], Items[2]],
                OrdersAlong = OrderIds,
            }
        );
        Assert.Empty(test.Now.Data[PlantTable.Forecast]);
        Assert.Empty(test.Now.Data[PlantTable.Firm]);

        test.Workspace.Undo(test.Now.LastChange!.Id);
        Assert.Equal(2, test.Now.Data.Count(PlantTable.Forecast));
    }

    [Theory]
    [InlineData(0, "item=A;event=shipment;end=2027-01-20;quantity=5", "2 open orders of 'A'")]
    [InlineData(2, "item=B;event=shipment;buyer=South;end=2027-01-20;quantity=5", "1 open order of 'B'")]
    public void An_order_that_was_added_unseen_stops_a_removal(int row, string order, string words)
    {
        TableEdit removal = new()
        {
            Table = PlantTable.Items,
            Removed = [Items[row]],
            OrdersAlong = OrderIds,
        };
        var before = test.Change(editor => editor.Add(PlantTable.Firm, SmallPlant.Cells(order)));

        var refusal = Assert.Throws<WorkspaceException>(() => Save(removal));

        Expect.Says(refusal.Message, words);
        Assert.Equal(before.Revision, test.Now.Revision);
    }

    [Fact]
    public void Removing_a_row_that_stands_twice_leaves_the_forecast()
    {
        Save(new() { Table = PlantTable.Items, Added = [Items[2].Cells] });
        Save(new() { Table = PlantTable.Items, Removed = [Items[3]] });

        Assert.Single(test.Now.Item("B").Forecast);
    }

    [Fact]
    public void Added_rows_are_found_again_after_others_have_been_added()
    {
        TableEdit edit = new() { Table = PlantTable.Items, Added = [SmallPlant.Cells("item=C;demand=1,5")] };
        Save(edit);
        Save(edit with { Added = [SmallPlant.Cells("item=D")] });

        var added = CellEdits.AddedRows(test.Now.Data, edit with { Habits = German });
        Assert.Equal(Items[3].Id, Assert.Single(added).Id);
    }

    private void Type(params TableEdit.Cell[] cells) => Save(new() { Table = PlantTable.Items, Cells = cells });

    private void Save(TableEdit edit) =>
        test.Workspace.Apply(snapshot => CellEdits.Of(snapshot, edit with { Habits = German }));
}
