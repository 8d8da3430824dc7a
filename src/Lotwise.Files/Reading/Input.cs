using System.Text;
using Lotwise.Scenarios;

namespace Lotwise.Files.Reading;

/// <summary>A column of the input.</summary>
/// <param name="Name">Its header as typed.</param>
/// <param name="Field">The field that it holds, or null if it is only carried through.</param>
/// <param name="Style">How its numbers are written.</param>
/// <param name="Problem">Why a row with a value in it cannot be solved, or null.</param>
internal sealed record Column(string Name, Field? Field, NumberStyle Style, string? Problem = null)
{
    /// <summary>Whether its value comes from <c>--set</c>, not from the file.</summary>
    public bool IsSet { get; init; }
}

/// <summary>One item as it was typed.</summary>
/// <param name="Number">Its row in a table, as a spreadsheet counts, or its place in a JSON list.</param>
/// <param name="Cells">A text for each column; empty for "not given".</param>
/// <param name="Problem">What is wrong with the row as a whole, or null.</param>
internal sealed record Row(int Number, string[] Cells, string? Problem = null);

/// <summary>What the user said about how a file is written.</summary>
internal sealed record ReadOptions(Encoding? Encoding = null, char? DecimalMark = null);

/// <summary>The items of a file, whatever its format, as columns and a stream of rows.</summary>
/// <param name="Name">What to call the file in messages; empty if there is none.</param>
/// <param name="Columns">The columns.</param>
/// <param name="Preview">The first rows: all of them, or two at least.</param>
/// <param name="Rows">All rows. They can be read once.</param>
/// <param name="RowWord">What a row's number counts, or null if the input is one scenario and not a list.</param>
internal sealed record Input(string Name, Column[] Columns, IReadOnlyList<Row> Preview, IEnumerable<Row> Rows, string? RowWord)
{
    public const int PreviewRows = 1000;

    /// <summary>About how many rows there are, if that can be told in advance.</summary>
    public long? EstimatedRows { get; init; }

    /// <summary>One scenario with nothing given.</summary>
    public static Input Blank => new("", [], [new(1, [])], [new(1, [])], null);

    public static Input Read(Stream stream, string name, ReadOptions options, Action<string> warn)
    {
        var source = new TextSource(stream, name, options.Encoding);
        return source.IsWhole && source.Head.AsSpan().IsWhiteSpace()
            ? throw new UnreadableException($"{name} is empty. Give a JSON scenario, or a table with a header and an item per row.")
            : JsonText.IsJson(source) ? JsonInput.Read(source) : TableInput.Read(source, options.DecimalMark, warn);
    }

    /// <summary>Where a row is, to put before a message.</summary>
    public string Place(Row row) => RowWord is not null ? $"{Name}, {RowWord} {row.Number}: " : Name == "" ? "" : $"{Name}: ";

    /// <summary>The same items with some fields given one value throughout. Each setting is <c>field=value</c>.</summary>
    public Input With(IReadOnlyList<string> settings, char? decimalMark)
    {
        if (settings.Count == 0)
        {
            return this;
        }

        // Beside a table with decimal commas, 1.500 is not plainly one and a half.
        var style = new NumberStyle(decimalMark, PointIsUsual: !Array.Exists(Columns, column => column.Style.Mark == ','));
        List<Column> columns = [.. Columns];
        List<(int Column, string Value)> values = [];
        foreach (string setting in settings)
        {
            string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            var field = parts.Length < 2
                ? throw new UnreadableException($"--set {Words.Quote(setting)} has no value. Write it as field=value, such as demand=2000.")
                : FieldNames.FindLoosely(parts[0]) ?? throw new UnreadableException($"--set: {FieldNames.Unknown(parts[0])}");
            int index = columns.FindIndex(column => column.Field == field);
            if (index < 0)
            {
                index = columns.Count;
                columns.Add(new(field.Name, field, default));
            }

            columns[index] = columns[index] with { Style = style, IsSet = true };
            values.Add((index, parts[1]));
        }

        return this with { Columns = [.. columns], Preview = [.. Preview.Select(Set)], Rows = Rows.Select(Set) };

        Row Set(Row row)
        {
            string[] cells = new string[columns.Count];
            row.Cells.CopyTo(cells, 0);
            values.ForEach(value => cells[value.Column] = value.Value);
            return row with { Cells = cells };
        }
    }
}
