using System.Runtime.InteropServices;

namespace Lotwise.Cli.Output;

/// <summary>
/// The signal with which Linux and macOS end a process whose file grows past its size limit. If it is ignored, the
/// write fails instead, so the tool can say why and remove its temporary file.
/// </summary>
internal static class FileSizeSignal
{
    /// <summary>SIGXFSZ.</summary>
    private const int Number = 25;

    /// <summary>SIG_IGN.</summary>
    private const nint Ignored = 1;

    public static void Ignore()
    {
        if (!OperatingSystem.IsWindows())
        {
            _ = SetHandler(Number, Ignored);
        }
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
