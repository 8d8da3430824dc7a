using System.Buffers;
using Lotwise.Files.Reading;
using Lotwise.Scenarios;

namespace Lotwise.Files.Writing;

/// <summary>A row per item: the input's own columns, then the result's.</summary>
internal sealed class CsvFormat(Column[] columns) : IResultFormat
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");

    private readonly bool hasItem = columns.Any(column => column.Field == Fields.Item);

    public void Begin(TextBuffer output)
    {
        HashSet<string> taken = [.. ResultColumns.Names, .. columns.Select(column => column.Name)];
        foreach (var column in columns)
        {
            string name = column.Field == Fields.Item ? Fields.Item.Name : column.Name;
            if (ResultColumns.Names.Contains(name))
            {
                while (!taken.Add(name))
                {
                    name = "input_" + name;
                }
            }

            Text(output, name);
            output.Write(',');
        }

        output.Line((hasItem ? "" : "item,") + string.Join(',', ResultColumns.All.Select(column => column.Name)));
    }

    public void Write(TextBuffer output, in Outcome outcome)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            // The output has decimal points, so a number with a comma, or from a table with decimal commas, is written afresh.
            var (cell, style) = (outcome.Row.Cells[index], columns[index].Style);
            if (columns[index].Field is NumberField && (style.Mark == ',' || cell.Contains(',', StringComparison.Ordinal))
                && style.Read(cell) is { Problem: null } typed)
            {
                output.Write(typed.Value);
                output.Write(typed.IsPercent ? "%" : "");
            }
            else
            {
                Text(output, cell);
            }

            output.Write(',');
        }

        output.Write(hasItem ? "" : ",");
        var result = outcome.Result;
        foreach (var column in ResultColumns.All)
        {
            if (result.HasPlan || column.IsAlwaysGiven)
            {
                if (column.Number?.Invoke(result) is { } number)
                {
                    output.Write(number);
                }
                else
                {
                    Text(output, column.List is { } list ? string.Join(' ', list(result)) : column.Text?.Invoke(result) ?? "");
                }
            }

            output.Write(ReferenceEquals(column, ResultColumns.All[^1]) ? '\n' : ',');
        }
    }

    public void End(TextBuffer output, Tally tally)
    {
    }

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front, which reading takes off again.</summary>
    private static void Text(TextBuffer output, string text)
    {
        text = Cell.IsFormula(text) ? "'" + text : text;

        // Semicolons and tabs are quoted too: a spreadsheet that splits on them could otherwise start a formula mid-cell.
        output.Write(text.AsSpan().ContainsAny(Special) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text);
    }
}
