using System.CommandLine;
using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Cli.Options;

/// <summary><c>--format</c> and <c>-o</c>.</summary>
/// <param name="command">The command.</param>
/// <param name="formats">The formats that it writes. The first is the default.</param>
internal sealed class OutputOptions(Command command, params string[] formats)
{
    private readonly Option<string?> format = command.Text(
        "--format",
        string.Join('|', formats),
        $"How to write. The default follows the extension of -o, and is otherwise {formats[0]}."
    );
    private readonly Option<string?> output = command.Text(
        "--output",
        "FILE",
        "Writes to this file, which is replaced whole or not at all.",
        "-o"
    );

    public string? Path(Call call) => call.Get(output) is var path && path == "-" ? null : path;

    /// <summary>Whether the output is text for reading, on standard output. Otherwise what needs attention goes to standard error too.</summary>
    public bool IsOnView(Call call) => Format(call) == "table" && Path(call) is null;

    public string Format(Call call)
    {
        string extension = System.IO.Path.GetExtension(Path(call) ?? "").ToLowerInvariant().TrimStart('.');
        string named = extension switch
        {
            "htm" => "html",
            "ical" => "ics",
            "tab" => "tsv",
            _ => extension,
        };
        string chosen = call.Choice(format, formats)
            ?? (
                formats.Contains(named) ? named
                : named
                    is "xls"
                        or "xlsm"
                        or "xlsb"
                        or "ods"
                        or "pdf"
                        or "xlsx"
                        or "html"
                        or "ics"
                        or "csv"
                        or "tsv"
                        or "json"
                    ? throw new UnreadableException(
                        $"-o {Path(call)}: lotwise {command.Name} writes no .{extension} files. Its formats are {Words.List(formats, "and")}."
                    )
                : formats[0]
            );
        Call.Refuse(
            named == "xlsx" && chosen != "xlsx",
            $"--format {chosen} would write text, which no spreadsheet opens as {Path(call)}. Leave out --format, or choose another name."
        );
        Call.Refuse(
            chosen == "xlsx" && Path(call) is null && call.Terminal.OutputIsShown,
            "A workbook cannot be shown in a terminal. Add -o plans.xlsx."
        );
        Call.Refuse(
            chosen == "html" && Path(call) is null && call.Terminal.OutputIsShown,
            "A page cannot be shown in a terminal. Add -o report.html."
        );
        return chosen;
    }

    /// <summary>Gives a step the output, and keeps a file only if the step completes. Inputs must have been opened by now.</summary>
    public T Write<T>(Call call, Func<Stream, T> write)
    {
        string? path = Path(call);
        Call.Refuse(path is not null && call.Reads(path), $"-o {path} would replace an input. Choose another name.");
        Call.Refuse(
            call.HasNoItems && File.Exists(path) && new FileInfo(path).Length > 0,
            $"There are no items, so {path} is left as it is."
        );
        call.Progress.SharesScreen = path is null && call.Terminal.OutputIsShown;
        using var file = path is null ? null : new OutputFile(path);
        var result = write(file?.Stream ?? call.Terminal.OpenOutput());
        file?.Commit();
        return result;
    }

    public void WriteText(Call call, Action<TextBuffer> write)
    {
        var text = new TextBuffer();
        write(text);
        WriteBytes(call, stream => stream.Write(text.Bytes.WrittenSpan));
    }

    public void WriteBytes(Call call, Action<Stream> write) => Write(call, stream =>
        {
            write(stream);
            return true;
        });
}
