using System.Text.Json;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces.Planning;

public sealed class LinePlannerTests
{
    [Fact]
    public void A_workspace_gets_the_schedule_that_the_command_gives_for_its_workbook()
    {
        using var test = TestWorkspace.WithExample();
        string[] horizon = ["--start", "2027-01-04", "--until", "12 weeks"];
        string[] search = ["--work-limit", $"{TestWorkspace.Quick.WorkLimit}"];

        var ran = Tool.Run(["schedule", Tool.Example("plant.xlsx"), .. horizon, .. search, "--format", "json"]);

        using var json = JsonDocument.Parse(ran.Output);
        Assert.Equal(8, json.RootElement.GetArrayLength());
        foreach (var result in json.RootElement.EnumerateArray())
        {
            var item = PlannedItem.Of(test.Now, result.GetProperty("item").GetString()!);
            var events = result.GetProperty("schedule").GetProperty("events").EnumerateArray();
            Assert.Equal(events.Select(FiguresOf), item.Events.Select(entry => $"{entry.Start:s} {entry.Quantity:R}"));
        }

        static string FiguresOf(JsonElement entry) =>
            $"{entry.GetProperty("start").GetString()} {entry.GetProperty("quantity").GetDouble():R}";
    }

    [Fact]
    public void A_stock_is_read_before_what_arrives_at_that_minute()
    {
        var stock = new PlannedStock(StockKind.Buyer, [0, 100, 100, 200], [50, 30, 130, 110]);

        Assert.Equal([50, 40, 30, 120, 110], Array.ConvertAll([0, 50, 100, 150, 999], stock.LevelAt));
    }
}
