using System.CommandLine;
using Lotwise.Cli.Output;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Cli.Options;

/// <summary>The options <c>--format</c> and <c>-o</c>, and the output that they choose.</summary>
/// <param name="command">The command.</param>
/// <param name="formats">The formats that it writes. The first is the default.</param>
internal sealed class OutputOptions(Command command, params string[] formats)
{
    private const string StandardOutput = "-";

    /// <summary>The system takes a long table faster in pieces of this size than a few rows at a time.</summary>
    private const int BytesPerWrite = 256 * 1024;

    private readonly Option<string?> format = command.AddText(
        "--format",
        string.Join('|', formats),
        $"How to write. The default follows the extension of -o, and is otherwise {formats[0]}."
    );

    private readonly Option<string?> output = command.AddText(
        "--output",
        "FILE",
        "Writes to this file, which is replaced whole or not at all.",
        "-o"
    );

    /// <summary>What stands between two cells in the format csv or tsv.</summary>
    public static char DelimiterOf(string format) => format == "csv" ? ',' : '\t';

    /// <summary>The file to write, or null for standard output.</summary>
    public string? GetPath(Invocation invocation)
    {
        string? path = invocation.Get(output);
        return path == StandardOutput ? null : path;
    }

    /// <summary>
    /// Whether the output is text for reading, on standard output. If it is not, what needs attention should go to
    /// standard error too.
    /// </summary>
    public bool IsReadByUser(Invocation invocation) => GetFormat(invocation) == "table" && GetPath(invocation) is null;

    /// <summary>The format that is asked for, or else that of the file's extension, or else the default.</summary>
    public string GetFormat(Invocation invocation)
    {
        string? path = GetPath(invocation);
        string extension = Path.GetExtension(path ?? "").ToLowerInvariant().TrimStart('.');
        string chosen = invocation.GetChoice(format, formats) ?? FormatFor(path, extension);
        if (extension == "xlsx" && chosen != "xlsx")
        {
            throw UsageError.Of(
                "format-contradicts-extension",
                $"--format {chosen} would write text, which no spreadsheet opens as {path}.",
                $"Leave out --format, or choose another name."
            );
        }

        if (GoesToScreen(invocation))
        {
            CheckFitsScreen(chosen);
        }

        return chosen;
    }

    /// <summary>
    /// Opens the output, and lets a step write to it. A file is kept only if the step completes. All inputs must have
    /// been opened by now, so that none of them can be replaced.
    /// </summary>
    /// <returns>The exit code that the step returns.</returns>
    public int Write(Invocation invocation, Func<Stream, int> write)
    {
        invocation.Progress.SharesScreen = GoesToScreen(invocation);
        if (GetPath(invocation) is not { } path)
        {
            return write(invocation.Terminal.OpenResults());
        }

        return WriteFile(invocation, path, write);
    }

    /// <summary>The same, for a command that has no formats and always writes a file.</summary>
    public static int WriteFile(Invocation invocation, string path, Func<Stream, int> write)
    {
        CheckMayReplace(invocation, path);
        using var file = OutputFile.Open(path);
        var named = new NamedOutput(file.Stream, path, file.EarlyFlush);

        // A pipe's reader gets each result at once. Nobody sees a file before it is complete.
        Stream output = file.IsWrittenDirectly ? named : new BufferedStream(named, BytesPerWrite);
        int exitCode = write(output);
        output.Flush();
        Commit(file, path);
        return exitCode;
    }

    /// <summary>Writes output that has no bearing on the exit code.</summary>
    public void WriteBytes(Invocation invocation, Action<Stream> write)
    {
        Write(invocation, WriteAndSucceed);

        int WriteAndSucceed(Stream stream)
        {
            write(stream);
            return ExitCode.AllPlanned;
        }
    }

    /// <summary>Puts a text together in memory, and then writes it.</summary>
    public void WriteText(Invocation invocation, Action<TextBuffer> write)
    {
        var text = new TextBuffer();
        write(text);
        WriteBytes(invocation, stream => stream.Write(text.Written.Span));
    }

    /// <summary>Some disks tell only now that they are full.</summary>
    private static void Commit(OutputFile file, string path)
    {
        try
        {
            file.Commit();
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            throw WriteFailure.Of(path, error);
        }
    }

    /// <summary>Whether other programs expect a certain content in a file with this extension.</summary>
    private static bool IsKnownFileType(string extension) =>
        extension is "xls" or "xlsm" or "xlsb" or "ods" or "xlsx"
        || extension is "pdf" or "html" or "ics" or "csv" or "tsv" or "json";

    private static void CheckFitsScreen(string format)
    {
        const string Code = "format-not-for-terminal";
        switch (format)
        {
            case "xlsx":
                throw UsageError.Of(Code, $"A workbook cannot be shown in a terminal.", $"Add -o plans.xlsx.");
            case "html":
                throw UsageError.Of(Code, $"A page cannot be shown in a terminal.", $"Add -o report.html.");
        }
    }

    private static void CheckMayReplace(Invocation invocation, string path)
    {
        if (invocation.InputFiles.Contains(path))
        {
            throw UsageError.Of("output-replaces-input", $"-o {path} would replace an input.", $"Choose another name.");
        }

        if (invocation.HasNoItems && FilePaths.HasContent(path))
        {
            throw UsageError.Of("no-items-to-write", $"There are no items, so {path} is left as it is.");
        }
    }

    private bool GoesToScreen(Invocation invocation) =>
        GetPath(invocation) is null && invocation.Terminal.OutputIsShown;

    private string FormatFor(string? path, string extension)
    {
        string fileType = extension switch
        {
            "htm" => "html",
            "ical" => "ics",
            "tab" => "tsv",
            _ => extension,
        };
        if (formats.Contains(fileType))
        {
            return fileType;
        }

        if (IsKnownFileType(fileType))
        {
            throw UsageError.Of(
                "unsupported-extension",
                $"-o {path}: {command.FullName()} writes no .{extension} files.",
                $"Its formats are {Words.List(formats, "and")}."
            );
        }

        return formats[0];
    }
}
