using System.Diagnostics;
using System.Globalization;
using System.Net;
using Lotwise.Workspaces;
using static Lotwise.Tests.Support.WorkspaceClient;

namespace Lotwise.Tests.Workspaces.Storage;

/// <summary>A real server is killed, or runs out of room, while a client writes. No saved change is lost.</summary>
public sealed class DurabilityTests : IDisposable
{
    /// <summary>A change spans many pages of the file, so that half of one would show.</summary>
    private const int ItemsPerChange = 20;
    private const int LengthOfDescription = 2000;

    /// <summary>So many changes are far more than a small disk holds.</summary>
    private const int MostChanges = 100;

    private readonly Tool tool = new();
    private readonly HashSet<int> acknowledged = [];
    private int lastChange;

    private string Folder => tool.Folder.FullName;

    public void Dispose() => tool.Dispose();

    [Fact]
    public async Task A_killed_server_has_saved_every_change_that_it_acknowledged()
    {
        const int Kills = 6;
        var random = new Random(16);
        for (int kill = 1; kill <= Kills; kill++)
        {
            using var server = await ServerProcess.Start(Folder);
            await JsonOf(SendChange(server));
            var writing = Task.Run(() => WriteUntilKilled(server));
            await Task.Delay(random.Next(50));

            // Only a small part of a request is its transaction, so every other kill waits for one to begin.
            if (kill % 2 == 0)
            {
                SpinWait.SpinUntil(() =>
                    File.Exists(Path.Combine(Folder, "plant.sqlite-journal")) || writing.IsCompleted
                );
            }

            server.Kill();
            await writing;
        }

        // Each server has opened what the last one left. A change whose answer was cut off may be there too.
        var saved = WholeChangesIn(Folder);
        Assert.Superset(acknowledged, saved);
        Assert.InRange(saved.Count - acknowledged.Count, 0, Kills);
    }

    /// <summary>The disk is mounted for the server alone. Where that is not allowed, a limit stands in.</summary>
    [LinuxFact]
    public async Task A_full_disk_loses_nothing_and_saving_goes_on_once_there_is_room()
    {
        const string Mount = "mount -t tmpfs -o size=2m tmpfs \"$0\" && head -c 1500000 /dev/zero >\"$0/ballast\"";
        string[] onSmallDisk = ["unshare", "--map-root-user", "--mount", "sh", "-c", $"{Mount} && exec \"$@\"", Folder];
        if (!await Succeeds([.. onSmallDisk, "true"]))
        {
            await A_limit_on_file_size_loses_nothing_and_saving_goes_on_once_it_is_lifted();
            return;
        }

        using var server = await ServerProcess.Start(Folder, onSmallDisk);
        string disk = FormattableString.Invariant($"/proc/{server.Id}/root{Folder}");
        await WriteUntilRefused(server);

        File.Delete(Path.Combine(disk, "ballast"));
        await JsonOf(SendChange(server));

        // The disk goes with the server, so its file is copied out as it is.
        File.Copy(Path.Combine(disk, "plant.sqlite"), Path.Combine(Folder, "plant.sqlite"));
        Assert.Equal(acknowledged, WholeChangesIn(Folder));
    }

    [LinuxFact]
    public async Task A_limit_on_file_size_loses_nothing_and_saving_goes_on_once_it_is_lifted()
    {
        using var server = await ServerProcess.Start(Folder, "sh", "-c", "ulimit -S -f 800 && exec \"$@\"", "sh");
        await WriteUntilRefused(server);

        string id = server.Id.ToString(CultureInfo.InvariantCulture);
        Assert.True(await Succeeds("prlimit", "--pid", id, "--fsize=100000000:"));
        await JsonOf(SendChange(server));
        server.Kill();

        Assert.Equal(acknowledged, WholeChangesIn(Folder));
    }

    /// <summary>The numbers of the changes in a folder's workspace. Each must be there whole.</summary>
    private static HashSet<int> WholeChangesIn(string path)
    {
        using var folder = WorkspaceFolder.At(path);
        var items = folder.Get(name: null).Read().Lines.SelectMany(line => line.Input.Items).ToList();
        var changes = items.ToLookup(item => int.Parse(item.Name.Split('-')[1], CultureInfo.InvariantCulture));

        Assert.All(changes, change => Assert.Equal(ItemsPerChange, change.Count()));
        Assert.All(items, item => Assert.Equal(LengthOfDescription, item.Description?.Length));
        return [.. changes.Select(change => change.Key)];
    }

    /// <summary>Whether a program is there, and ends well. A shell reports one that is missing.</summary>
    private static async Task<bool> Succeeds(params string[] command)
    {
        using var process = Process.Start("sh", ["-c", "\"$@\" 2>/dev/null", "sh", .. command]);
        await process.WaitForExitAsync();
        return process.ExitCode == 0;
    }

    private async Task<HttpResponseMessage> SendChange(ServerProcess server)
    {
        lastChange++;
        string description = new('d', LengthOfDescription);
        var rows = Enumerable
            .Range(1, ItemsPerChange)
            .Select(row => $"part-{lastChange}-{row},{Tool.Values},{description}");
        string table = $"{Tool.Header},description\n{string.Join('\n', rows)}";

        var response = await server.Client.Post("/plant/import", table);
        if (response.IsSuccessStatusCode)
        {
            acknowledged.Add(lastChange);
        }

        return response;
    }

    private async Task WriteUntilKilled(ServerProcess server)
    {
        try
        {
            for (int change = 0; change < MostChanges; change++)
            {
                await JsonOf(SendChange(server));
            }
        }
        catch (HttpRequestException)
        {
            // The server is gone.
        }
    }

    private async Task WriteUntilRefused(ServerProcess server)
    {
        while (acknowledged.Count == lastChange && lastChange < MostChanges)
        {
            using var response = await SendChange(server);
        }

        var problem = await JsonOf(SendChange(server), HttpStatusCode.InsufficientStorage);
        Expect.Says(problem.GetProperty("detail").GetString(), "Nothing was saved", "disk is full", "Free some space");
        Assert.NotEmpty(acknowledged);

        // What is there can still be read.
        using var workbook = await server.Client.Get("/plant/export");
        Assert.Equal(
            acknowledged.Count * ItemsPerChange,
            Tool.ReadAll(await workbook.Content.ReadAsByteArrayAsync()).Count
        );
    }
}
