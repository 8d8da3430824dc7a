using System.CommandLine;
using System.Globalization;
using Lotwise.Files;
using Lotwise.Model;

namespace Lotwise.Cli;

/// <summary>One run of a command: its arguments, its streams, and the files that it has open.</summary>
internal sealed class Call(ParseResult parsed, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    private readonly List<Opened> inputs = [];

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    public ProgressBar Progress { get; } = new(terminal);

    /// <summary>Whether the input that was read is an empty list.</summary>
    public bool HasNoItems { get; set; }

    public static string NameOf(string path) => path == "-" ? "standard input" : path;

    public static void Refuse(bool condition, string message)
    {
        if (condition)
        {
            throw new UnreadableException(message);
        }
    }

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => parsed.GetValue(argument);

    public string? Choice(Option<string?> option, params IReadOnlyList<string> choices)
    {
        string? value = Get(option)?.ToLowerInvariant();
        return value is null || choices.Contains(value)
            ? value
            : throw new UnreadableException(
                $"{option.Name} is {Words.Quote(value)}. Enter {Words.List(choices, "or")}."
            );
    }

    public long? Count(Option<string?> option) =>
        Get(option) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double count)
        && count >= 1
        && double.IsInteger(count)
            ? (long)Math.Min(count, 1e18)
        : throw new UnreadableException($"{option.Name} is {Words.Quote(text)}. Enter a whole number, 1 or more.");

    public void Warn(string warning) => Progress.Say($"lotwise: {warning}");

    public void Warn(Model.Diagnostic warning) => Warn(warning.Message);

    /// <summary>Opens a file, or standard input for -, until the call ends.</summary>
    public Stream Open(string path)
    {
        Refuse(
            path == "-" && inputs.Exists(input => input.Path == "-"),
            "Standard input cannot be both the scenario and another input. Give one as a file."
        );
        Refuse(Directory.Exists(path), $"{path} is a folder. Give a workbook, a CSV or a JSON file.");
        Refuse(path != "-" && !File.Exists(path), $"There is no file '{path}'. Check its name and folder.");

        // A spreadsheet may have the file open.
        inputs.Add(
            new(
                path,
                path == "-"
                    ? terminal.OpenInput()
                    : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
            )
        );
        return inputs[^1].Stream;
    }

    /// <summary>Whether a path is one of the files that were opened, under any name.</summary>
    public bool Reads(string path) =>
        inputs.Exists(input => OutputFile.IsSame(path, input.Path == "-" ? "/dev/stdin" : input.Path));

    public void Dispose()
    {
        Progress.Dispose();
        inputs.ForEach(input => input.Stream.Dispose());
    }

    private sealed record Opened(string Path, Stream Stream);
}
