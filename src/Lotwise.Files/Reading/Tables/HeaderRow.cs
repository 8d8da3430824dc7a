using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The row that is taken for a table's header. Titles and notes may stand above it.</summary>
/// <param name="Row">The row.</param>
/// <param name="FieldCount">How many fields it names.</param>
internal sealed record HeaderRow(Row Row, int FieldCount)
{
    /// <summary>A row with fewer fields may as well belong to a cover, a form or a list of notes.</summary>
    public const int FieldsOfItems = 3;

    /// <summary>A row with this many fields is the header, whatever follows.</summary>
    private const int SureFields = 4;

    /// <summary>Whether there is no need to look for a better one.</summary>
    public bool IsSure => FieldCount >= SureFields;

    /// <summary>Of the first rows, the one that names the most fields. It is null if none names any.</summary>
    public static HeaderRow? Find(IEnumerable<Row> start, Headers headers)
    {
        HeaderRow? best = null;
        foreach (var row in start.Take(Table.MostTitleRows + 1))
        {
            int fieldCount = headers.Count(row.Cells);
            if (fieldCount <= (best?.FieldCount ?? 0))
            {
                continue;
            }

            best = new HeaderRow(row, fieldCount);
            if (best.IsSure)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Refuses a table in which no row names a field.</summary>
    public static Diagnostic NotFound(string file)
    {
        var advice = new CommandAdvice(
            $" Start from 'lotwise template', or say what your own headers mean, as in {ColumnMaps.Example}."
        );
        Phrase problem = $"{file} has no header with field names in its first {Table.MostTitleRows} rows.{advice}";
        return new Diagnostic(Table.NoHeaderCode, problem).InFile(file);
    }
}
