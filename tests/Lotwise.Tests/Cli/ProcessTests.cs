using System.Diagnostics;
using System.Globalization;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>What only a real process shows: pipes and signals.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [UnixFact]
    public async Task A_closed_pipe_ends_the_run_quietly()
    {
        using var process = Start("solve", Table(), "--format", "csv");
        Assert.StartsWith(Header, await process.StandardOutput.ReadLineAsync(), StringComparison.Ordinal);
        process.StandardOutput.Close();

        Assert.Equal((141, ""), await End(process));
    }

    [UnixFact]
    public async Task A_signal_ends_the_run_and_leaves_the_old_file()
    {
        string target = tool.Save("plans.csv", "old");
        using var process = Start(
            "solve",
            Example("gearbox.json"),
            "--set",
            "P=2400",
            "--set",
            "R=1600",
            "--work-limit",
            "1e15",
            "-o",
            target
        );
        while (tool.Folder.GetFiles().Length < 2 && !process.HasExited)
        {
            await Task.Delay(10);
        }

        // SIGINT takes the same path, but a test runner in the background passes it on as ignored.
        using var kill = Process.Start("sh", ["-c", "kill -TERM " + process.Id.ToString(CultureInfo.InvariantCulture)]);

        Assert.Equal((130, "lotwise: stopped.\n"), await End(process));
        Assert.Equal("old", await File.ReadAllTextAsync(Assert.Single(tool.Folder.GetFiles()).FullName));
    }

    private static Process Start(params string[] args) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "Lotwise.Cli.dll"), .. args])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;

    private static async Task<(int, string)> End(Process process)
    {
        using var hung = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var cleanUp = hung.Token.Register(process.Kill);
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        return (process.ExitCode, errors);
    }

    private string Table() =>
        tool.Save("items.csv", $"{Header}\n{string.Concat(Enumerable.Repeat($"a,{Values}\n", 100_000))}");

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs POSIX pipes and signals." : null;
    }
}
