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
    public const int MostTitleRows = 50,
        MostColumns = 2000,
        MostRowCharacters = 4_000_000;

    /// <summary>A row with this many fields is the header, whatever follows.</summary>
    public const int SureFields = 4;

    /// <summary>The rows above the header.</summary>
    public IEnumerable<Row> Titles { get; init; } = [];

    /// <summary>The row that names the most fields, and how many.</summary>
    public static (Row? Header, int Fields) FindHeader(IEnumerable<Row> start, Headers headers)
    {
        (Row? Header, int Fields) best = default;
        foreach (var row in start.Take(MostTitleRows + 1))
        {
            best = headers.Count(row.Cells) is var fields && fields > best.Fields ? (row, fields) : best;
            if (best.Fields >= SureFields)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Whether the fields stand down the first column, as on a form.</summary>
    public static bool IsTurned(IEnumerable<Row> start) =>
        start
            .Take(MostTitleRows)
            .Count(row => Array.Find(row.Cells, cell => cell != "") is { } name && FieldNames.Named(name) is not null)
        >= 3;

    public static UnreadableException NoHeader(string name, bool isTurned) =>
        new(new Diagnostic(isTurned ? "fields-down-first-column" : NoHeaderCode, $"{NoHeaderText(name, isTurned)}"));

    /// <summary>The code of the diagnostic that says that no row names any field.</summary>
    public const string NoHeaderCode = "no-header";

    private static string NoHeaderText(string name, bool isTurned) =>
        (
            isTurned
                ? $"{name} lists its fields down the first column. Put them across, in a header row, with an item per row below."
                : $"{name} has no header with field names in its first {MostTitleRows} rows. Start from 'lotwise template', "
                    + "or say what your own headers mean, as in --map \"Annual usage=demand\"."
        );
}
