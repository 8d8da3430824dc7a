using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Groups without a count are told from items whose numbers add up by chance.</summary>
public class GroupChanceTests
{
    private const string Columns =
        "item,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost";

    private const string Costs = "20000,200,30,3,4";
    private const string LeftOut = "rows of groups are left out";
    private const string Doubt = "what may be a group is planned as an item";

    [Fact]
    public void A_long_list_of_round_numbers_loses_no_item()
    {
        var random = new Random(1);
        List<string> rows = [];
        for (int index = 0; index < 400; index++)
        {
            int demand = 1000 * random.Next(1, 4);
            rows.Add($"P{index},{demand},{5 * demand},{100 * random.Next(1, 3)},30,3,4");
        }

        var ran = Solve($"{Columns}\n{string.Join('\n', rows)}", "--format", "csv");

        Assert.Equal(400, ran.Csv.Count);
    }

    [Theory]
    [InlineData("A,1000,10000,100,30,3,4|B,2000,20000,200,30,3,4|C,3000,30000,300,30,3,4", "A B C", Doubt)]
    [InlineData(
        $"G,300,{Costs}|A,100,{Costs}|B,200,{Costs}|H,900,{Costs}|C,400,{Costs}|D,500,{Costs}",
        "G A B H C D",
        Doubt
    )]
    [InlineData(
        $"G,8000,25000,150,35,3,4.5|A,5000,{Costs}|B,3000,30000,100,40,3,5|H,250,{Costs}|C,100,{Costs}|D,150,{Costs}",
        "A B C D",
        LeftOut
    )]
    [InlineData(
        $"A,500,{Costs}|B,300,{Costs}|C,100,20000,100,40,3,5|All,900,20000,166.67,33.33,3,4.33",
        "A B C",
        LeftOut
    )]
    [InlineData($"Pumps|A,500,{Costs}|Valves,,,,,,|B,300,{Costs}", "A B", "'Pumps' in row 2 and 'Valves' in row 4")]
    [InlineData($"A,500,{Costs}|Page 1 of 2|B,300,{Costs}", "A B", "'Page 1 of 2' in row 3")]
    [InlineData($"A,500,{Costs}|Forgotten|B,300,{Costs}|Too|C,70,{Costs}", "A Forgotten B Too C", "demand is missing")]
    public void A_row_is_left_out_only_if_the_table_bears_that_out(string rows, string items, string warning)
    {
        var ran = Solve($"{Columns}\n{rows.Replace('|', '\n')}", "--format", "csv");

        Assert.Equal(items.Split(' '), ran.Csv.Select(row => row["item"]));
        Expect.Says(ran.Errors, warning);
    }
}
