using System.Diagnostics;

namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>What a program took from its start to its exit.</summary>
internal sealed record ProcessRun(double Seconds, long PeakBytes)
{
    private const int MillisecondsBetweenPolls = 10;

    /// <summary>Runs a program to its end.</summary>
    /// <exception cref="InvalidOperationException">It did not start, or it failed.</exception>
    public static ProcessRun Of(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"Cannot start {program}.");
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        long peakBytes = PeakBytesUntilExit(process);
        double seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed: {output.Result}{errors.Result}");
        }

        return new ProcessRun(seconds, peakBytes);
    }

    /// <summary>The peak can only be read while the process lives, so it is polled.</summary>
    private static long PeakBytesUntilExit(Process process)
    {
        long peak = 0;
        while (!process.WaitForExit(MillisecondsBetweenPolls))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return peak;
    }
}
