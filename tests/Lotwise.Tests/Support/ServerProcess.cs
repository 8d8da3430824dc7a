using System.Diagnostics;

namespace Lotwise.Tests.Support;

/// <summary>The real tool's server as a child process, on a free port of loopback.</summary>
internal sealed class ServerProcess : IDisposable
{
    private readonly Process process;

    private ServerProcess(Process process, string address)
    {
        this.process = process;
        Client = new(address);
    }

    public static string Program => Path.Combine(AppContext.BaseDirectory, "Lotwise.Cli.dll");

    public WorkspaceClient Client { get; }

    public int Id => process.Id;

    /// <param name="folder">Its data folder.</param>
    /// <param name="launcher">A command that sets something up, and then becomes the command that follows it.</param>
    public static async Task<ServerProcess> Start(string folder, params string[] launcher)
    {
        string[] command = [.. launcher, "dotnet", Program, "serve", "--urls", "http://127.0.0.1:0", "--data", folder];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,

            // The runtime otherwise keeps its compiled code in a file, and cannot start under a small limit on those.
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        };
        var process = Process.Start(start)!;
        string? firstLine = await process.StandardOutput.ReadLineAsync();
        Assert.NotNull(firstLine);
        return new(process, firstLine.Split(' ')[^1]);
    }

    /// <summary>Ends it with SIGKILL, which leaves it no time for anything.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        Client.Dispose();
        process.Dispose();
    }
}
