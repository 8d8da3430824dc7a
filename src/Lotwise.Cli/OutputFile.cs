using Lotwise.Files;

namespace Lotwise.Cli;

/// <summary>A file that is replaced whole or not at all: it is written beside its target, and renamed once it is complete.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string target;
    private readonly string? draft;

    public OutputFile(string path)
    {
        if (path == "" || Directory.Exists(path))
        {
            throw new UnreadableException($"-o '{path}' is not a file name. Give one such as plans.csv.");
        }

        try
        {
            // Opening the target first shows at once if it is locked or read-only. A device or a pipe is written directly.
            var existing = File.Exists(path)
                ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
                : null;
            if (
                existing is not null
                && (!existing.CanSeek || IsDevice(Path.GetFullPath(path)) || IsDevice(Resolve(path)))
            )
            {
                (target, Stream) = (path, existing);
                return;
            }

            existing?.Dispose();
            target = Resolve(path);
            draft = Path.Combine(Path.GetDirectoryName(target) ?? "", $".lotwise-{Path.GetRandomFileName()}.tmp");
            Stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            AppDomain.CurrentDomain.ProcessExit += Discard;
            if (existing is not null && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UnreadableException(
                error is DirectoryNotFoundException
                    ? $"Cannot write {path}: its folder does not exist. Create it first."
                    : $"Cannot write {path}. Close it if another program has it open, and check that you may write there."
            );
        }
    }

    public FileStream Stream { get; }

    /// <summary>Whether two names lead to one file. Only Linux tells names apart by their case.</summary>
    public static bool IsSame(string path, string other) =>
        File.Exists(path)
        && File.Exists(other)
        && !IsDevice(Resolve(path))
        && Resolve(path)
            .Equals(
                Resolve(other),
                OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
            );

    public void Commit()
    {
        if (draft is not null)
        {
            Stream.Flush(flushToDisk: true);
            Stream.Dispose();
            File.Move(draft, target, overwrite: true);
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        AppDomain.CurrentDomain.ProcessExit -= Discard;
        Discard(null, EventArgs.Empty);
    }

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>The path without links, in its name or in its folders.</summary>
    private static string Resolve(string path, int links = 0)
    {
        path = Path.GetFullPath(path);
        if (Path.GetDirectoryName(path) is not { } folder || links > 40)
        {
            return path;
        }

        folder = Resolve(folder, links);
        path = Path.Combine(folder, Path.GetFileName(path));
        return new FileInfo(path).LinkTarget is { } target ? Resolve(Path.Combine(folder, target), links + 1) : path;
    }

    private void Discard(object? sender, EventArgs args)
    {
        if (draft is not null)
        {
            File.Delete(draft);
        }
    }
}
