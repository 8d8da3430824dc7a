using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads the values that <c>--set</c> gives to every item, and puts them into the rows.</summary>
public static class Settings
{
    /// <summary>Reads <c>field=value</c>.</summary>
    /// <param name="setting">The text.</param>
    /// <param name="option">The option that it was typed for, if that is not <c>--set</c>.</param>
    /// <exception cref="UnreadableException">It has no equals sign, or names no field.</exception>
    public static Setting Parse(string setting, OptionName? option = null)
    {
        option ??= OptionName.Set;
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw new UnreadableException(
                new Diagnostic("setting-without-value", $"{option} {Words.Quote(setting)} has no value.")
                    .WithValue("setting", setting)
                    .WithRemedy($"Write it as field=value, such as demand=2000.")
            );
        }

        if (FieldNames.FindLoosely(name) is not { } field)
        {
            throw new UnreadableException(FieldNames.Unknown(name).WithPrefix($"{option}: "));
        }

        return new(field, value);
    }

    /// <summary>The same items with some fields given one value throughout.</summary>
    public static Input With(this Input input, IReadOnlyList<string> settings, char? decimalMark)
    {
        if (settings.Count == 0)
        {
            return input;
        }

        // Beside a table with decimal commas, 1.500 is not plainly one and a half.
        bool hasDecimalCommas = Array.Exists(input.Columns, column => column.Style.Mark == ',');
        var style = new NumberStyle(decimalMark, PointIsUsual: !hasDecimalCommas);

        List<Column> columns = [.. input.Columns];
        List<SetCell> cells = [];
        foreach (string text in settings)
        {
            var setting = Parse(text);
            int index = PutColumn(columns, setting.Field, style);
            cells.Add(new(index, setting.Value));
        }

        return input with
        {
            Columns = [.. columns],
            Preview = [.. input.Preview.Select(row => Overwrite(row, columns.Count, cells))],
            Rows = input.Rows.Select(row => Overwrite(row, columns.Count, cells)),
        };
    }

    /// <summary>Replaces a field's column by one for a setting, or adds such a column.</summary>
    /// <returns>The index of the column.</returns>
    private static int PutColumn(List<Column> columns, Field field, NumberStyle style)
    {
        var column = new Column(field.Name, field, style) { IsSet = true };
        int index = columns.FindIndex(each => each.Field == field);
        if (index < 0)
        {
            columns.Add(column);
            return columns.Count - 1;
        }

        // The file's header stays unless it has a unit, which is not that of the new value.
        var old = columns[index];
        columns[index] = old.Unit == default ? column with { Name = old.Name } : column;
        return index;
    }

    private static Row Overwrite(Row row, int width, List<SetCell> cells)
    {
        // Either way the copy has cells of its own, so the original row stays as it is.
        var copy = row.Cells.Length == width ? row with { Cells = [.. row.Cells] } : row.Resized(width);
        foreach (var cell in cells)
        {
            copy.Cells[cell.Column] = cell.Value;
        }

        if (row.More.Count == 0)
        {
            return copy;
        }

        var furtherBuyers = new Row[row.More.Count];
        for (int index = 0; index < furtherBuyers.Length; index++)
        {
            furtherBuyers[index] = Overwrite(row.More[index], width, cells);
        }

        return copy with
        {
            More = furtherBuyers,
        };
    }

    private sealed record SetCell(int Column, string Value);
}
