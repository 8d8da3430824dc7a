using System.CommandLine;
using System.Globalization;
using Lotwise.Cli.Output;
using Lotwise.Files;
using Lotwise.Model;

namespace Lotwise.Cli;

/// <summary>
/// One use of a command: the arguments that it was given, its streams, and the files that it has open.
/// </summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, CancellationToken cancellation) : IDisposable
{
    /// <summary>A larger count is taken as this one, which fits in a <see cref="long"/>.</summary>
    private const double LargestCount = 1e18;

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => cancellation;

    public InputFiles InputFiles { get; } = new(terminal);

    /// <summary>Messages go through the progress bar, so that they do not run into it.</summary>
    public ProgressBar Progress { get; } = new(terminal);

    /// <summary>Whether the input that was read is an empty list.</summary>
    public bool HasNoItems { get; set; }

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => parsed.GetValue(argument);

    /// <summary>All the values of an option that may be repeated.</summary>
    public string[] GetAll(Option<string[]> option) => Get(option) ?? [];

    /// <summary>An option's value in lower case, which must be one of some choices. Null if it is not given.</summary>
    public string? GetChoice(Option<string?> option, params IReadOnlyList<string> choices)
    {
        string? value = Get(option)?.ToLowerInvariant();
        if (value is null || choices.Contains(value))
        {
            return value;
        }

        throw Refuse(option, "invalid-choice", value, Words.List(choices, "or"));
    }

    /// <summary>
    /// An option's value as a whole number from 1, which may be typed as 1e6. Null if it is not given.
    /// </summary>
    public long? GetCount(Option<string?> option)
    {
        if (Get(option) is not { } text)
        {
            return null;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double count);
        if (isNumber && count >= 1 && double.IsInteger(count))
        {
            return (long)Math.Min(count, LargestCount);
        }

        throw Refuse(option, "invalid-whole-number", text, "a whole number, 1 or more");
    }

    /// <summary>Writes a warning to standard error.</summary>
    public void Warn(string warning) => Progress.Say($"lotwise: {warning}");

    /// <inheritdoc cref="Warn(string)"/>
    public void Warn(Diagnostic warning) => Warn(warning.Message);

    public void Dispose()
    {
        Progress.Dispose();
        InputFiles.Dispose();
    }

    private static UnreadableException Refuse(Option option, string code, string value, string accepts) =>
        UsageError.Of(code, $"{option.Name} is {Words.Quote(value)}.", $"Enter {accepts}.");
}
