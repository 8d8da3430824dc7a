using System.Diagnostics;
using System.Globalization;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>What only a real process shows: pipes and signals.</summary>
public sealed class ProcessTests : IDisposable
{
    // What a shell reports for a program that Ctrl-C ended, and for one whose reader went away.
    private const int Interrupted = 130;
    private const int PipeClosed = 141;

    /// <summary>A process that takes longer than this to end is taken to hang.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [UnixFact]
    public async Task A_closed_pipe_ends_the_run_quietly()
    {
        string table = tool.Save("items.csv", TableOf(100_000));
        using var process = Start("solve", table, "--format", "csv");
        Assert.StartsWith(Header, await process.StandardOutput.ReadLineAsync(), StringComparison.Ordinal);

        process.StandardOutput.Close();
        string errors = await ErrorsUntilExit(process);

        Assert.Equal(PipeClosed, process.ExitCode);
        Assert.Equal("", errors);
    }

    [UnixFact]
    public async Task A_signal_ends_the_run_and_leaves_the_old_file()
    {
        string target = tool.Save("plans.csv", "old");

        // At these rates the line has no idle time, and the search goes on until it is stopped.
        string[] endlessSearch = ["--set", "P=2400", "--set", "R=1600", "--work-limit", "1e15"];
        using var process = Start(["solve", Example("gearbox.json"), .. endlessSearch, "-o", target]);
        await WaitForTemporaryFile(process);

        // SIGINT takes the same path, but a test runner in the background passes it on as ignored.
        string id = process.Id.ToString(CultureInfo.InvariantCulture);
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {id}"]);
        string errors = await ErrorsUntilExit(process);

        Assert.Equal(Interrupted, process.ExitCode);
        Assert.Equal("lotwise: stopped.\n", errors);
        var onlyFile = Assert.Single(tool.Folder.GetFiles());
        Assert.Equal("old", await File.ReadAllTextAsync(onlyFile.FullName));
    }

    private static Process Start(params string[] args)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "Lotwise.Cli.dll");
        var start = new ProcessStartInfo("dotnet", [program, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return Process.Start(start)!;
    }

    /// <summary>Waits for a process to end, and kills it if it hangs.</summary>
    private static async Task<string> ErrorsUntilExit(Process process)
    {
        using var timeout = new CancellationTokenSource(Patience);
        using var killOnTimeout = timeout.Token.Register(process.Kill);
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return errors;
    }

    /// <summary>The run has begun once its temporary file stands beside the target.</summary>
    private async Task WaitForTemporaryFile(Process process)
    {
        while (tool.Folder.GetFiles().Length < 2 && !process.HasExited)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(10));
        }
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs POSIX pipes and signals." : null;
    }
}
