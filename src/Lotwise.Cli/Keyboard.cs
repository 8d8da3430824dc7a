using System.Runtime.InteropServices;

namespace Lotwise.Cli;

/// <summary>Looks for keys that have been pressed at the terminal, without waiting for any.</summary>
internal static class Keyboard
{
    private const int StandardInputHandle = 0;

    /// <summary>Takes the keys that are waiting, and tells whether Enter was among them.</summary>
    public static bool TakeEnter()
    {
        // A process in the background is suspended as soon as it touches the keyboard.
        if (!OperatingSystem.IsWindows() && GetForegroundGroup(StandardInputHandle) != GetOwnGroup())
        {
            return false;
        }

        while (Console.KeyAvailable)
        {
            if (Console.ReadKey(intercept: true).Key == ConsoleKey.Enter)
            {
                return true;
            }
        }

        return false;
    }

    [DllImport("libc", EntryPoint = "tcgetpgrp")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int GetForegroundGroup(int handle);

    [DllImport("libc", EntryPoint = "getpgrp")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int GetOwnGroup();
}
