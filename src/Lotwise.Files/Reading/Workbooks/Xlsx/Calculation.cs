using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Calculates the formulas of a workbook that was saved without their results, with ClosedXML.</summary>
internal static partial class Calculation
{
    /// <summary>ClosedXML holds the whole workbook in memory.</summary>
    private const long MostUnpackedBytes = 30_000_000;

    private const int MostSeconds = 20;

    /// <summary>Formulas can be nested deeply, and a stack overflow would end the process.</summary>
    private const int StackBytes = 256_000_000;

    /// <summary>What a spreadsheet shows for a function that it does not know.</summary>
    private const string NameError = "#NAME?";

    /// <summary>The functions that would turn an error into a number that looks right.</summary>
    private static readonly string[] ErrorHidingFunctions = ["IFERROR", "ISERROR", "ISERR", "ISNUMBER"];

    /// <summary>
    /// The number or text of each formula in a sheet. One that cannot be calculated gives the text of an error.
    /// </summary>
    /// <exception cref="UnreadableException">The workbook as a whole cannot be calculated.</exception>
    public static Dictionary<CellAddress, object> Of(WorkbookArchive archive, string sheet, bool mayCalculate)
    {
        bool mayTry = mayCalculate && archive.UnpackedBytes <= MostUnpackedBytes;
        if (mayTry && CalculateInTime(archive.Copy(), sheet) is { } results)
        {
            return results;
        }

        Phrase problem = $"{archive.Name} has formulas without saved results, and they could not be calculated here.";
        throw new UnreadableException(
            new Diagnostic("formulas-not-calculated", problem)
                .InFile(archive.Name)
                .WithValue("sheet", sheet)
                .WithRemedy($"Open it in a spreadsheet, and save it again.")
        );
    }

    /// <summary>A calculation cannot be interrupted, so it gets a thread that can be left behind.</summary>
    private static Dictionary<CellAddress, object>? CalculateInTime(Stream file, string sheet)
    {
        Dictionary<CellAddress, object>? results = null;
        void Work()
        {
            results = NullIfUnsupported(() => Calculate(file, sheet));
        }

        var worker = new Thread(Work, StackBytes) { IsBackground = true };
        worker.Start();
        worker.Join(TimeSpan.FromSeconds(MostSeconds));
        return results;
    }

    private static Dictionary<CellAddress, object>? Calculate(Stream file, string sheet)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var workbook = new XLWorkbook(file);
        List<IXLCell> formulas = [.. workbook.Worksheets.SelectMany(FormulaCells)];
        foreach (var cell in formulas)
        {
            cell.InvalidateFormula();
        }

        if (MayHideUnknownFunction(workbook, formulas))
        {
            return null;
        }

        return FormulaCells(workbook.Worksheet(sheet)).ToDictionary(AddressOf, ResultOrError);
    }

    private static List<IXLCell> FormulaCells(IXLWorksheet sheet) => [.. sheet.CellsUsed(cell => cell.HasFormula)];

    private static CellAddress AddressOf(IXLCell cell) => new(cell.Address.ColumnNumber - 1, cell.Address.RowNumber);

    /// <summary>A function that ClosedXML lacks gives an error, which IFERROR would turn into a wrong number.</summary>
    private static bool MayHideUnknownFunction(XLWorkbook workbook, List<IXLCell> formulas)
    {
        var calls = formulas.SelectMany(cell => FunctionName().Matches(cell.FormulaA1));
        HashSet<string> functions = [.. calls.Select(call => call.Value.ToUpperInvariant())];
        return functions.Overlaps(ErrorHidingFunctions) && functions.Any(name => IsUnknownFunction(workbook, name));
    }

    private static bool IsUnknownFunction(XLWorkbook workbook, string name)
    {
        object? result = NullIfUnsupported<object>(() => workbook.Evaluate(name + "()"));
        return result is XLCellValue { IsError: true } error && error.GetError() == XLError.NameNotRecognized;
    }

    private static object ResultOrError(IXLCell cell) => NullIfUnsupported(() => Result(cell)) ?? NameError;

    private static object Result(IXLCell cell)
    {
        var value = cell.Value;
        if (value.IsUnifiedNumber)
        {
            return value.GetUnifiedNumber();
        }

        return value.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>ClosedXML throws all manner of exceptions at what it does not support.</summary>
    private static T? NullIfUnsupported<T>(Func<T?> calculate)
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

    /// <summary>A name that an opening bracket follows.</summary>
    [GeneratedRegex(@"\b(?>[A-Za-z_][\w.]*)(?=\()")]
    private static partial Regex FunctionName();
}
