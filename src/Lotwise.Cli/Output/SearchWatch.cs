using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;

namespace Lotwise.Cli.Output;

/// <summary>Shows how far the search for a schedule is, and stops it when the user presses Enter.</summary>
internal static class SearchWatch
{
    private const string HowToStop = "Enter stops, and writes the best so far";

    /// <summary>Runs a job while it is watched.</summary>
    public static PlantOutcome Run(Invocation invocation, PlantJob job, Input items, SolveOptions options)
    {
        var terminal = invocation.Terminal;
        using var stop = new CancellationTokenSource();
        var progress = new ScheduleProgress { OnProgress = ShowProgress, Stop = stop.Token };

        // Disposing of the progress bar erases it.
        using (invocation.Progress)
        {
            return job.Run(items, options, terminal.ErrorIsShown ? progress : null, invocation.Cancellation);
        }

        void ShowProgress(double share) => invocation.Progress.Advance(share, ListenForEnter);

        // Keys are taken only while the bar is shown. Until then they may be meant for the shell.
        string ListenForEnter()
        {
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
}
