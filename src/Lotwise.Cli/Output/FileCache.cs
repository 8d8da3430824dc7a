using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Lotwise.Cli.Output;

/// <summary>
/// The memory in which Linux keeps what was written. A very large output would push other files out of it, and memory
/// that has just been released is quicker to fill again than new memory.
/// </summary>
internal static class FileCache
{
    /// <summary>POSIX_FADV_DONTNEED.</summary>
    private const int NotNeeded = 4;

    /// <summary>A length that stands for all of the file.</summary>
    private const long WholeFile = 0;

    /// <summary>
    /// Releases the parts of a file that are on its disk. That is only advice, so a refusal is no error.
    /// </summary>
    public static void Release(SafeFileHandle file)
    {
        if (OperatingSystem.IsLinux() && Environment.Is64BitProcess)
        {
            _ = Advise(file, offset: 0, WholeFile, NotNeeded);
        }
    }

    [DllImport("libc", EntryPoint = "posix_fadvise")]
    private static extern int Advise(SafeFileHandle file, long offset, long length, int advice);
}
