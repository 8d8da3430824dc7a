using System.Drawing;
using System.Globalization;
using Lotwise.Files.Reading;
using Lotwise.Model;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Streams sheets into an .xlsx file, with typed and formatted cells under a header that stays in view.</summary>
public sealed class WorkbookWriter : IDisposable
{
    private const int MostRows = 1_048_576,
        MostLetters = 32_767,
        PromptedRows = 10_000,
        MostFormats = 200;

    private readonly Spreadsheet workbook;
    private readonly Dictionary<string, StyleId> formats = [];
    private SheetColumn[] columns = [];
    private StyleId?[] styles = [];
    private SpreadCheetah.Cell[] cells = [];
    private string name = "";
    private int part;

    public WorkbookWriter(Stream output)
    {
        workbook = Spreadsheet
            .CreateNewAsync(output, new() { DocumentProperties = null, PreserveStringWhitespace = true })
            .AsTask()
            .GetAwaiter()
            .GetResult();
    }

    public static void Write(Stream output, params IEnumerable<Sheet> sheets)
    {
        using var writer = new WorkbookWriter(output);
        writer.Finish(sheets);
    }

    public void Start(string sheet, SheetColumn[] sheetColumns)
    {
        (name, columns, part, cells) = (sheet, sheetColumns, 0, new SpreadCheetah.Cell[sheetColumns.Length]);
        styles = Array.ConvertAll(columns, column => Styled(
                column.Look switch
                {
                    Look.Count => "#,##0",
                    Look.Quantity => "#,##0.0",
                    Look.Time => "0.0000",
                    Look.Money => "#,##0.00",
                    Look.Share => "0.0%",
                    _ => null,
                }
            ));
        StartPart();
    }

    /// <summary>Rows past the end of a sheet go on in another.</summary>
    public void Add(object?[] row)
    {
        if (workbook.NextRowNumber > MostRows)
        {
            StartPart();
        }

        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = ToCell(index < row.Length ? row[index] : null, index);
        }

        Wait(workbook.AddRowAsync(cells));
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

    private static void Wait(ValueTask task)
    {
        if (!task.IsCompletedSuccessfully)
        {
            task.AsTask().GetAwaiter().GetResult();
        }
    }

    /// <summary>A spreadsheet reads _x0041_ as an escape, and refuses a file with a letter that XML does not allow.</summary>
    private static string Escaped(string text)
    {
        text = text.Length > MostLetters ? text[..(MostLetters - 3)] + "..." : text;
        text = text.Contains("_x", StringComparison.Ordinal)
            ? text.Replace("_x", "_x005F_x", StringComparison.Ordinal)
            : text;
        return !text.Any(IsForbidden)
            ? text
            : string.Concat(text.Select(letter => IsForbidden(letter) ? $"_x{(int)letter:X4}_" : letter.ToString()));

        static bool IsForbidden(char letter) => letter is (< ' ' and not ('\t' or '\n')) or >= '\uFFFE';
    }

    private void StartPart()
    {
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 1,
            AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(columns.Length)}1"),
        };
        for (int index = 0; index < columns.Length; index++)
        {
            var (column, layout) = (columns[index], options.Column(index + 1));
            layout.Width = Math.Clamp(
                Math.Max(column.Width, column.Name.Length + 4),
                column.Look == Look.Date ? 21 : 12,
                120
            );
            layout.DefaultStyle = column is { Look: Look.Text, Prompt: not null }
                ? new() { Format = NumberFormat.Custom("@") }
                : null;
        }

        Wait(workbook.StartWorksheetAsync(++part == 1 ? name : $"{name} {part}", options));
        Wait(
            workbook.AddRowAsync(
                Array.ConvertAll(columns, column => new SpreadCheetah.Cell(Escaped(column.Name), Header(column)))
            )
        );
        for (int index = 0; index < columns.Length; index++)
        {
            if (
                columns[index] is { Prompt: { } prompt } column
                && SpreadsheetUtility.GetColumnName(index + 1) is var letter
            )
            {
                // A value may carry a unit, so only a choice is checked.
                var rule = column.Choices is null
                    ? DataValidation.TextLengthGreaterThanOrEqualTo(0)
                    : DataValidation.ListValues(column.Choices);
                (rule.InputTitle, rule.InputMessage) = (Words.Cut(column.Name, 32), prompt);
                workbook.AddDataValidation($"{letter}2:{letter}{PromptedRows}", rule);
            }
        }
    }

    /// <summary>Over numbers it stands to the right, clear of the filter's button.</summary>
    private StyleId Header(SheetColumn column) =>
        workbook.AddStyle(
            new()
            {
                Font = { Bold = true },
                Fill =
                {
                    Color = column.IsRequired ? Color.FromArgb(0xFF, 0xE6, 0x99) : Color.FromArgb(0xDD, 0xE7, 0xF0),
                },
                Format = NumberFormat.Custom("@"),
                Alignment =
                    column.Look == Look.Text ? new() : new() { Horizontal = HorizontalAlignment.Right, Indent = 2 },
            }
        );

    private SpreadCheetah.Cell ToCell(object? value, int column) =>
        value switch
        {
            null or "" => default,

            // Its format keeps text as it is even when the cell is edited.
            string text => new(
                Escaped(text),
                columns[column].Look == Look.Text || Cell.IsFormula(text) ? Styled("@") : null
            ),
            double number when !double.IsFinite(number) => default,

            // A format with few decimals would show a small amount as 0.
            double number => new(
                number,
                Math.Abs(number) is > 0 and < 0.1 && columns[column].Look != Look.Share ? null : styles[column]
            ),
            DateTime moment => new(moment, Styled("ddd yyyy-mm-dd hh:mm")),
            StoredValue { Value: double number } stored => double.IsFinite(number)
                ? new(number, Styled(stored.Format))
                : default,
            StoredValue { Value: DateTime date } stored => new(date.ToOADate(), Styled(stored.Format)),
            StoredValue { Value: bool truth } => new(truth),
            _ => ToCell(Convert.ToDouble(value, CultureInfo.InvariantCulture), column),
        };

    private StyleId? Styled(string? format) =>
        format is null ? null
        : formats.TryGetValue(format, out var style) ? style
        : formats.Count < MostFormats
            ? formats[format] = workbook.AddStyle(new() { Format = NumberFormat.Custom(format) })
        : null;
}
