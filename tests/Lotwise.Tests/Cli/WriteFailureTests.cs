using System.Diagnostics;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>Output that the system refuses. A shell sets up each refusal for a real process.</summary>
public sealed class WriteFailureTests : IDisposable
{
    private const string FullDisk = "the disk is full";
    private const string TooLarge = "larger than the system allows";

    private readonly Tool tool = new();

    public WriteFailureTests() => tool.Save("items.csv", TableOf(200));

    public void Dispose() => tool.Dispose();

    [LinuxTheory]
    [InlineData("lotwise solve items.csv >/dev/full", FullDisk)]
    [InlineData("lotwise solve items.csv --format xlsx -o /dev/full", FullDisk)]
    [InlineData("lotwise --help >/dev/full", FullDisk)]
    [InlineData("lotwise solve items.csv >&-", "closed")]
    [InlineData("lotwise solve items.csv <&- >&-", "closed")]
    [InlineData("ulimit -f 4; lotwise solve items.csv --format json >plans.json", TooLarge)]
    public async Task A_failure_to_write_is_one_line(string script, string reason)
    {
        var ran = await Run(script);

        Assert.Equal(2, ran.Code);
        Expect.Says(Assert.Single(ran.Errors.TrimEnd().Split('\n')), "lotwise: Cannot write", reason);
    }

    [LinuxTheory]
    [InlineData("plans.csv")]
    [InlineData("plans.xlsx")]
    public async Task A_file_past_its_size_limit_leaves_the_old_one(string name)
    {
        string target = tool.Save(name, "old");

        var ran = await Run($"ulimit -f 4; lotwise solve items.csv -o {name}");

        Assert.Equal(2, ran.Code);
        Expect.Says(Assert.Single(ran.Errors.TrimEnd().Split('\n')), $"Cannot write {name}", TooLarge);
        Assert.Equal("old", await File.ReadAllTextAsync(target));
        Assert.Equal(2, tool.Folder.GetFiles().Length);
    }

    [LinuxTheory]
    [InlineData("2>/dev/full")]
    [InlineData("2>&-")]
    public async Task A_lost_warning_loses_no_result(string redirection)
    {
        var ran = await Run($"lotwise solve items.csv --set transit_time=2 -o plans.csv {redirection}; cat plans.csv");

        Assert.Equal(200, ran.Csv.Count);
    }

    [LinuxTheory]
    [InlineData("--format csv", 2)]
    [InlineData("--format table", 0)]
    public async Task The_exit_code_tells_only_of_a_message_that_was_lost(string format, int code)
    {
        var ran = await Run($"lotwise solve items.csv {format} 2>&-");

        Assert.Equal(code, ran.Code);
    }

    private async Task<Ran> Run(string script)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "Lotwise.Cli.dll");
        var start = new ProcessStartInfo("sh", ["-c", $"lotwise() {{ dotnet \"$0\" \"$@\"; }}; {script}", program])
        {
            WorkingDirectory = tool.Folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The runtime otherwise keeps its compiled code in a file, and cannot start under so small a limit.
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return new Ran(process.ExitCode, output, await errors);
    }

    private sealed class LinuxTheoryAttribute : TheoryAttribute
    {
        public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs a shell and /dev/full.";
    }
}
