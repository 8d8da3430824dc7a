using System.IO.Compression;
using System.Text.Json;
using Lotwise.Benchmarks;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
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
/// The plant has two days, problems with remedies, a mistake, a mapping, and a change that was undone.
/// </remarks>
public sealed class WorkspaceOneTests : IDisposable
{
    private static readonly string Saved = Path.Combine(Cases.Root, "tests/Lotwise.Tests/Compatibility/workspace-1");

    private readonly Tool tool = new();
    private readonly WorkspaceFolder folder;

    public WorkspaceOneTests()
    {
        foreach (string file in Directory.EnumerateFiles(Saved))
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
            var saved = Query($"SELECT cells FROM plant_rows WHERE plant_table = '{table}' ORDER BY id");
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
            FormatOneTests.AssertKept(before.RootElement, JsonElement.Parse(StoredJson.Write(plan)), plan.Line);
        }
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
