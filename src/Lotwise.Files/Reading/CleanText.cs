using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Writes a cell so that it means the same without its file. There it has no header and no decimal comma, so what those
/// meant is written into each number.
/// </summary>
public static class CleanText
{
    /// <summary>The text of a row's cell. One that cannot be read stays unreadable.</summary>
    /// <param name="column">The cell's column.</param>
    /// <param name="row">The row.</param>
    /// <param name="index">The place of the column among all.</param>
    public static string Of(Column column, Row row, int index)
    {
        string text = row.Cells[index];
        if (text == "" || column.Field is not NumberField number)
        {
            return text;
        }

        var typed = column.Read(row, index);
        if (typed.Problem is not null && number.Measure == Measure.Duration && column.Unit != default)
        {
            if (HoursAndMinutes.Read(text, column.Unit) is { } hours)
            {
                typed = hours;
            }
            else if (HoursAndMinutes.Read(text, headerUnit: default) is not null)
            {
                return Questioned(text);
            }
        }

        return typed.Problem is null ? Words.Shortest(typed.Value) + UnitSuffix(typed, column, number) : Unread(text);
    }

    /// <summary>A text that stands in no file, as it would come out of one.</summary>
    public static string Of(Field field, string text) =>
        Of(new Column(field.Name, field, NumberStyle.Usual), new Row(1, [text]), index: 0);

    /// <summary>A number that its file left ambiguous must not become plain. A question mark sees to that.</summary>
    internal static string Questioned(string text) => $"{text} ?";

    private static string Unread(string text) => NumberStyle.Usual.Read(text).IsReadable ? Questioned(text) : text;

    /// <summary>
    /// What follows a number, such as "%/year" or " weeks". A cell's own unit of time beats its header's.
    /// </summary>
    private static string UnitSuffix(Typed typed, Column column, NumberField number)
    {
        var cellUnit = Unit.Parse(typed.Unit ?? "", number);
        bool isPercent = typed.IsPercent || column.Unit.IsPercent || cellUnit?.IsPercent == true;
        string percent = isPercent ? "%" : "";

        var whole = (cellUnit ?? default).Under(column.Unit);
        string unit = (whole with { IsPercent = false }).Describe(number.Measure);
        bool standsAlone = cellUnit is null || (cellUnit.Value.Days != 0 && !column.Unit.IsWorkingTime);
        if (typed.Unit is not null && standsAlone)
        {
            unit = typed.Unit;
        }

        bool needsSpace = unit != "" && !unit.StartsWith('/');
        return needsSpace ? $"{percent} {unit}" : percent + unit;
    }
}
