using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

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
    public IReadOnlyList<Row> Titles { get; init; } = [];

    /// <summary>Whether it is a sheet of a workbook, rather than text.</summary>
    public bool IsSheet => Delimiter is null;

    /// <summary>Whether its lines start and end with bars, so that a line without any is no part of it.</summary>
    internal bool IsFramed { get; init; }

    /// <summary>What the numbers of its records count: rows or, if it has been turned around, columns.</summary>
    internal string RowWord { get; init; } = "row";

    /// <summary>The unit for each header, if the table gives them apart from its records.</summary>
    internal Row? Units { get; init; }

    /// <summary>What was left out to bring it into this shape.</summary>
    internal IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <inheritdoc cref="Input.Parts"/>
    internal PlantParts? Parts { get; init; }
}
