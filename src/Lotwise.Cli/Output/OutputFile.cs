using Lotwise.Files;

namespace Lotwise.Cli.Output;

/// <summary>
/// A file that is replaced whole or not at all. The output goes to a temporary file beside the target, which is renamed
/// once it is complete. A device or a pipe cannot be replaced, so it is written directly.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string targetPath;

    /// <summary>Null if the target is written directly.</summary>
    private readonly string? temporaryPath;

    private OutputFile(FileStream stream, string targetPath, string? temporaryPath)
    {
        Stream = stream;
        this.targetPath = targetPath;
        this.temporaryPath = temporaryPath;
        EarlyFlush = temporaryPath is null ? null : new EarlyFlush(stream);
    }

    /// <summary>Where to write.</summary>
    public FileStream Stream { get; }

    /// <summary>Whether the target is a device or a pipe.</summary>
    public bool IsWrittenDirectly => temporaryPath is null;

    /// <summary>Is to be told of each write. It is null if the target is written directly.</summary>
    public EarlyFlush? EarlyFlush { get; }

    /// <summary>Gets ready to write a file. The file itself is not changed until <see cref="Commit"/>.</summary>
    /// <exception cref="UnreadableException">It cannot be written.</exception>
    public static OutputFile Open(string path)
    {
        if (path == "" || Directory.Exists(path))
        {
            throw UsageError.Of(
                "output-is-no-file",
                $"-o '{path}' is not a file name.",
                $"Give one such as plans.csv."
            );
        }

        try
        {
            return File.Exists(path) ? OpenExisting(path) : OpenTemporary(path);
        }
        catch (DirectoryNotFoundException)
        {
            throw UsageError.Of(
                "output-folder-missing",
                $"Cannot write {path}: its folder does not exist.",
                $"Create it first."
            );
        }
        catch (IOException error) when (WriteFailure.IsFullDisk(error))
        {
            throw WriteFailure.Of(path, error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw UsageError.Of(
                "output-not-writable",
                $"Cannot write {path}.",
                $"Close it if another program has it open, and check that you may write there."
            );
        }
    }

    /// <summary>Puts what was written in the place of the target.</summary>
    public void Commit()
    {
        if (temporaryPath is null)
        {
            return;
        }

        EarlyFlush?.Finish();
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        File.Move(temporaryPath, targetPath, overwrite: true);
    }

    /// <summary>Discards what was written, unless it was committed.</summary>
    public void Dispose()
    {
        Stream.Dispose();
        AppDomain.CurrentDomain.ProcessExit -= OnProcessExit;
        DeleteTemporaryFile();
    }

    private static OutputFile OpenExisting(string path)
    {
        // Opening the target first shows at once if it is locked or read-only.
        var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        bool isPipe = !existing.CanSeek;
        if (isPipe || FilePaths.IsDevice(path))
        {
            return new OutputFile(existing, path, temporaryPath: null);
        }

        existing.Dispose();
        var file = OpenTemporary(path);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.Stream.Name, File.GetUnixFileMode(file.targetPath));
        }

        return file;
    }

    private static OutputFile OpenTemporary(string path)
    {
        string target = FilePaths.Resolve(path);
        string folder = Path.GetDirectoryName(target) ?? "";
        string temporary = Path.Combine(folder, $".lotwise-{Path.GetRandomFileName()}.tmp");
        var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        var file = new OutputFile(stream, target, temporary);

        // A signal may end the process before the file is disposed of.
        AppDomain.CurrentDomain.ProcessExit += file.OnProcessExit;
        return file;
    }

    private void OnProcessExit(object? sender, EventArgs args) => DeleteTemporaryFile();

    private void DeleteTemporaryFile()
    {
        if (temporaryPath is not null)
        {
            File.Delete(temporaryPath);
        }
    }
}
