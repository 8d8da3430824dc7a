using Microsoft.Win32.SafeHandles;

namespace Lotwise.Cli.Output;

/// <summary>
/// Flushes a large file to its disk while the rest is still being written. The last flush then has little to wait for.
/// </summary>
/// <param name="file">The file, which has no buffer.</param>
internal sealed class EarlyFlush(FileStream file)
{
    public const long BytesPerFlush = 32 * 1024 * 1024;

    private long unflushedBytes;
    private Task? flush;

    /// <summary>Counts bytes that were written, and starts a flush if there are enough and none is under way.</summary>
    public void Count(int bytes)
    {
        unflushedBytes += bytes;
        if (unflushedBytes < BytesPerFlush || flush is { IsCompleted: false })
        {
            return;
        }

        Finish();
        unflushedBytes = 0;
        var handle = file.SafeFileHandle;
        flush = Task.Run(() => FlushAndRelease(handle));
    }

    /// <summary>
    /// Waits for the latest flush, and throws its error. The system tells of a failed write only once.
    /// </summary>
    public void Finish() => flush?.GetAwaiter().GetResult();

    private static void FlushAndRelease(SafeFileHandle file)
    {
        RandomAccess.FlushToDisk(file);
        FileCache.Release(file);
    }
}
