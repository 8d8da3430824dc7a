using Lotwise.Cli.Output;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Cli;

/// <summary>
/// The files that a command reads. They stay open until it ends, since their rows are read as needed.
/// </summary>
internal sealed class InputFiles(Terminal terminal) : IDisposable
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    private readonly List<string> paths = [];
    private readonly List<Stream> streams = [];

    /// <summary>What messages call the file at a path.</summary>
    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    /// <summary>Opens a file, or standard input.</summary>
    public Stream Open(string path)
    {
        Check(path);
        var stream = path == StandardInput ? terminal.OpenInput() : OpenFile(path);
        paths.Add(path);
        streams.Add(stream);
        return stream;
    }

    /// <summary>Opens a file about a plant. Without a path, it gives null.</summary>
    public PlantSource? OpenSource(string? path) => path is null ? null : new(NameOf(path), Open(path));

    /// <summary>Whether a path leads to one of the files that were opened, under any name.</summary>
    public bool Contains(string path) =>
        paths.Exists(opened => FilePaths.AreSameFile(path, opened == StandardInput ? "/dev/stdin" : opened));

    public void Dispose()
    {
        foreach (var stream in streams)
        {
            stream.Dispose();
        }
    }

    // The file is shared for writing, since a spreadsheet may have it open.
    private static FileStream OpenFile(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    private void Check(string path)
    {
        if (path == StandardInput && paths.Contains(StandardInput))
        {
            throw UsageError.Of(
                "standard-input-used-twice",
                $"Standard input cannot be both the scenario and another input.",
                $"Give one as a file."
            );
        }

        if (Directory.Exists(path))
        {
            throw UsageError.Of("input-is-folder", $"{path} is a folder.", $"Give a workbook, a CSV or a JSON file.");
        }

        if (path != StandardInput && !File.Exists(path))
        {
            throw UsageError.Of("file-not-found", $"There is no file '{path}'.", $"Check its name and folder.");
        }
    }
}
