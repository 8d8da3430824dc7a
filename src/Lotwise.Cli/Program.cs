using System.Runtime.InteropServices;
using Lotwise.Cli;

using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

// The self-contained program is started by a double click.
bool isApp = args.Length == 0 && AppContext.TryGetSwitch("Lotwise.IsApp", out bool isSet) && isSet;
return App.Run(isApp ? ["serve", "--open"] : args, Terminal.OfProcess(), stop.Token);

// Cancelling lets the run end after a whole row. One that waits for input or for its reader cannot, and is ended shortly after.
void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    stop.Cancel();
    Task.Delay(TimeSpan.FromSeconds(1))
        .ContinueWith(_ => Environment.Exit(ExitCode.Interrupted), TaskScheduler.Default);
}
