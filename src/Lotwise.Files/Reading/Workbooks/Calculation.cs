using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Calculates the formulas of a workbook that was saved without their results.</summary>
public static partial class Calculation
{
    private const long MostUnpacked = 30_000_000;
    private const int MostSeconds = 20,
        StackBytes = 256_000_000;

    /// <summary>Each formula's number or text, by row and column from 1. One that cannot be calculated gives an error of its own.</summary>
    public static Dictionary<(int Row, int Column), object> Of(WorkbookArchive archive, string sheet)
    {
        Dictionary<(int, int), object>? values = null;
        if (archive.MayCalculate && archive.Unpacked <= MostUnpacked)
        {
            // A calculation cannot be interrupted, and a formula can be nested deeply. So it gets a thread that can be left behind.
            var copy = archive.Copy();
            var worker = new Thread(() => values = Try(() => Calculate(copy, sheet)), StackBytes)
            {
                IsBackground = true,
            };
            worker.Start();
            worker.Join(TimeSpan.FromSeconds(MostSeconds));
        }

        return values
            ?? throw new UnreadableException(
                $"{archive.Name} has formulas without saved results, and they could not be calculated here. Open it in a spreadsheet, and save it again."
            );
    }

    private static Dictionary<(int, int), object>? Calculate(Stream stream, string sheet)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var workbook = new XLWorkbook(stream);
        var formulas = workbook.Worksheets.SelectMany(each => each.CellsUsed(cell => cell.HasFormula)).ToList();
        formulas.ForEach(cell => cell.InvalidateFormula());

        // A function that the library lacks gives an error, which IFERROR would turn into a wrong number.
        var functions = formulas
            .SelectMany(cell => FunctionName().Matches(cell.FormulaA1))
            .Select(match => match.Value.ToUpperInvariant())
            .ToHashSet();
        if (
            functions.Overlaps(["IFERROR", "ISERROR", "ISERR", "ISNUMBER"])
            && functions.Any(name =>
                Try<object>(() => workbook.Evaluate(name + "()")) is XLCellValue { IsError: true } value
                && value.GetError() == XLError.NameNotRecognized
            )
        )
        {
            return null;
        }

        return workbook
            .Worksheet(sheet)
            .CellsUsed(cell => cell.HasFormula)
            .ToList()
            .ToDictionary(
                cell => (cell.Address.RowNumber, cell.Address.ColumnNumber),
                cell =>
                    Try<object>(() =>
                        cell.Value is { IsUnifiedNumber: true } number
                            ? number.GetUnifiedNumber()
                            : cell.Value.ToString(CultureInfo.InvariantCulture)
                    ) ?? "#NAME?"
            );
    }

    [GeneratedRegex(@"\b(?>[A-Za-z_][\w.]*)(?=\()")]
    private static partial Regex FunctionName();

    /// <summary>The library throws all manner of exceptions at what it does not support.</summary>
    private static T? Try<T>(Func<T?> calculate)
        where T : class
    {
        try
        {
            return calculate();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }
}
