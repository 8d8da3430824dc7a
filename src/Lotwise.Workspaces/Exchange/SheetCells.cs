using System.Globalization;
using System.Text.RegularExpressions;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Turns a plant's texts into the typed cells of a workbook, in a way that can be undone exactly.</summary>
internal static partial class SheetCells
{
    private const string DayFormat = "yyyy-mm-dd";

    /// <summary>Spreadsheets disagree about the dates before this year.</summary>
    private const int FirstYear = 1901;

    private static readonly HashSet<string> NumberColumns =
    [
        Columns.Quantity,
        .. Fields.All.OfType<NumberField>().Select(field => field.Name),
    ];

    public static bool HoldsNumbers(string column) => NumberColumns.Contains(column) || ForecastRows.IsPeriod(column);

    public static bool HoldsDates(string column) =>
        column is Columns.Start or Columns.End or Columns.From or Columns.To;

    /// <summary>A number if the text is nothing more, and otherwise the text.</summary>
    public static object Number(string text)
    {
        if (double.TryParse(text, CultureInfo.InvariantCulture, out double number) && IsExactly(number, text))
        {
            return number;
        }

        return Text(LikeThousands().Replace(text, "${0}0"));
    }

    /// <summary>A date, with or without a time, if the text is nothing more. Otherwise it is the text.</summary>
    public static object Date(string text)
    {
        bool isDate = DateTime.TryParse(text, CultureInfo.InvariantCulture, out var time) && time.Year >= FirstYear;
        if (isDate && text == CellText.Of(DateOnly.FromDateTime(time)))
        {
            return new StoredValue(time, DayFormat);
        }

        return isDate && text == CellText.Of(time) ? time : Text(text);
    }

    /// <summary>A text from which a reader would take something off gets a wrapper for it to take off.</summary>
    public static string Text(string text)
    {
        if (Cell.Clean(text) == text)
        {
            return text;
        }

        return Cell.IsFormula(text) && text.Contains('"', StringComparison.Ordinal) ? $"'{text}" : $"=\"{text}\"";
    }

    /// <summary>A row of a sheet, without the zeros that <see cref="Number"/> has added.</summary>
    public static CleanRow AsStored(CleanRow row)
    {
        var cells = row.Cells.ToDictionary();
        foreach (var (column, text) in row.Cells.Where(cell => Padded().IsMatch(cell.Value) && HoldsNumbers(cell.Key)))
        {
            cells[column] = Padded().Replace(text, "${number}");
        }

        return row with
        {
            Cells = cells,
        };
    }

    private static bool IsExactly(double number, string text) => double.IsFinite(number) && CellText.Of(number) == text;

    /// <summary>As text in a workbook, "1.125 hours" could be 1,125 hours. With a further zero it cannot.</summary>
    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}\.[0-9]{3}0*(?![0-9.,])")]
    private static partial Regex LikeThousands();

    [GeneratedRegex(@"^(?<number>-?[1-9][0-9]{0,2}\.[0-9]{3}0*)0(?![0-9.,])")]
    private static partial Regex Padded();
}
