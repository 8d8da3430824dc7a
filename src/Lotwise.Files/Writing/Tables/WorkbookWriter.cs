using System.Globalization;
using Lotwise.Files.Reading;
using SpreadCheetah;
using SpreadCheetah.Styling;
using WorkbookCell = SpreadCheetah.Cell;

namespace Lotwise.Files.Writing.Tables;

/// <summary>
/// Streams sheets into an .xlsx file, with typed and formatted cells under a header that stays in view.
/// </summary>
public sealed class WorkbookWriter : IDisposable
{
    /// <summary>Excel's limit for one sheet.</summary>
    private const int MostRows = 1_048_576;

    /// <summary>A format with few decimals would show an amount below this as 0, or nearly so.</summary>
    private const double SmallAmount = 0.1;

    private readonly Spreadsheet workbook;
    private readonly WorkbookStyles styles;

    // The table that is being written.
    private string tableName = "";
    private int sheetsOfTable;
    private SheetColumn[] columns = [];
    private StyleId?[] numberStyles = [];
    private WorkbookCell[] rowBuffer = [];

    public WorkbookWriter(Stream output)
    {
        var options = new SpreadCheetahOptions { DocumentProperties = null, PreserveStringWhitespace = true };
        workbook = Spreadsheet.CreateNewAsync(output, options).AsTask().GetAwaiter().GetResult();
        styles = new(workbook);
    }

    /// <summary>Writes a whole workbook.</summary>
    public static void Write(Stream output, params IEnumerable<Sheet> sheets)
    {
        using var writer = new WorkbookWriter(output);
        writer.Finish(sheets);
    }

    /// <summary>Ends the table before, if any, and starts another on a new sheet.</summary>
    public void Start(string name, SheetColumn[] tableColumns)
    {
        tableName = name;
        sheetsOfTable = 0;
        columns = tableColumns;
        numberStyles = Array.ConvertAll(columns, column => styles.Of(NumberFormats.Of(column.Look)));
        rowBuffer = new WorkbookCell[columns.Length];
        StartSheet();
    }

    /// <summary>Adds a row to the table. Rows past the end of a sheet go on in another.</summary>
    public void Add(object?[] row)
    {
        if (workbook.NextRowNumber > MostRows)
        {
            StartSheet();
        }

        for (int index = 0; index < rowBuffer.Length; index++)
        {
            rowBuffer[index] = index < row.Length ? ToCell(row[index], index) : default;
        }

        Wait(workbook.AddRowAsync(rowBuffer));
    }

    /// <summary>Adds some last sheets, and completes the file.</summary>
    public void Finish(IEnumerable<Sheet> sheets)
    {
        foreach (var sheet in sheets)
        {
            Start(sheet.Name, sheet.Columns);
            foreach (object?[] row in sheet.Rows)
            {
                Add(row);
            }
        }

        Wait(workbook.FinishAsync());
    }

    public void Dispose() => workbook.Dispose();

    /// <summary>SpreadCheetah has only asynchronous methods, most of whose calls finish at once.</summary>
    private static void Wait(ValueTask task)
    {
        if (!task.IsCompletedSuccessfully)
        {
            task.AsTask().GetAwaiter().GetResult();
        }
    }

    private void StartSheet()
    {
        sheetsOfTable++;
        string name = sheetsOfTable == 1 ? tableName : $"{tableName} {sheetsOfTable}";
        Wait(workbook.StartWorksheetAsync(name, SheetLayout.OptionsFor(columns)));
        Wait(workbook.AddRowAsync(Array.ConvertAll(columns, HeaderCell)));
        SheetLayout.AddPrompts(workbook, columns);
    }

    private WorkbookCell HeaderCell(SheetColumn column) =>
        new(WorkbookText.Escape(column.Name), styles.HeaderOf(column));

    private WorkbookCell ToCell(object? value, int column) =>
        value switch
        {
            null or "" => default,
            string text => TextCell(text, column),
            double number => NumberCell(number, column),
            DateTime moment => new(moment, styles.Of(NumberFormats.Moment)),
            StoredValue { Value: double number } when !double.IsFinite(number) => default,
            StoredValue { Value: double number } stored => new(number, styles.Of(stored.Format)),
            StoredValue { Value: DateTime date } stored => new(date.ToOADate(), styles.Of(stored.Format)),
            StoredValue { Value: bool truth } => new(truth),
            _ => NumberCell(Convert.ToDouble(value, CultureInfo.InvariantCulture), column),
        };

    private WorkbookCell TextCell(string text, int column)
    {
        bool mustStayText = columns[column].Look == Look.Text || Cell.IsFormula(text);
        return new(WorkbookText.Escape(text), mustStayText ? styles.Of(NumberFormats.Text) : null);
    }

    private WorkbookCell NumberCell(double number, int column)
    {
        if (!double.IsFinite(number))
        {
            return default;
        }

        bool needsAllDigits = Math.Abs(number) is > 0 and < SmallAmount && columns[column].Look != Look.Share;
        return new(number, needsAllDigits ? null : numberStyles[column]);
    }
}
