using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Values that <c>--set</c> gives to every item.</summary>
public static class Settings
{
    public static (Field Field, string Value) Parse(string setting, OptionName? option = null) =>
        setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
            ? (
                FieldNames.FindLoosely(name) ?? throw new UnreadableException($"{option ?? OptionName.Set}: {FieldNames.Unknown(name)}"),
                value
            )
            : throw new UnreadableException(
                $"{option ?? OptionName.Set} {Words.Quote(setting)} has no value. Write it as field=value, such as demand=2000."
            );

    /// <summary>The same items with some fields given one value throughout.</summary>
    public static Input With(this Input input, IReadOnlyList<string> settings, char? decimalMark)
    {
        if (settings.Count == 0)
        {
            return input;
        }

        // Beside a table with decimal commas, 1.500 is not plainly one and a half.
        var style = new NumberStyle(
            decimalMark,
            PointIsUsual: !Array.Exists(input.Columns, column => column.Style.Mark == ',')
        );
        List<Column> columns = [.. input.Columns];
        List<(int Column, string Value)> values = [];
        foreach (var (field, value) in settings.Select(setting => Parse(setting)))
        {
            int index = columns.FindIndex(column => column.Field == field);
            if (index < 0)
            {
                index = columns.Count;
                columns.Add(new(field.Name, field));
            }

            // A header's unit is not that of the new value.
            columns[index] = new(columns[index].Unit == default ? columns[index].Name : field.Name, field, style)
            {
                IsSet = true,
            };
            values.Add((index, value));
        }

        return input with
        {
            Columns = [.. columns],
            Preview = [.. input.Preview.Select(Set)],
            Rows = input.Rows.Select(Set),
        };

        Row Set(Row row)
        {
            row = row.Cells.Length == columns.Count ? row with { Cells = [.. row.Cells] } : row.Resized(columns.Count);
            values.ForEach(value => row.Cells[value.Column] = value.Value);
            return row.More.Count == 0 ? row : row with { More = [.. row.More.Select(Set)] };
        }
    }
}
