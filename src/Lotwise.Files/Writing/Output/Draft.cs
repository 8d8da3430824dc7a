namespace Lotwise.Files.Writing;

/// <summary>
/// The output of some consecutive items, which waits for its turn to be written. Each kind of
/// <see cref="IResultWriter"/> uses its own part of it.
/// </summary>
public sealed class Draft
{
    /// <summary>For a text format.</summary>
    public TextBuffer Text { get; } = new();

    /// <summary>For the first sheet of a workbook.</summary>
    public List<object?[]> FirstSheetRows { get; } = [];

    /// <summary>For the second sheet of a workbook.</summary>
    public List<object?[]> SecondSheetRows { get; } = [];

    /// <summary>For output that is written only once all items are known.</summary>
    public List<Outcome> Outcomes => field ??= [];
}
