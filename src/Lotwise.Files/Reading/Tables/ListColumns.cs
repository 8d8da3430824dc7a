using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Finds columns that only share their name with a field that holds a list. In an export, "Forecast" is often one
/// quantity, and "Delivery days" a transit time.
/// </summary>
internal static class ListColumns
{
    /// <summary>The columns, of which those with only numbers under such a name are carried through.</summary>
    public static Column[] WithoutNamesakes(Column[] columns, List<Row> preview, Action<Diagnostic> warn)
    {
        Column[] kept = [.. columns];
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index].Field is { } field and (ForecastField or WeekdaysField) && HoldsNumbers(preview, index))
            {
                warn(CarriedThrough(columns[index].Name, field));
                kept[index] = columns[index] with { Field = null };
            }
        }

        return kept;
    }

    private static bool HoldsNumbers(List<Row> rows, int index)
    {
        var cells = rows.ConvertAll(row => row.Cells[index]).FindAll(cell => cell != "");
        return cells.Count > 0 && cells.TrueForAll(IsNumber);
    }

    private static bool IsNumber(string cell) =>
        NumberText.Read(cell, '.').IsReadable || NumberText.Read(cell, ',').IsReadable;

    private static Diagnostic CarriedThrough(string name, Field field)
    {
        var meant = field == Fields.Forecast ? Fields.Demand : Fields.TransitTime;
        Phrase problem = $"the column {Words.Quote(name)} holds numbers, so it takes no part in the plan.";
        return new Diagnostic("column-holds-numbers", problem)
            .WithValue("column", name)
            .WithRemedy($"For {field}, enter {field.Accepts}.")
            .WithRemedy($"If it is {meant}, add {ColumnMaps.OptionFor(name, meant)}.");
    }
}
