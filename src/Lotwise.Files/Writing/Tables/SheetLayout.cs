using Lotwise.Model;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace Lotwise.Files.Writing.Tables;

/// <summary>
/// What a sheet has besides its cells: the widths of its columns, a filter, and prompts for filling it in.
/// </summary>
internal static class SheetLayout
{
    // The widths of columns, in letters.
    private const int Narrowest = 12;
    private const int NarrowestForDates = 21;
    private const int Widest = 120;
    private const int FilterButtonWidth = 4;

    /// <summary>A column's prompt is shown down to this row.</summary>
    private const int LastPromptedRow = 10_000;

    /// <summary>Excel's limit for the title of a prompt.</summary>
    private const int LongestPromptTitle = 32;

    /// <summary>The header and the first column stay in view, and each column can be filtered.</summary>
    public static WorksheetOptions OptionsFor(SheetColumn[] columns)
    {
        string lastLetter = SpreadsheetUtility.GetColumnName(columns.Length);
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = 1,
            AutoFilter = new($"A1:{lastLetter}1"),
        };
        for (int index = 0; index < columns.Length; index++)
        {
            var column = columns[index];
            var layout = options.Column(index + 1);
            layout.Width = WidthOf(column);

            // What is typed into such a column stays text, so that an item such as 000123 keeps its zeros.
            bool takesText = column.Look == Look.Text && column.Prompt is not null;
            if (takesText)
            {
                layout.DefaultStyle = new() { Format = NumberFormat.Custom(NumberFormats.Text) };
            }
        }

        return options;
    }

    /// <summary>Adds the columns' prompts to the sheet that is being written.</summary>
    public static void AddPrompts(Spreadsheet workbook, SheetColumn[] columns)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index].Prompt is not null)
            {
                string letter = SpreadsheetUtility.GetColumnName(index + 1);
                workbook.AddDataValidation($"{letter}2:{letter}{LastPromptedRow}", RuleFor(columns[index]));
            }
        }
    }

    private static int WidthOf(SheetColumn column)
    {
        int wanted = Math.Max(column.Width, column.Name.Length + FilterButtonWidth);
        int narrowest = column.Look == Look.Date ? NarrowestForDates : Narrowest;
        return Math.Clamp(wanted, narrowest, Widest);
    }

    /// <summary>
    /// A prompt belongs to a rule of validation. Only a choice is checked, since a number may carry a unit. Any other
    /// column gets a rule that accepts everything.
    /// </summary>
    private static DataValidation RuleFor(SheetColumn column)
    {
        var rule = column.Choices is null
            ? DataValidation.TextLengthGreaterThanOrEqualTo(0)
            : DataValidation.ListValues(column.Choices);
        rule.InputTitle = Words.Cut(column.Name, LongestPromptTitle);
        rule.InputMessage = column.Prompt;
        return rule;
    }
}
