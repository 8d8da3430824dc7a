namespace Lotwise.Files.Writing.Tables;

/// <summary>A column of a table that is written. CSV has only its name, and the rest is for a workbook.</summary>
/// <param name="Name">The header.</param>
/// <param name="Look">How its cells are shown.</param>
/// <param name="Width">Its width in letters, if it must be wider than its header.</param>
public sealed record SheetColumn(string Name, Look Look = Look.Text, int Width = 0)
{
    /// <summary>What to enter. It is shown when a cell of the column is selected.</summary>
    public string? Prompt { get; init; }

    /// <summary>The words to choose from, if any.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>Whether it must be filled in, which the colour of its header shows.</summary>
    public bool IsRequired { get; init; }
}
