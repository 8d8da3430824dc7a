using Lotwise.Files;
using Lotwise.Model;

namespace Lotwise.Cli.Output;

/// <summary>Puts into one line why output could not be written.</summary>
internal static class WriteFailure
{
    // The error numbers that an IOException carries: those of Linux and macOS, and then those of Windows.
    private const int BrokenPipe = 32;
    private const int NoSpace = 28;
    private const int OverQuotaOnLinux = 122;
    private const int OverQuotaOnMac = 69;
    private const int DiskFullOnWindows = unchecked((int)0x80070070);
    private const int HandleDiskFullOnWindows = unchecked((int)0x80070027);

    /// <summary>Whether the system refused a write. For a file past its size limit, .NET blames an argument.</summary>
    public static bool Is(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>Whether the reader of a pipe went away, which is its right and needs no message.</summary>
    public static bool IsClosedPipe(Exception error) => error is IOException { HResult: BrokenPipe };

    public static bool IsFullDisk(Exception error) =>
        error.HResult is NoSpace or OverQuotaOnLinux or OverQuotaOnMac or DiskFullOnWindows or HandleDiskFullOnWindows;

    /// <summary>The exception that ends the command.</summary>
    /// <param name="target">What was to be written, such as "plans.csv".</param>
    /// <param name="error">What the system said.</param>
    public static UnreadableException Of(string target, Exception error)
    {
        if (IsFullDisk(error))
        {
            return Of(target, "the disk is full.", $"Free some space, or write to another disk.");
        }

        return error switch
        {
            ArgumentOutOfRangeException => Of(
                target,
                "the file would be larger than the system allows.",
                $"Raise the limit on a file's size, or plan fewer items at a time."
            ),
            UnauthorizedAccessException => Of(
                target,
                "it is closed, locked or read-only.",
                $"Check that you may write there."
            ),
            _ => Of(target, $"{error.Message.ReplaceLineEndings(" ").TrimEnd('.')}.", $"Try another place."),
        };
    }

    private static UnreadableException Of(string target, string reason, Phrase remedy) =>
        UsageError.Of("output-not-written", $"Cannot write {target}: {reason}", remedy);
}
