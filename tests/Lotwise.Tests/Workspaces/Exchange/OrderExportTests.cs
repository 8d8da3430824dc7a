using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Tests.Workspaces.Exchange;

public sealed class OrderExportTests : IDisposable
{
    private readonly TestWorkspace test = TestWorkspace.WithExample();
    private readonly Tool tool = new();

    private OrderList All => OrderList.Of(test.Now).Where(new());

    public void Dispose()
    {
        test.Dispose();
        tool.Dispose();
    }

    [Fact]
    public void Each_part_of_a_filter_narrows_the_list()
    {
        var sunday = TestWorkspace.Monday.AddDays(13);

        Check(new() { Kind = EventKind.Run }, order => order.Event.Kind == EventKind.Run);
        Check(new() { Line = " winding" }, order => order.Line == "Winding");
        Check(new() { Buyer = "SOUTH" }, order => order.Event.Buyer == "South");
        Check(new() { Text = "starter" }, order => order.Item is "SM-12" or "SM-24");
        Check(new() { Statuses = [OrderStatus.Confirmed] }, order => order.Event.Id is ['f', 'i', 'r', 'm', ..]);
        Check(new() { From = TestWorkspace.Monday, Until = sunday }, order =>
            order.Event.Start < new DateTime(2027, 1, 18)
        );

        void Check(OrderFilter filter, Func<Order, bool> isWanted)
        {
            var listed = All.Where(filter).Orders;
            Assert.InRange(listed.Count, 1, All.Orders.Count - 1);
            Assert.Equal(All.Orders.Where(isWanted), listed);
        }
    }

    [Theory]
    [InlineData("--firm")]
    [InlineData("--previous")]
    public void The_table_can_be_given_to_a_schedule_whose_calendar_then_has_the_same_entries(string option)
    {
        var list = All.Where(new() { Until = TestWorkspace.Monday.AddDays(13) });
        string file = tool.Save("orders.csv", Written("csv", list).Output);
        string[] horizon = ["--start", "2027-01-04", "--until", "12 weeks", "--work-limit", "1500000"];

        var ran = Tool.Run(["schedule", Tool.Example("plant.xlsx"), .. horizon, option, file, "--format", "ics"]);

        Assert.True(ran.Code == 0, ran.Errors);
        var planned = list.Where(new() { Statuses = [OrderStatus.Planned] });
        var uids = UidsOf(Written("ics", planned));
        Assert.Equal(planned.Orders.Count, uids.Count);
        Assert.Subset(UidsOf(ran), uids);
    }

    [Fact]
    public void A_table_and_json_have_the_status_and_text_stays_text()
    {
        test.Edit("ST-90", Columns.Description, "=1+1");
        var list = All.Where(new() { Text = "ST-90", Kind = EventKind.MaterialOrder });

        var rows = Written("csv", list).Csv;
        var first = Written("json", list).Json.GetProperty("orders")[0];

        Assert.Equal(["confirmed", "planned"], rows.Take(2).Select(row => row["status"]));
        Assert.Equal(["yes", ""], rows.Take(2).Select(row => row["firm"]));
        Assert.Contains(",'=1+1,", Written("csv", list).Output, StringComparison.Ordinal);
        Assert.Equal("=1+1", first.GetProperty("description").GetString());
        Assert.Equal("confirmed", first.GetProperty("status").GetString());
        Assert.Equal(1200, first.GetProperty("quantity").GetDouble());
    }

    [Theory]
    [InlineData(OrderGrouping.None, "Orders")]
    [InlineData(OrderGrouping.Line, "Assembly|Winding")]
    [InlineData(OrderGrouping.Buyer, "North|South|No named buyer|Runs and material orders")]
    [InlineData(OrderGrouping.Week, "Week of 2027-01-04|Week of 2027-01-11|Week of 2027-01-18")]
    public void A_workbook_has_a_sheet_for_each_group(OrderGrouping grouping, string sheets)
    {
        var list = All.Where(new() { Until = TestWorkspace.Monday.AddDays(20) });

        Assert.Equal(sheets.Split('|'), SheetsOf(list, grouping));
        Assert.Equal(list.Orders.Count, OrderGroup.Of(list.Orders, grouping).Sum(group => group.Orders.Count));
    }

    [Fact]
    public void Any_name_gives_a_sheet_and_so_does_no_order()
    {
        string tooLong = new('x', 30);
        string[] lines = ["'<b>&'", "[?]", "A/B", "A:B", "History", $"{tooLong}😀1", $"{tooLong}😀2"];
        var list = All with { Orders = [.. lines.Select(line => All.Orders[0] with { Line = line })] };

        string[] expected = ["<b>&", "A B", "A B (2)", "History (2)", tooLong, $"{tooLong[..27]} (2)", "Orders"];
        Assert.Equal(expected, SheetsOf(list, OrderGrouping.Line));
        Assert.Equal(["Orders"], SheetsOf(list with { Orders = [] }, OrderGrouping.Line));
    }

    [Fact]
    public void Firm_events_that_no_schedule_holds_are_listed_with_the_reason_and_can_be_freed()
    {
        var run = test.EventsOf("SO-12", EventKind.Run)[0];
        test.Workspace.Apply(now => Orders.Mark(now, [run.ToSeen()], OrderStatus.Confirmed));
        test.Edit("SO-12", "setup_cost", "much");
        test.Change(editor =>
        {
            editor.Add(PlantTable.Firm, SmallPlant.Cells("item=ST-90;event=run;start=2027-04-20 08:00;quantity=25"));
            editor.Add(PlantTable.Firm, SmallPlant.Cells("item=SO-12;event=run;start=soon;quantity=50"));
            editor.Add(PlantTable.Firm, SmallPlant.Cells("item=XY;event=run;start=2027-01-12;quantity=50"));
        });
        test.Plan();

        var list = All.Where(new() { OnlyUnscheduled = true });

        Assert.Equal(["SO-12", "ST-90"], list.Orders.Select(order => order.Item));
        Assert.Equal(run.ToSeen(), list.Orders[0].ToSeen());
        Assert.Equal(run.Event.End, list.Orders[0].Event.End);
        Assert.Equal(
            [
                "It is in no schedule, since its item has none.",
                "It is in no schedule, since it lies outside the days that are planned.",
            ],
            Written("csv", list).Csv.Select(row => row["note"])
        );
        string[] warnings = ["items-without-schedule", "unreadable-orders", "orders-of-unknown-items"];
        Assert.Equal(warnings, list.Warnings.Select(warning => warning.Code));

        test.Workspace.Apply(now => Orders.Mark(now, [run.ToSeen()], OrderStatus.Planned));
        Assert.Null(test.Now.Item("SO-12").FirmRow(run.Event.Id));
    }

    [Fact]
    public void The_schedule_of_an_earlier_day_stays_as_it_was()
    {
        var monday = All;
        var nextMonday = TestWorkspace.Monday.AddDays(7);
        test.Workspace.Apply(now => new NewDay(now, nextMonday, import: null).ToChange([], [], true));
        test.Plan();

        var earlier = OrderList.Of(test.Workspace, TestWorkspace.Monday).Where(new());

        Assert.Equal(monday.Orders.Select(order => order with { Status = null }).ToHashSet(), [.. earlier.Orders]);
        Assert.Equal(nextMonday, OrderList.Of(test.Workspace, day: null).Start);
        var refusal = Assert.Throws<WorkspaceException>(() => OrderList.Of(test.Workspace, nextMonday.AddDays(-1)));
        Assert.Equal("unknown-schedule", refusal.Diagnostic.Code);
    }

    private static Ran Written(string format, OrderList list, OrderGrouping grouping = OrderGrouping.None)
    {
        using var output = new MemoryStream();
        OrderExport.Write(output, format, list, grouping);
        byte[] bytes = output.ToArray();
        return new(Code: 0, Encoding.UTF8.GetString(bytes), Errors: "") { Bytes = bytes };
    }

    private static HashSet<string> UidsOf(Ran calendar) =>
        [.. calendar.Output.Split("\r\n").Where(line => line.StartsWith("UID:", StringComparison.Ordinal))];

    private static List<string> SheetsOf(OrderList list, OrderGrouping grouping)
    {
        using var archive = new ZipArchive(new MemoryStream(Written("xlsx", list, grouping).Bytes));
        using var workbook = archive.GetEntry("xl/workbook.xml")!.Open();
        var sheets = XDocument.Load(workbook).Descendants().Where(element => element.Name.LocalName == "sheet");
        return [.. sheets.Select(sheet => sheet.Attribute("name")!.Value)];
    }
}
