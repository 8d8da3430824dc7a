using System.Net;
using Lotwise.Tests.Workspaces.Jobs;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Storage;
using Microsoft.Data.Sqlite;
using static Lotwise.Tests.Support.WorkspaceClient;

namespace Lotwise.Tests.Workspaces.Storage;

/// <summary>Files that are damaged, foreign, newer or older. Only an upgrade that succeeds changes one.</summary>
public sealed class UnusableFileTests : IDisposable
{
    private const string Name = "North Plant";
    private const int PageBytes = 4096;

    /// <summary>The file of a small plant with its schedule.</summary>
    private static readonly Lazy<byte[]> Sound = new(MakeSoundFile);

    private readonly Tool tool = new();

    public UnusableFileTests() => File.WriteAllBytes(FilePath, Sound.Value);

    public enum Harm
    {
        CutInHalf,
        LastByteLost,
        Garbage,
        PageOverwritten,
        RowNoJson,
        CellChanged,
        ScheduleChanged,
        ScheduleCutShort,
        ScheduleMissing,
        Emptied,
        OtherProgram,
        NewerFormat,
    }

    private string Folder => tool.Folder.FullName;

    private string FilePath => Path.Combine(Folder, "north-plant.sqlite");

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData(Harm.CutInHalf, "is damaged")]
    [InlineData(Harm.LastByteLost, "is damaged")]
    [InlineData(Harm.Garbage, "is damaged")]
    [InlineData(Harm.PageOverwritten, "is damaged")]
    [InlineData(Harm.RowNoJson, "is damaged")]
    [InlineData(Harm.CellChanged, "is damaged")]
    [InlineData(Harm.ScheduleChanged, "is damaged")]
    [InlineData(Harm.ScheduleCutShort, "is damaged")]
    [InlineData(Harm.ScheduleMissing, "is damaged")]
    [InlineData(Harm.Emptied, "is no Lotwise workspace")]
    [InlineData(Harm.OtherProgram, "is no Lotwise workspace")]
    [InlineData(Harm.NewerFormat, "has the format 99")]
    public async Task Everyone_is_told_and_the_file_stays_as_it_is(Harm harm, string words)
    {
        Do(harm);
        string backup = tool.Save("backup.bak", "The last good one");
        var before = JobFiles.FilesIn(Folder);
        string[] message = [$"north-plant.sqlite {words}", "left it as it is"];

        string[][] commands =
        [
            ["list"],
            ["schedule"],
            ["backup", "-o", backup],
            ["import", "-", "--create", "--workspace", Name],
        ];
        foreach (string[] command in commands)
        {
            var ran = Tool.Pipe(JobFiles.AxleStock, ["workspace", .. command, "--data", Folder]);
            Assert.Equal(2, ran.Code);
            Expect.Says(ran.Errors, message);
        }

        foreach (string detail in await AskServer())
        {
            Expect.Says(detail, message);
        }

        Assert.Equal(before, JobFiles.FilesIn(Folder));
    }

    [Fact]
    public void An_open_workspace_notices_that_a_newer_Lotwise_has_upgraded_it()
    {
        using var folder = WorkspaceFolder.At(Folder);
        var workspace = folder.Get(Name);
        workspace.Read();

        Do(Harm.NewerFormat);

        Assert.Equal("workspace-newer", Assert.Throws<WorkspaceException>(workspace.Read).Diagnostic.Code);
        Assert.Equal("workspace-newer", Assert.Throws<WorkspaceException>(workspace.Read).Diagnostic.Code);
    }

    [Fact]
    public void A_further_step_upgrades_a_file_once_and_leaves_a_copy_for_the_older_Lotwise()
    {
        const string Step = """
            UPDATE plant_rows SET cells = replace(cells, 'axle', 'axle-2');
            UPDATE plant_rows SET checksum = crc32(cells);
            """;
        for (int opening = 0; opening < 2; opening++)
        {
            using var newer = new WorkspaceFolder(Folder, new([.. WorkspaceFormat.Current.Steps, Step]));
            Assert.NotNull(newer.Get(Name).Read().Plant.FindItem("axle-2"));
        }

        using var older = WorkspaceFolder.At(Folder);
        Assert.Equal("workspace-newer", Assert.Throws<WorkspaceException>(() => older.Get(Name)).Diagnostic.Code);
        File.Move($"{FilePath}.format-{WorkspaceFormat.Current.Version}", FilePath, overwrite: true);
        Assert.NotNull(older.Get(Name).Read().Plant.FindItem("axle"));
        Assert.Single(tool.Folder.GetFiles());
    }

    [Fact]
    public void A_step_that_fails_leaves_the_file_as_it_was()
    {
        string[] steps = [.. WorkspaceFormat.Current.Steps, "DELETE FROM plant_rows", "DROP TABLE missing"];
        using var newer = new WorkspaceFolder(Folder, new(steps));

        var refusal = Assert.Throws<WorkspaceException>(() => newer.Get(Name));

        Assert.Equal("workspace-not-upgraded", refusal.Diagnostic.Code);
        Assert.Equal(Sound.Value, File.ReadAllBytes(FilePath));
    }

    private static byte[] MakeSoundFile()
    {
        using var test = new TestWorkspace();
        test.Import("items.csv", JobFiles.Items);
        test.Plan();
        test.Folder.Copy(test.Workspace, Name, isWhatIf: false);
        test.Reopen();
        return File.ReadAllBytes(Path.Combine(test.Location, "north-plant.sqlite"));
    }

    private static byte[] WithNoise(int start, int length)
    {
        byte[] file = [.. Sound.Value];
        new Random(1).NextBytes(file.AsSpan(start, length));
        return file;
    }

    /// <summary>What the app's status and the routes of the API say.</summary>
    private async Task<List<string>> AskServer()
    {
        using var served = new ServedWorkspaces(WorkspaceFolder.Open(Folder), TestWorkspace.Quick, _ => { });
        using var server = WebServer.Start("http://127.0.0.1:0", [], mayMove: false, _ => { }, served);
        using var client = new WorkspaceClient(server.Urls[0]);
        Task<HttpResponseMessage>[] requests =
        [
            client.Http.GetAsync("app/workspace/status"),
            client.Post("/north-plant/import", JobFiles.AxleStock),
            client.Post("/north-plant/schedule"),
            client.Get("/north-plant/backup"),
        ];
        var problems = await Task.WhenAll(requests.Select(each => JsonOf(each, HttpStatusCode.UnprocessableEntity)));
        return [.. problems.Select(problem => problem.GetProperty("detail").ToString())];
    }

    private void Do(Harm harm)
    {
        byte[] sound = Sound.Value;
        byte[] harmed = harm switch
        {
            Harm.CutInHalf => sound[..(sound.Length / 2)],
            Harm.LastByteLost => sound[..^1],
            Harm.Garbage => WithNoise(0, sound.Length),
            Harm.PageOverwritten => WithNoise(3 * PageBytes, PageBytes),
            Harm.Emptied or Harm.OtherProgram => [],
            _ => sound,
        };
        string? statement = harm switch
        {
            Harm.RowNoJson => "UPDATE plant_rows SET cells = substr(cells, 2) WHERE plant_table = 'items'",
            Harm.CellChanged => "UPDATE plant_rows SET cells = replace(cells, 'axle', 'axe')",
            Harm.ScheduleChanged => "UPDATE line_plans SET content = "
                + "unhex(hex(substr(content, 1, 99)) || '5a5a' || hex(substr(content, 102)))",
            Harm.ScheduleCutShort => "UPDATE line_plans SET content = substr(content, 1, 100)",
            Harm.ScheduleMissing => "DELETE FROM line_plans",
            Harm.OtherProgram => "CREATE TABLE recipes (name TEXT); PRAGMA user_version = 1",
            Harm.NewerFormat => "PRAGMA user_version = 99",
            _ => null,
        };
        if (harmed != sound)
        {
            File.WriteAllBytes(FilePath, harmed);
        }

        if (statement is not null)
        {
            Execute(statement);
        }
    }

    private void Execute(string statement)
    {
        using var connection = new SqliteConnection($"Data Source={FilePath};Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(statement, connection);
        command.ExecuteNonQuery();
    }
}
