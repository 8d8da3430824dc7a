using Lotwise.Web.WorkspaceApp.Screens.Grids;
using Lotwise.Workspaces.Data;

namespace Lotwise.Tests.Workspaces;

/// <summary>Each kind of mistake is shown at its cell.</summary>
public sealed class GridProblemsTests : IDisposable
{
    private readonly TestWorkspace test = SmallPlant.Create();

    public void Dispose() => test.Dispose();

    [Theory]
    [InlineData(PlantTable.Items, 0, "setup_cost", "much")]
    [InlineData(PlantTable.Items, 0, "setup_cost", "-1")]
    [InlineData(PlantTable.Items, 0, "shipment_cost", "")]
    [InlineData(PlantTable.Items, 0, "time_unit", "eon")]
    [InlineData(PlantTable.Items, 0, "delivery_days", "someday")]
    [InlineData(PlantTable.Items, 1, "pack_size", "1000000")]
    [InlineData(PlantTable.Items, 2, "demand", "much")]
    [InlineData(PlantTable.Items, 2, "buyer_holding_cost", "")]
    [InlineData(PlantTable.Items, 2, "setup_cost", "much")]
    [InlineData(PlantTable.Items, 2, "item", "")]
    [InlineData(PlantTable.Forecast, 0, "item", "Z")]
    [InlineData(PlantTable.Forecast, 0, "kind", "hope")]
    [InlineData(PlantTable.Forecast, 0, SmallPlant.SecondWeek, "much")]
    [InlineData(PlantTable.Forecast, 0, SmallPlant.SecondWeek, "-3")]
    [InlineData(PlantTable.Forecast, 0, "2027-01-15..2027-01-31", "5")]
    [InlineData(PlantTable.Forecast, 1, "buyer", "")]
    [InlineData(PlantTable.Forecast, 1, "buyer", "West")]
    [InlineData(PlantTable.Firm, 0, "event", "party")]
    [InlineData(PlantTable.Firm, 0, "event", "")]
    [InlineData(PlantTable.Firm, 0, "event", "setup")]
    [InlineData(PlantTable.Firm, 0, "kind", "old")]
    [InlineData(PlantTable.Firm, 0, "start", "soon")]
    [InlineData(PlantTable.Firm, 0, "end", "2027-01-05 08:00")]
    [InlineData(PlantTable.Firm, 0, "quantity", "")]
    [InlineData(PlantTable.Firm, 0, "quantity", "much")]
    [InlineData(PlantTable.Firm, 0, "done", "perhaps")]
    [InlineData(PlantTable.Lines, 0, "line", "Mill")]
    [InlineData(PlantTable.Lines, 0, "working_days", "someday")]
    [InlineData(PlantTable.Lines, 0, "working_hours", "25-99")]
    [InlineData(PlantTable.Lines, 0, "holidays", "soon")]
    [InlineData(PlantTable.Lines, 0, "overtime", "soon")]
    [InlineData(PlantTable.Holidays, 0, "from", "")]
    [InlineData(PlantTable.Holidays, 0, "from", "soon")]
    [InlineData(PlantTable.Holidays, 0, "to", "soon")]
    [InlineData(PlantTable.Holidays, 0, "to", "2027-03-01")]
    [InlineData(PlantTable.Mappings, 0, "header", "")]
    [InlineData(PlantTable.Mappings, 0, "field", "colour")]
    public void A_mistake_stands_at_its_cell(PlantTable table, int place, string column, string text)
    {
        int row = test.Now.Data[table].ElementAt(place).Id;
        test.Change(editor => editor.Set(table, row, column, text));

        var problems = GridProblems.Of(test.Plan()).Values.SelectMany(ofLine => ofLine).ToList();

        var cells = problems.Select(problem => $"{problem.Table} {problem.Row} {problem.Column}: {problem.Message}");
        Assert.Contains(cells, cell => cell.StartsWith($"{table} {row} {column}:", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("setup_cost", "7")]
    [InlineData("buyer", "North")]
    public void Two_rows_that_disagree_are_marked_in_that_column(string column, string text)
    {
        var item = test.Now.Item("B");
        test.Change(editor =>
        {
            editor.Remove(PlantTable.Forecast, item.Forecast[0].Id);
            editor.Set(PlantTable.Items, item.Rows[1].Id, column, text);
        });

        var problem = Assert.Single(GridProblems.Of(test.Now)["line:LATHE"]);

        Assert.Equal(column, problem.Column);
        Assert.Contains(item.Rows, row => row.Id == problem.Row);
    }

    [Fact]
    public void An_edit_brings_only_the_problems_of_the_lines_that_it_changes()
    {
        test.Edit("B", "setup_cost", "much");
        var before = test.Edit("A", "setup_cost", "much");

        var problems = GridProblems.Since(before, test.Edit("A", "line", "Mill"))!;

        Assert.Equal(["", "line:MILL", "line:PRESS"], problems.Keys.Order(StringComparer.Ordinal));
        Assert.Single(problems["line:MILL"]);
        Assert.Empty(problems["line:PRESS"]);
    }
}
