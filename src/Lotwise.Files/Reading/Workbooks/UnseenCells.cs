using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Warns of what a sheet holds but does not show: hidden rows, hidden columns, and numbers that a format disguises.
/// </summary>
/// <param name="sheet">The sheet.</param>
/// <param name="header">Its header.</param>
/// <param name="isUsed">Tells by its header whether a column takes part in the plan.</param>
internal sealed class UnseenCells(WorkbookSource sheet, Row header, Func<string, bool> isUsed)
{
    private const int MostNamed = 8;
    private const int LettersInAlphabet = 26;

    private readonly bool skipsRows = sheet.Options.SkipsHidden.HasFlag(HiddenParts.Rows);
    private readonly List<string> firstHiddenRows = [];

    /// <summary>The columns in which a misleading format has been found. Each is named once.</summary>
    private readonly HashSet<int> misleadingColumns = [];

    private int hiddenRows;
    private int formatWarnings;

    /// <summary>Looks at the row that was just finished, and tells whether it is to be read.</summary>
    public bool Keeps(RowBuilder row)
    {
        if (row.IsRowHidden)
        {
            hiddenRows++;
            if (firstHiddenRows.Count < MostNamed)
            {
                firstHiddenRows.Add(Words.Shortest(row.RowNumber));
            }

            if (skipsRows)
            {
                return false;
            }
        }

        foreach (var (column, cell) in row.MisleadingCells)
        {
            if (formatWarnings < MostNamed && misleadingColumns.Add(column) && isUsed(HeaderOf(column)))
            {
                formatWarnings++;
                sheet.Warn(MisleadingFormat(column, cell).PrefixedWithRow(sheet.Name, row.RowNumber));
            }
        }

        return true;
    }

    /// <summary>Names the hidden rows and columns, once all rows have been seen.</summary>
    public void WarnOfHidden(IEnumerable<int> hiddenColumns)
    {
        if (hiddenRows > 0)
        {
            sheet.Warn(HiddenRows().PrefixedWithFile(sheet.Name));
        }

        // A column that is left out has lost its header too, so there is no telling whether it would be used.
        bool areSkipped = sheet.Options.SkipsHidden.HasFlag(HiddenParts.Columns);
        List<string> names = [.. hiddenColumns.Where(column => areSkipped || isUsed(HeaderOf(column))).Select(NameOf)];
        if (names.Count > 0)
        {
            sheet.Warn(HiddenColumns(names, areSkipped).PrefixedWithFile(sheet.Name));
        }
    }

    private static string Letters(int column)
    {
        string before = column < LettersInAlphabet ? "" : Letters((column / LettersInAlphabet) - 1);
        return before + (char)('A' + (column % LettersInAlphabet));
    }

    private static Phrase Remedy(string parts)
    {
        var option = new CommandAdvice($", or give {OptionName.SkipHidden} {parts}");
        return $"To leave hidden {parts} out, delete them{option}.";
    }

    private string HeaderOf(int column) => column < header.Cells.Length ? header.Cells[column] : "";

    private string NameOf(int column) => HeaderOf(column) == "" ? Letters(column) : Words.Quote(HeaderOf(column));

    private Diagnostic HiddenRows()
    {
        string rows = Words.Count(hiddenRows, "hidden row is", "hidden rows are");
        string rowWord = hiddenRows == 1 ? "row" : "rows";
        string numbers = $"{rowWord} {ShortList.Of(firstHiddenRows, hiddenRows)}";
        if (skipsRows)
        {
            return new Diagnostic("hidden-rows-skipped", $"{rows} left out: {numbers}.").WithValue("count", hiddenRows);
        }

        return new Diagnostic("hidden-rows", $"{rows} read like the others: {numbers}.")
            .WithValue("count", hiddenRows)
            .WithRemedy(Remedy("rows"));
    }

    private static Diagnostic HiddenColumns(List<string> names, bool areSkipped)
    {
        string columns = Words.Count(names.Count, "hidden column is", "hidden columns are");
        string listed = ShortList.Of(names.Take(MostNamed), names.Count);
        if (areSkipped)
        {
            var skipped = new Diagnostic("hidden-columns-skipped", $"{columns} left out: {listed}.");
            return skipped.WithValue("count", names.Count);
        }

        return new Diagnostic("hidden-columns", $"{columns} read like the others: {listed}.")
            .WithValue("count", names.Count)
            .WithRemedy(Remedy("columns"));
    }

    private Diagnostic MisleadingFormat(int column, SheetCell cell)
    {
        string shown = cell.OtherShown == "" ? "nothing" : Words.Quote(cell.OtherShown ?? "");
        Phrase problem =
            $"column {NameOf(column)} shows {shown}, but holds {Words.Quote(cell.Text)}. "
            + $"Here and below, what it holds is read.";
        return new Diagnostic("format-hides-value", problem)
            .WithValue("value", cell.Text)
            .WithRemedy($"If that is not meant, enter the values as they should count.");
    }
}
