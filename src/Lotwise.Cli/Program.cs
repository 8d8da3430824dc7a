using System.Runtime.InteropServices;
using Lotwise.Cli;
using Lotwise.Cli.Output;

WarmUp.Start(args);

var terminal = Terminal.OfProcess();
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
FileSizeSignal.Ignore();

// The self-contained program is started by a double click, and then opens the app.
if (args.Length == 0 && IsSelfContained())
{
    args = ["serve", "--open"];
}

return App.Run(args, terminal, stop.Token);

static bool IsSelfContained() => AppContext.TryGetSwitch("Lotwise.IsApp", out bool isOn) && isOn;

// Cancelling lets the run end after a whole row. A run that waits for its input, or for the reader of its output,
// does not notice that. So the process is ended after a grace period, which a second signal cuts short.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    var gracePeriod = Task.Delay(stop.IsCancellationRequested ? Terminal.UsualGracePeriod : terminal.GracePeriod);
    stop.Cancel();
    gracePeriod.ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
}
