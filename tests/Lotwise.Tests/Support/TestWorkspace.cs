using System.Text;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Planning;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Tests.Support;

/// <summary>A data folder of its own, with an empty workspace that starts on a Monday and plans twelve weeks.</summary>
public sealed class TestWorkspace : IDisposable
{
    public static readonly DateOnly Monday = new(2027, 1, 4);

    /// <summary>Enough for a sensible schedule, in a fraction of a second.</summary>
    public static readonly SolveOptions Quick = new() { WorkLimit = 1_500_000, Threads = 2 };

    private readonly DirectoryInfo directory = Directory.CreateTempSubdirectory("lotwise-test-");
    private ServedWorkspaces? served;
    private WebServer? server;

    public TestWorkspace()
    {
        Folder = WorkspaceFolder.Open(Location);
        Change(editor =>
        {
            editor.SetSetting(Columns.Start, CellText.Of(Monday));
            editor.SetSetting(Columns.Until, "12 weeks");
        });
    }

    public string Location => directory.FullName;

    public WorkspaceFolder Folder { get; private set; }

    public Workspace Workspace => Folder.Get(name: null);

    /// <summary>The workspace as it is now.</summary>
    public Snapshot Now => Workspace.Read();

    /// <summary>What the server has reported as its own faults.</summary>
    public List<string> ServerFaults { get; } = [];

    /// <summary>The plant of examples/plant.xlsx, with its schedule.</summary>
    public static TestWorkspace WithExample()
    {
        var test = new TestWorkspace();
        test.Import("plant.xlsx", File.ReadAllBytes(Tool.Example("plant.xlsx")));
        test.Plan();
        return test;
    }

    public Snapshot Import(string name, string text) => Import(name, Encoding.UTF8.GetBytes(text));

    public Snapshot Import(string name, byte[] file) =>
        Workspace.Apply(snapshot => PlantImport.Prepare(snapshot.Data, new(name, file)).ToChange(name));

    public Snapshot Change(Action<PlantEditor> edit) =>
        Workspace.Apply(snapshot =>
        {
            var editor = new PlantEditor(snapshot.Data);
            edit(editor);
            return new("Test", editor.Changes);
        });

    /// <summary>Types into a cell of an item's first row.</summary>
    public Snapshot Edit(string item, string column, string text)
    {
        var row = Now.Item(item).Rows[0];
        var edit = new TableEdit { Table = PlantTable.Items, Cells = [new(row.Id, column, row[column], text)] };
        return Workspace.Apply(snapshot => CellEdits.Of(snapshot, edit));
    }

    /// <summary>Plans each line that has no finished schedule for its rows, on this thread.</summary>
    public Snapshot Plan(Workspace? other = null)
    {
        var workspace = other ?? Workspace;
        foreach (var line in workspace.Read().Lines.Where(line => line.State != PlanState.Finished))
        {
            workspace.Keep(new LinePlanner(line.Input, line.Previous).Plan(Quick, progress: null, default));
        }

        return workspace.Read();
    }

    /// <summary>An item's events of one kind, in order of time.</summary>
    public List<ItemEvent> EventsOf(string item, EventKind kind)
    {
        var planned = PlannedItem.Of(Now, item);
        return [.. planned.Events.Where(entry => entry.Kind == kind).Select(entry => new ItemEvent(planned, entry))];
    }

    /// <summary>Serves the folder on loopback, and gives the address.</summary>
    public string Serve(string url = "http://127.0.0.1:0")
    {
        served = new(Folder, Quick, ServerFaults.Add);
        server = WebServer.Start(url, [], mayMove: false, ServerFaults.Add, served);
        return server.Urls[0];
    }

    /// <summary>Stops any server, closes the folder and opens it again, so that only what was saved is left.</summary>
    public void Reopen()
    {
        Close();
        Folder = WorkspaceFolder.Open(Location);
    }

    public void Dispose()
    {
        Close();
        directory.Delete(recursive: true);
    }

    private void Close()
    {
        server?.Dispose();
        served?.Dispose();
        server = null;
        served = null;
        Folder.Dispose();
    }
}
