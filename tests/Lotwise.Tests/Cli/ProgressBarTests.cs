using System.Text;
using Lotwise.Cli;
using Lotwise.Cli.Output;

namespace Lotwise.Tests.Cli;

public class ProgressBarTests
{
    /// <summary>Longer than the bar waits before it first shows.</summary>
    private static readonly TimeSpan LongRun = TimeSpan.FromMilliseconds(400);

    [Fact]
    public void A_long_run_shows_its_progress_on_a_terminal_and_wipes_it_at_the_end()
    {
        const string Bar = "[###############               ]  50%  500 items done";
        string wipe = $"\r{new string(' ', Bar.Length)}\r";

        Assert.Equal(Bar + wipe, ShownHalfWayThrough(isTerminal: true));
    }

    [Fact]
    public void No_progress_is_written_to_a_file_or_a_pipe() =>
        Assert.Equal("", ShownHalfWayThrough(isTerminal: false));

    /// <summary>What standard error gets from a long run that ends after half its items.</summary>
    private static string ShownHalfWayThrough(bool isTerminal)
    {
        using var errors = new MemoryStream();
        var terminal = new Terminal(() => Stream.Null, () => Stream.Null, () => errors, ErrorIsShown: isTerminal);
        using (var progress = new ProgressBar(terminal))
        {
            Thread.Sleep(LongRun);
            progress.Advance(500, 1000, () => { });
        }

        return Encoding.UTF8.GetString(errors.ToArray());
    }
}
