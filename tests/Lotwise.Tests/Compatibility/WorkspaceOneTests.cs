using System.IO.Compression;
using System.Text.Json;
using Lotwise.Benchmarks;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;
using Lotwise.Workspaces.Storage;
using Lotwise.Workspaces.WhatIfs;
using Microsoft.Data.Sqlite;

namespace Lotwise.Tests.Compatibility;

/// <summary>
/// A plant and a what-if that were saved in format 1 of the workspace. They must never be edited: a later format adds a
/// folder of its own.
/// </summary>
/// <remarks>
/// The plant has two days, an edit, confirmed and done orders, problems with remedies, a mistake, a mapping, and a
/// change that was undone. Beside it lie the files that Lotwise wrote from it: its schedule, its orders and its export.
/// </remarks>
public sealed class WorkspaceOneTests : IDisposable
{
    private static readonly string Saved = Path.Combine(Cases.Root, "tests/Lotwise.Tests/Compatibility/workspace-1");

    private readonly Tool tool = new();
    private readonly WorkspaceFolder folder;

    public WorkspaceOneTests()
    {
        foreach (string file in Directory.EnumerateFiles(Saved, "*.sqlite"))
        {
            File.Copy(file, Path.Combine(tool.Folder.FullName, Path.GetFileName(file)));
        }

        folder = WorkspaceFolder.Open(tool.Folder.FullName);
    }

    private Workspace Plant => folder.Get("plant");

    public void Dispose()
    {
        folder.Dispose();
        tool.Dispose();
    }

    [Fact]
    public void Every_row_is_there()
    {
        var data = Plant.Read().Data;
        foreach (var table in Enum.GetValues<PlantTable>())
        {
            var saved = Query($"SELECT cells FROM plant_rows WHERE plant_table = '{table.Word()}' ORDER BY id");
            var cells = saved.Select(text => JsonSerializer.Deserialize<Dictionary<string, string>>((string)text));

            Assert.NotEmpty(saved);
            Assert.Equal(cells, data[table].Select(row => row.Cells));
        }
    }

    [Fact]
    public void Every_schedule_is_there_and_needs_no_new_search()
    {
        Assert.All(Plant.Read().Lines, line => Assert.Equal(PlanState.Finished, line.State));
        Assert.Equal([new(2027, 1, 6), new(2027, 1, 4)], Plant.ScheduleDays());

        var saved = Query(
            "SELECT content FROM schedules JOIN line_plans ON id = last_plan ORDER BY day, schedules.line"
        );
        var plans = Plant.ScheduleDays().Reverse().SelectMany(Plant.ScheduleOf).ToList();
        Assert.Equal(saved.Count, plans.Count);
        foreach (var (packed, plan) in saved.Zip(plans))
        {
            using var json = new GZipStream(new MemoryStream((byte[])packed), CompressionMode.Decompress);
            using var before = JsonDocument.Parse(json);
            SavedJson.Whole.AssertKept(before.RootElement, JsonElement.Parse(StoredJson.Write(plan)), plan.Line);
        }
    }

    [Fact]
    public async Task The_command_and_the_route_give_the_same_schedule_with_the_same_keys()
    {
        var saved = JsonElement.Parse(await File.ReadAllTextAsync($"{Saved}/schedule.json"));
        using var served = new ServedWorkspaces(folder, TestWorkspace.Quick, Assert.Fail);
        using var server = WebServer.Start("http://127.0.0.1:0", [], mayMove: false, Assert.Fail, served);
        using var client = new WorkspaceClient(server.Urls[0]);

        SavedJson.Whole.AssertKept(saved, Schedule("json").Json, "command");
        SavedJson.Whole.AssertKept(saved, await WorkspaceClient.JsonOf(client.Get("/plant/schedule")), "route");
        Assert.NotEmpty(saved.GetProperty("lotwise_versions").EnumerateArray());
    }

    [Fact]
    public void Its_orders_keep_their_columns_and_their_status()
    {
        var saved = new Ran(Code: 0, File.ReadAllText($"{Saved}/orders.csv"), Errors: "").Csv;

        var orders = Schedule("csv").Csv;

        Assert.Equal(saved.Count, orders.Count);
        Assert.All(saved.Zip(orders), pair => Assert.Empty(pair.First.Except(pair.Second)));
        Assert.Equal(["confirmed", "done", "planned"], orders.Select(order => order["status"]).Distinct().Order());
    }

    [Fact]
    public void Its_exported_workbook_brings_every_row_back()
    {
        var request = new ImportRequest("plant.xlsx", File.ReadAllBytes($"{Saved}/plant.xlsx"));
        var empty = PlantData.Empty("Empty", TestWorkspace.Monday);

        var import = PlantImport.Prepare(empty, request);

        var imported = empty.With(import.Changes);
        foreach (var table in Enum.GetValues<PlantTable>())
        {
            Assert.Equal(Plant.Read().Data[table].Select(row => row.Cells), imported[table].Select(row => row.Cells));
        }

        Assert.Equal(Plant.Read().EventsByItem().Keys.Order(), import.PreviousEvents!.Keys.Order());
    }

    [Fact]
    public void A_line_that_is_planned_again_keeps_its_orders_and_names_this_version()
    {
        var item = Plant.Read().Item("ST-90");
        var firm = PlannedItem
            .Of(Plant.Read(), item.Name)
            .Events.Where(entry => entry.IsOrder && item.FirmRow(entry.Id) is not null)
            .ToList();
        var line = Plant.Read().LineOf(item);

        var plan = new LinePlanner(line.Input, line.Previous).PlanFirst(new() { WorkLimit = 20_000 }, default);

        Assert.NotEmpty(firm);
        Assert.All(firm, entry => Assert.Equal(entry.Start, plan.FindItem(item.Name)!.FindEvent(entry.Id)!.Start));
        Assert.StartsWith(
            typeof(Workspace).Assembly.GetName().Version!.ToString(3),
            plan.LotwiseVersion,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Its_changes_can_be_redone_and_undone()
    {
        var redone = Plant.Redo(Plant.Read().UndoneChange!.Id);
        Assert.Equal("Audit", redone.Data[PlantTable.Holidays].Last()[Columns.Name]);

        while (Plant.Read().LastChange is { } last)
        {
            Plant.Undo(last.Id);
        }

        Assert.Empty(Plant.Read().Lines);
    }

    [Fact]
    public void Its_what_if_can_be_adopted()
    {
        var whatIf = WhatIfSnapshot.Of(folder.Get("Saturday"));

        var adopted = Plant.Apply(plant => Adoption.Of(whatIf, plant));

        Expect.Says(adopted.Data[PlantTable.Lines].Last()[Columns.Overtime], "2027-01-09 06:00-14:00");
    }

    /// <summary>A saved schedule may hold any of these words, though the one here does not.</summary>
    [Fact]
    public void The_words_of_its_schedules_are_still_known()
    {
        AssertKnown<EventKind>("shipment", "material_order", "setup", "run", "shortage");
        AssertKnown<ProblemKind>("overload", "shortage", "late_firm_event", "below_minimum", "over_emissions_cap");
        AssertKnown<BatchKind>("new", "remanufactured");
        AssertKnown<StockKind>("buyer", "vendor", "material", "returns");
        AssertKnown<PartKind>("words", "field", "date", "number");
        AssertKnown<PlanState>("stopped", "finished");

        static void AssertKnown<T>(params string[] words) =>
            Assert.All(words, word => Assert.Equal($"\"{word}\"", StoredJson.Write(StoredJson.Read<T>($"\"{word}\""))));
    }

    private Ran Schedule(string format) =>
        Tool.Run("workspace", "schedule", "--format", format, "--data", tool.Folder.FullName);

    /// <summary>The first column of a query, on the file as it was saved.</summary>
    private static List<object> Query(string query)
    {
        using var connection = new SqliteConnection($"Data Source={Saved}/plant.sqlite;Mode=ReadOnly;Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(query, connection);
        using var reader = command.ExecuteReader();
        List<object> values = [];
        while (reader.Read())
        {
            values.Add(reader.GetValue(0));
        }

        return values;
    }
}
