using Lotwise.Scenarios;

namespace Lotwise.Files.Reading;

/// <summary>Turns an input's rows into scenarios, or into a message with every problem of the row.</summary>
internal sealed class ScenarioReader
{
    private static readonly Scenario Empty = new() { Demand = 1, ShipmentCost = 0, VendorHoldingCost = 0, BuyerHoldingCost = 0 };

    private readonly Column[] columns;
    private readonly Source[] fields;
    private readonly int itemColumn;

    public ScenarioReader(Column[] columns)
    {
        this.columns = columns;
        fields = [.. Fields.All.Select(field => new Source(field, Array.FindIndex(columns, column => column.Field == field)))
            .Where(source => source.Column >= 0 || source.Field.Required)];
        itemColumn = Array.FindIndex(columns, column => column.Field == Fields.Item);
    }

    public string? Item(Row row) => itemColumn >= 0 && row.Cells[itemColumn] != "" ? row.Cells[itemColumn] : null;

    /// <summary>A doubt about a value that is valid, or null. A spreadsheet stores 40% as 0.4, and may save it so.</summary>
    public static string? Doubt(Scenario scenario) => scenario is { Returns: > 0 and < 1 and var returns, Demand: >= 20 }
        ? $"returns is read as {Words.Exact(returns)} units per {Fields.TimeUnit.Word(scenario.TimeUnit)}. For a share of demand, write {Words.Percent(returns, 6)}."
        : null;

    public Scenario? Read(Row row, out string? problems)
    {
        problems = row.Problem;
        for (int index = 0; index < columns.Length; index++)
        {
            string cell = row.Cells[index];
            Add(ref problems, cell == "" ? null : columns[index].Problem);
            if (cell.Contains(TextSource.Undecodable, StringComparison.Ordinal))
            {
                Add(ref problems, $"{columns[index].Name} is {Words.Quote(cell)}, which {TextSource.EncodingAdvice}");
            }
        }

        if (problems is not null)
        {
            return null;
        }

        var scenario = Empty;
        foreach (var (field, column) in fields)
        {
            string cell = column < 0 ? "" : row.Cells[column];
            if (cell == "")
            {
                Add(ref problems, field.Required ? Requirements.Missing(field) : null);
            }
            else if (field is NumberField number)
            {
                string? why = Number(number, columns[column].Style.Read(cell), scenario.Demand, out double value);
                Add(ref problems, why is null ? null : Refuse(columns[column], field, cell, why));
                scenario = why is null ? number.Set(scenario, value) : scenario;
            }
            else
            {
                var set = ((TextField)field).TrySet(scenario, cell);
                Add(ref problems, set is null ? Refuse(columns[column], field, cell, "which is not understood") : null);
                scenario = set ?? scenario;
            }
        }

        return problems is null ? scenario : null;
    }

    private static string? Number(NumberField field, Typed typed, double demand, out double value)
    {
        bool ofDemand = field == Fields.Returns || field == Fields.FixRemanufacturedRate;

        // Multiplying first keeps 7% of 100 at exactly 7, and 100% is demand itself.
        value = !typed.IsPercent ? typed.Value : !ofDemand ? typed.Value / 100 : typed.Value == 100 ? demand : typed.Value * demand / 100;
        return typed.Problem ?? (!typed.IsPercent || ofDemand || field.Range == NumberRange.Share ? field.Objection(value)
            : field.Name.EndsWith("holding_cost", StringComparison.Ordinal) ? "but must be money per unit: multiply the rate by the unit's value"
            : "but cannot be a percentage");
    }

    private static string Refuse(Column column, Field field, string cell, string why) => (column.IsSet ? "--set " : "") + field.Refuse(Words.Quote(cell), why);

    private static void Add(ref string? problems, string? problem) => problems = Words.Join(problems, problem);

    /// <summary>A field, and the column that holds it or -1.</summary>
    private sealed record Source(Field Field, int Column);
}
