using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;

namespace Lotwise.Cli.Output;

/// <summary>Shows how far the search for a schedule is, and stops it when the user presses Enter.</summary>
internal sealed class SearchWatch : IDisposable
{
    private const string HowToStop = "Enter stops, and writes the best so far";

    /// <summary>A long search tells its progress only now and then, but a key must be heard at once.</summary>
    private static readonly TimeSpan TimeBetweenLooks = TimeSpan.FromMilliseconds(100);

    private readonly Invocation invocation;
    private readonly CancellationTokenSource stop = new();
    private readonly ManualResetEventSlim searchEnded = new();
    private readonly Thread watcher;
    private double share;

    private SearchWatch(Invocation invocation)
    {
        this.invocation = invocation;
        watcher = new Thread(Watch) { IsBackground = true };
    }

    /// <summary>Runs a job, and watches it if standard error is a screen.</summary>
    public static PlantOutcome Run(Invocation invocation, PlantJob job, Input items, SolveOptions options)
    {
        if (!invocation.Terminal.ErrorIsShown)
        {
            return job.Run(items, options, progress: null, invocation.Cancellation);
        }

        using var watch = new SearchWatch(invocation);
        return job.Run(items, options, watch.Start(), invocation.Cancellation);
    }

    /// <summary>Ends the watch, and erases the progress bar.</summary>
    public void Dispose()
    {
        searchEnded.Set();
        watcher.Join();
        invocation.Progress.Dispose();
        searchEnded.Dispose();
        stop.Dispose();
    }

    private ScheduleProgress Start()
    {
        watcher.Start();
        return new() { OnProgress = done => Volatile.Write(ref share, done), Stop = stop.Token };
    }

    private void Watch()
    {
        while (!searchEnded.Wait(TimeBetweenLooks))
        {
            invocation.Progress.Advance(Volatile.Read(ref share), ListenForEnter);
        }
    }

    /// <summary>Keys are taken only while the bar is shown. Until then they may be meant for the shell.</summary>
    private string ListenForEnter()
    {
        var terminal = invocation.Terminal;
        if (!terminal.InputIsTyped)
        {
            return "";
        }

        if (terminal.TakeEnter())
        {
            stop.Cancel();
        }

        return stop.IsCancellationRequested ? "Stopping" : HowToStop;
    }
}
