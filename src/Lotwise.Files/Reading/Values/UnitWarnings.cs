using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What a table's first rows say about units that reading does not convert, and that would otherwise pass in silence.</summary>
public static class UnitWarnings
{
    public static IEnumerable<Diagnostic> Of(Table table, Headers headers, Column[] columns, List<Row> preview) =>
        Texts(table, headers, columns, preview).Select(text => PlainText.Of(text)!);

    private static IEnumerable<string> Texts(Table table, Headers headers, Column[] columns, List<Row> preview)
    {
        HashSet<string> currencies = [],
            weights = [];
        HashSet<Field> weighed = [],
            priced = [];
        foreach (var (index, column) in columns.Index())
        {
            if (column.Field is not NumberField field)
            {
                continue;
            }

            // A spreadsheet stores 40% as 0.4, and may save it so under a header that says %.
            var values = column.Unit.IsPercent
                ? preview.ConvertAll(row => column.Read(row, index)).FindAll(typed => typed.Value > 0)
                : [];
            if (values.Count > 0 && values.TrueForAll(typed => typed is { IsPercent: false, Value: < 1 }))
            {
                yield return $"under {Words.Quote(column.Name)}, {Words.Exact(values[0].Value)} is read as {Words.Exact(values[0].Value)}%. For {Words.Percent(values[0].Value, 6)}, write that.";
            }

            foreach (
                string word in preview
                    .ConvertAll(row => row.Cells[index])
                    .FindAll(cell => cell.AsSpan().ContainsAnyExceptInRange('%', '9'))
                    .Append(column.Name)
                    .SelectMany(Unit.Split)
            )
            {
                if (word is "kg" or "lb" or "lbs")
                {
                    weights.Add(word[..2]);
                    weighed.Add(field);
                }
                else if (Unit.IsCurrency(word))
                {
                    currencies.Add(
                        word switch
                        {
                            "eur" or "euro" or "euros" => "€",
                            "usd" or "dollar" or "dollars" => "$",
                            "gbp" => "£",
                            _ => word.ToUpperInvariant(),
                        }
                    );
                    priced.Add(field);
                }
            }
        }

        string?[] doubts =
        [
            currencies.Count > 1 && !Array.Exists(columns, column => column.Field == Fields.Currency)
                ? $"amounts are in {Words.List([.. currencies], "and")}, and are used as they stand. Convert each row to one currency, and name it in a currency column."
                : null,
            priced.FirstOrDefault(field => field is NumberField { Measure: not (Measure.Money or Measure.Holding) })
                is { } counted
                ? $"{counted.Name} has a currency, but counts units."
                : null,
            weights.Count > 1
                ? "weights are in kg and in lb, and are used as they stand. Convert each row to one of them."
                : null,
            weighed.Contains(Fields.Demand) ? null
            : weighed.FirstOrDefault(field =>
                !field.Name.Contains("material", StringComparison.Ordinal) && field.Group != FieldGroup.Carbon
            )
                is { } other
                ? $"{other.Name} is a weight, and is taken to be in the same unit as demand. Convert it if demand counts pieces."
            : null,
            TimeInTitle(table, headers, columns),
        ];
        foreach (string doubt in doubts.OfType<string>())
        {
            yield return doubt;
        }
    }

    private static string? TimeInTitle(Table table, Headers headers, Column[] columns) =>
        headers.Set.Contains(Fields.TimeUnit)
        || Array.Exists(columns, column =>
            column.Field == Fields.TimeUnit || (column.Field == Fields.Demand && column.Unit.Days > 0)
        )
            ? null
        : table
            .Titles.SelectMany(row => row.Cells)
            .FirstOrDefault(cell => Unit.Mentioned(cell, Fields.Demand) is { Days: > 0 and < 365 })
            is { } title
            ? $"{Words.Quote(title)} stands above the header and is not read, so bare numbers are per year. Put the unit in the header, as in 'demand (per month)', or add --set time_unit=month."
        : null;
}
