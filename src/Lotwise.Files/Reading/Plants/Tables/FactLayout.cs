using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>What one kind of table about a plant looks like.</summary>
/// <param name="Sheet">The name of its sheet in a plant's workbook.</param>
/// <param name="Columns">The columns that it may have.</param>
/// <param name="Advice">Tells which columns to give it.</param>
internal sealed record FactLayout(string Sheet, FactColumn[] Columns, Phrase Advice)
{
    /// <summary>Whether days, weeks or months may stand over its columns.</summary>
    public bool MayHavePeriodColumns { get; init; }

    /// <summary>Of the first rows of a table, the first that names the most columns. Null if none names any.</summary>
    public HeaderRow? FindHeader(IEnumerable<Row> start, Headers headers)
    {
        HeaderRow? best = null;
        foreach (var row in start.Take(Table.MostTitleRows + 1))
        {
            int count = CountColumns(row, headers);
            if (count > (best?.FieldCount ?? 0))
            {
                best = new HeaderRow(row, count);
            }
        }

        return best;
    }

    /// <summary>
    /// Periods count as one column together, so that a row of data with two dates does not outdo its header.
    /// </summary>
    public int CountColumns(Row row, Headers headers)
    {
        int named = Columns.Count(column => Array.Exists(row.Cells, cell => column.Matches(cell, headers)));
        bool hasPeriods = MayHavePeriodColumns && Array.Exists(row.Cells, PeriodLabel.LooksLikeOne);
        return hasPeriods ? named + 1 : named;
    }
}
