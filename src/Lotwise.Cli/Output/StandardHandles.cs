using System.Runtime.InteropServices;

namespace Lotwise.Cli.Output;

/// <summary>
/// Notices a standard stream that was closed before the process started. On Linux and macOS the runtime then gets its
/// number for a file or a pipe of its own, and whatever is written there is lost without an error.
/// </summary>
internal static class StandardHandles
{
    public const int Output = 1;
    public const int Error = 2;

    /// <summary>F_GETFD, which asks for a handle's flags.</summary>
    private const int GetFlags = 1;

    /// <summary>Throws what a write to a closed handle does, unless the process was given this one.</summary>
    public static void RequireOpen(int handle)
    {
        // The only flag is close-on-exec. The runtime sets it on its own handles, and an inherited one cannot have it.
        if (!OperatingSystem.IsWindows() && Control(handle, GetFlags) != 0)
        {
            throw new UnauthorizedAccessException();
        }
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int handle, int command);
}
