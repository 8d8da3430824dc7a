using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Gets the rows of a table of holidays from a text or a sheet, within the limits of size.</summary>
internal static class HolidayCells
{
    private const string Delimiters = ",;\t|";

    /// <summary>The separator is chosen by so many lines.</summary>
    private const int SampledLines = 50;

    /// <summary>A workbook holds a time alone as one on its day 0, which is no later than this year.</summary>
    private const int LastYearOfDayZero = 1904;

    /// <summary>
    /// Splits a text at the separator that sets the most dates apart or, failing that, most lines have.
    /// </summary>
    /// <exception cref="UnreadableException">There are too many cells.</exception>
    public static IEnumerable<Row> Split(string text, string file)
    {
        if (Delimiters.Any(delimiter => text.AsSpan().Count(delimiter) > HolidayLimits.MostCells))
        {
            throw HolidayLimits.Exceeded(file, HolidayLimits.MostCells, "cells");
        }

        string[] lines = [.. text.Split(['\n', '\r'], SampledLines + 1).Take(SampledLines)];
        char best = Delimiters
            .OrderByDescending(delimiter => lines.Sum(line => CountDates(line, delimiter)))
            .ThenByDescending(delimiter => lines.Count(line => line.Contains(delimiter, StringComparison.Ordinal)))
            .First();
        return CsvRecords.Read(new StringReader(text), best, headerRow: 0);
    }

    /// <summary>The rows that are neither blank nor comments, with the times of a workbook as text.</summary>
    /// <exception cref="UnreadableException">There are too many rows or cells.</exception>
    public static List<Row> Filled(IEnumerable<Row> rows, string file)
    {
        List<Row> filled = [];
        long cells = 0;
        foreach (var row in rows)
        {
            // A backtick starts the fence that comes along when a list is copied from Markdown.
            if (row.FirstText() is not ("" or ['#' or '`', ..]) && !row.Cells.All(IsRule))
            {
                filled.Add(row with { Cells = [.. row.Cells.Select((_, index) => TextOf(row, index))] });
            }

            cells += Math.Max(1, row.Cells.Length);
            if (filled.Count > HolidayLimits.MostRows)
            {
                throw new UnreadableException(HolidayTable.WrongNumberOfDates(file));
            }

            if (row.Cells.Length > Table.MostColumns)
            {
                throw HolidayLimits.Exceeded(file, Table.MostColumns, "columns");
            }

            if (cells > HolidayLimits.MostCells)
            {
                throw HolidayLimits.Exceeded(file, HolidayLimits.MostCells, "cells");
            }
        }

        return filled;
    }

    private static bool IsRule(string cell) => cell.All(sign => sign is '-' or '=' or '+' or ':' or '|' or ' ');

    private static int CountDates(string line, char delimiter) =>
        line.Split(delimiter, SampledLines).Count(cell => Plants.TableDates.IsDate(cell.Trim(' ', '"')));

    /// <summary>A workbook holds a time as a share of a day, and midnight as it holds a date alone.</summary>
    private static string TextOf(Row row, int index)
    {
        var stored = row.Stored?.ElementAtOrDefault(index);
        if (stored?.Format?.Contains(":mm", StringComparison.OrdinalIgnoreCase) != true)
        {
            return row.Cells[index];
        }

        return stored.Value switch
        {
            1.0 => "24:00",
            double share and >= 0 and < 1 => ClockOf(TimeSpan.FromDays(share)),
            TimeSpan { Days: 0 } time => ClockOf(time),
            DateTime { Year: <= LastYearOfDayZero } moment => ClockOf(moment.TimeOfDay),
            DateTime moment when moment == moment.Date => $"{Words.Day(moment)} 00:00",
            _ => row.Cells[index],
        };
    }

    private static string ClockOf(TimeSpan time)
    {
        int minutes = (int)Math.Round(time.TotalMinutes);
        return string.Create(CultureInfo.InvariantCulture, $"{minutes / 60:00}:{minutes % 60:00}");
    }
}
