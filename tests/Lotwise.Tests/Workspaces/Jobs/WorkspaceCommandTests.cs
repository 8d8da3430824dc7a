using System.Diagnostics;
using System.Globalization;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Workspaces.Jobs;

/// <summary>The commands under <c>lotwise workspace</c>. The test has their folder open, as a server would.</summary>
public sealed class WorkspaceCommandTests : IDisposable
{
    private const string Stock = "buyer_stock_on_hand";

    private readonly TestWorkspace test = new();
    private readonly Tool tool = new();

    public WorkspaceCommandTests() => test.Import("items.csv", JobFiles.Items);

    public void Dispose()
    {
        test.Dispose();
        tool.Dispose();
    }

    [Fact]
    public async Task A_running_server_sees_what_the_commands_change()
    {
        using var client = new WorkspaceClient(test.Serve());
        await WorkspaceClient.JsonOf(client.Post("/plant/schedule"));

        var imported = Import(JobFiles.AxleStock, "--start", "2027-01-11");
        var scheduled = Schedule("--format", "json");

        Expect.Says(imported.Output, "items 0 1 0", "moved on to 2027-01-11");
        var status = await WorkspaceClient.JsonOf(client.Http.GetAsync("app/workspace/status"));
        Assert.Equal("Move to 2027-01-11", status.GetProperty("undo").GetProperty("label").GetString());
        Assert.False(status.GetProperty("planning").GetProperty("isRunning").GetBoolean());
        Assert.Equal(scheduled.Output, await client.Http.GetStringAsync($"{WorkspaceClient.Root}/plant/schedule"));
    }

    [Fact]
    public void A_dry_run_tells_the_changes_and_saves_nothing()
    {
        var before = JobFiles.FilesIn(test.Location);

        var update = Import(JobFiles.AxleStock, "--dry-run", "--remove-missing");
        var creation = Import(JobFiles.Items, "--dry-run", "--create", "--workspace", "North");

        Expect.Says(update.Output, "items 0 1 1 0", "nothing was saved");
        Expect.Says(creation.Output, "items 2 0 0 0");
        Assert.Equal(before, JobFiles.FilesIn(test.Location));
    }

    [Fact]
    public void A_workspace_is_only_made_when_asked_for_and_from_a_usable_file()
    {
        var unasked = Import(JobFiles.Items, "--workspace", "North");
        var unusable = Import("colour,size\nred,3", "--workspace", "North", "--create");

        Assert.Equal([2, 2], [unasked.Code, unusable.Code]);
        Expect.Says(unasked.Errors, "no workspace 'North'", "has 'Plant'", "--create");
        Assert.Single(test.Folder.List());

        Assert.Equal(0, Import(JobFiles.Items, "--workspace", "North", "--create", "--start", "2020-03-02").Code);
        Expect.Says(Run("list").Output, "north North 2020-03-02 2");
    }

    [Fact]
    public void A_mistyped_folder_is_not_made()
    {
        string folder = Path.Combine(tool.Folder.FullName, "mistyped");

        Expect.Says(Tool.Run("workspace", "list", "--data", folder).Output, "no workspaces");
        Assert.Equal(2, Tool.Run("workspace", "schedule", "--data", folder).Code);
        Assert.False(Directory.Exists(folder));
    }

    [Fact]
    public void A_file_that_cannot_be_used_does_not_move_the_day()
    {
        var ran = Import("colour,size\nred,3", "--start", "2027-01-11");

        Assert.Equal(2, ran.Code);
        Assert.Equal(TestWorkspace.Monday, test.Now.Start);
    }

    [Fact]
    public void A_faulty_cell_is_named_and_leaves_the_old_value()
    {
        var imported = Import("item,demand\naxle,many\nhub,2700");
        var scheduled = Schedule();

        Assert.Equal([1, 0], [imported.Code, scheduled.Code]);
        Expect.Says(imported.Errors, "many", "the old value stays");
    }

    [Fact]
    public void A_faulty_cell_of_a_new_item_costs_only_that_item()
    {
        var imported = Import($"item,demand,{Exchange.Imports.Costs}\ncog,many,3200,400,25,4,5");
        var scheduled = Schedule();

        Assert.Equal([1, 1], [imported.Code, scheduled.Code]);
        Expect.Says(imported.Errors, "many");
        Expect.Says(scheduled.Output, "Items without a schedule - cog:");
        Assert.NotEmpty(test.EventsOf("hub", EventKind.Run));
    }

    [Fact]
    public void A_new_day_names_what_is_overdue_and_the_stocks_that_stay_old()
    {
        test.Import("firm.csv", JobFiles.Firm);

        var ran = Import(JobFiles.AxleStock, "--start", "2027-01-11");

        Assert.Equal(0, ran.Code);
        Expect.Says(ran.Errors, "overdue", "hub (shipment of 120, due 2027-01-05)", "earlier day: hub.");
        Assert.Single(OpenEvent.Overdue(test.Now));
        Assert.Equal(["77", "200"], [StockOf("axle"), StockOf("hub")]);
    }

    [Fact]
    public void As_planned_takes_the_expected_stocks_and_what_is_under_way()
    {
        test.Plan();
        var shipment = test.EventsOf("hub", EventKind.Shipment)[0].Event;
        string day = CellText.Of(DateOnly.FromDateTime(shipment.Start).AddDays(1));

        var ran = Import(JobFiles.AxleStock, "--start", day, "--as-planned");

        Expect.Says(ran.Errors, "are now firm", "hub (shipment of");
        Assert.DoesNotContain("earlier day", ran.Errors, StringComparison.Ordinal);
        Assert.NotNull(test.Now.Item("hub").FirmRow(shipment.Id));
        Assert.Equal("77", StockOf("axle"));
        Assert.InRange(double.Parse(StockOf("hub"), CultureInfo.InvariantCulture), 0, 199);
    }

    [Fact]
    public void A_job_may_run_twice_on_a_day_but_not_go_back()
    {
        Import(JobFiles.AxleStock, "--start", "2027-01-11");
        long revision = test.Now.Revision;

        Expect.Says(Import(JobFiles.AxleStock, "--start", "2027-01-11").Output, "Nothing has changed");
        Assert.Equal(0, Schedule("--start", "2027-01-11").Code);
        Expect.Says(Schedule("--start", "2027-01-08").Errors, "the plan starts on 2027-01-11");
        Expect.Says(Schedule("--as-planned").Errors, "--as-planned needs a new day");
        Assert.Equal(revision, test.Now.Revision);
    }

    [Fact]
    public void Only_the_lines_that_have_changed_are_planned()
    {
        Expect.Says(Schedule().Output, "Planned 2 of 2 lines");
        Expect.Says(Schedule().Output, "Planned 0 of 2 lines");
        Import("item,buyer_stock_on_hand\naxle,0");

        var ran = Schedule();

        Assert.Equal(0, ran.Code);
        Expect.Says(ran.Output, "Planned 1 of 2 lines", "Shortage, axle:", "that removes it");
        Expect.Says(Schedule("--afresh").Output, "Planned 2 of 2 lines");
    }

    [Fact]
    public void The_orders_are_the_same_on_any_number_of_threads()
    {
        Run("copy", "Twin");

        var alone = Schedule("--format", "csv", "--threads", "1");
        var together = Schedule("--format", "csv", "--threads", "4", "--workspace", "Twin");

        Assert.Equal(alone.Output, together.Output);
        int runs = alone.Csv.Count(row => row["item"] == "axle" && row["event"] == "run");
        Assert.Equal(test.EventsOf("axle", EventKind.Run).Count, runs);
        Assert.NotEqual(0, runs);
    }

    [Fact]
    public void An_export_and_a_backup_each_bring_the_plant_back()
    {
        test.Plan();
        string workbook = Path.Combine(tool.Folder.FullName, "plant.xlsx");
        string backup = tool.Save("restored.sqlite", "old");

        Assert.Equal([0, 0], [Run("export", "-o", workbook).Code, Run("backup", "-o", backup).Code]);

        Assert.Equal(0, Run("import", workbook, "--workspace", "Other Name", "--create").Code);
        var imported = test.Folder.Get("Other Name").Read();
        Assert.Equal(test.Now.Item("hub").Rows[0].Cells, imported.Item("hub").Rows[0].Cells);
        using var elsewhere = WorkspaceFolder.At(tool.Folder.FullName);
        var restored = elsewhere.Get("restored").Read();
        Assert.Empty(restored.Data.ChangesSince(test.Now.Data));
        Assert.Equal(test.Now.LastChange, restored.LastChange);
        Assert.All(restored.Lines, line => Assert.Equal(PlanState.Finished, line.State));
    }

    [Theory]
    [InlineData("backup", "-o")]
    [InlineData("export", "-o")]
    [InlineData("schedule", "-o")]
    public void No_output_replaces_a_workspace(params string[] command)
    {
        var before = JobFiles.FilesIn(test.Location);

        var ran = Run([.. command, Path.Combine(test.Location, "plant.sqlite")]);

        Expect.Says(ran.Errors, "lies among the workspaces");
        Assert.Equal(before, JobFiles.FilesIn(test.Location));
    }

    [LinuxFact]
    public async Task A_signal_keeps_the_best_schedule_so_far_and_the_old_file()
    {
        test.Import("plant.xlsx", await File.ReadAllBytesAsync(Tool.Example("plant.xlsx")));
        string target = tool.Save("orders.csv", "old");
        string[] endless = ["workspace", "schedule", "--work-limit", "1e15", "--threads", "8", "-o", target];
        var start = new ProcessStartInfo("dotnet", [ServerProcess.Program, .. endless, "--data", test.Location])
        {
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;

        // The run has begun once its temporary file stands beside the target.
        while (tool.Folder.GetFiles().Length < 2 && !process.HasExited)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(10));
        }

        using var kill = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -TERM {process.Id}")]);
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.Equal(130, process.ExitCode);
        Expect.Says(errors, "the best schedule so far is saved");
        Assert.Equal("old", await File.ReadAllTextAsync(Assert.Single(tool.Folder.GetFiles()).FullName));
        Assert.Contains(test.Now.Lines, line => line.State == PlanState.Stopped);
        Assert.NotEmpty(test.EventsOf("SM-12", EventKind.Run));

        Schedule();
        Assert.All(test.Now.Lines, line => Assert.Equal(PlanState.Finished, line.State));
    }

    private string StockOf(string item) => test.Now.Item(item).Rows[0][Stock];

    private Ran Run(params string[] args) => Tool.Run(["workspace", .. args, "--data", test.Location]);

    private Ran Import(string text, params string[] args) => Run(["import", tool.Save("file.csv", text), .. args]);

    private Ran Schedule(params string[] args) => Run(["schedule", "--work-limit", "1e5", .. args]);
}
