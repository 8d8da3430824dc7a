namespace Lotwise.Files.Reading.Cleaning;

/// <summary>
/// A table of a plant in clean form: Lotwise's own names for columns, a decimal point, ISO dates, and units written in
/// their cells.
/// </summary>
/// <param name="Name">What to call it in messages.</param>
/// <param name="Columns">The columns that the file has. A forecast has its periods too, which are not listed.</param>
/// <param name="Rows">The rows.</param>
public sealed record CleanTable(string Name, IReadOnlyList<string> Columns, IReadOnlyList<CleanRow> Rows)
{
    /// <summary>The items that the file names, but with rows that had to be left out.</summary>
    public IReadOnlyList<string> RefusedItems { get; init; } = [];

    /// <summary>The cells that were refused. None of them may replace a value.</summary>
    public IReadOnlySet<CleanCell> Unreadable { get; init; } = new HashSet<CleanCell>();

    /// <summary>The event that all rows of firm events were said to be, or null if each row names its own.</summary>
    public string? OnlyEvent { get; init; }

    /// <summary>Whether items have a column with their forecasts, which is not among the others.</summary>
    public bool HasForecasts { get; init; }
}
