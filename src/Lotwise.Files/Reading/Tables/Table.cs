using Lotwise.Files.Reading.Plants;

namespace Lotwise.Files.Reading;

/// <summary>A sheet or a delimited text, once its header is found.</summary>
/// <param name="Name">What to call it in messages.</param>
/// <param name="Header">The header.</param>
/// <param name="Records">The rows below the header, blank ones too. They can be read once.</param>
/// <param name="Delimiter">What separates its cells, or null for a sheet.</param>
/// <param name="EstimatedRows">About how many rows there are, if that can be told in advance.</param>
public sealed record Table(string Name, Row Header, IEnumerable<Row> Records, char? Delimiter, long? EstimatedRows)
{
    /// <summary>The code of the diagnostic that says that no row names any field.</summary>
    public const string NoHeaderCode = "no-header";

    /// <summary>The most rows that may stand above the header.</summary>
    public const int MostTitleRows = 50;

    /// <summary>The most columns of a table.</summary>
    public const int MostColumns = 2000;

    /// <summary>The longest row of delimited text.</summary>
    public const int MostRowCharacters = 4_000_000;

    /// <summary>The rows above the header.</summary>
    public IEnumerable<Row> Titles { get; init; } = [];

    /// <summary>Whether it is a sheet of a workbook, rather than text.</summary>
    public bool IsSheet => Delimiter is null;

    /// <inheritdoc cref="Input.Parts"/>
    internal PlantParts? Parts { get; init; }
}
