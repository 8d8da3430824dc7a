using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// Writes files to start from. They have every field with its help, and examples that solve as they stand.
/// </summary>
public static class Template
{
    private const string Essentials =
        "An item needs the six fields from demand to buyer_holding_cost. "
        + "Material takes the next two, and returns the four after them. "
        + "A blank means not given, which is not 0.";

    /// <summary>Wide enough for the names of the examples.</summary>
    private const int ItemWidth = 24;

    /// <summary>An example with only the essential fields.</summary>
    private static readonly Scenario Simple = new()
    {
        Item = "example, simple",
        Demand = 1000,
        ProductionRate = 3200,
        SetupCost = 400,
        ShipmentCost = 25,
        VendorHoldingCost = 4,
        BuyerHoldingCost = 5,
    };

    /// <summary>An example with material and returns.</summary>
    public static Scenario Example { get; } =
        new()
        {
            Item = "example, with returns",
            Demand = 2000,
            ProductionRate = 4000,
            SetupCost = 200,
            ShipmentCost = 100,
            VendorHoldingCost = 3,
            BuyerHoldingCost = 4,
            MaterialOrderCost = 200,
            MaterialHoldingCost = 2,
            Returns = 800,
            RemanufacturingRate = 2000,
            RemanufacturingSetupCost = 250,
            ReturnsHoldingCost = 1,
        };

    /// <summary>What a field means and what to enter, as files word it.</summary>
    public static string Help(Field field) => HelpPhrase(field).ToString();

    /// <summary>The same, with the field of which it may be a percentage as a term.</summary>
    public static Phrase HelpPhrase(Field field) => $"{field.Help}. Enter {field.Accepts}{OtherWaysToEnter(field)}.";

    /// <summary>
    /// Whether nearly every item needs a field. The line's rate and its setup cost are not required, since an item
    /// that is only remanufactured can do without them.
    /// </summary>
    public static bool IsEssential(Field field) =>
        field.IsRequired || field == Fields.ProductionRate || field == Fields.SetupCost;

    /// <summary>Writes the workbook of a whole plant, with the help on sheets of its own.</summary>
    public static void WriteWorkbook(Stream output) =>
        WorkbookWriter.Write(output, [ItemSheet(), .. PlantTemplate.Sheets, HelpSheet(), PlantTemplate.HelpSheet()]);

    /// <summary>Writes delimited text, in which the help follows the items as comments.</summary>
    public static void WriteTable(TextBuffer output, char delimiter)
    {
        var cells = new CsvCells(output, delimiter);
        cells.Write(ItemSheet());
        output.Line();
        cells.Add($"# {Essentials}");
        cells.EndRow();
        foreach (var field in Fields.All)
        {
            cells.Add($"# {field.Name}: {Help(field)}");
            cells.EndRow();
        }
    }

    /// <summary>Writes one scenario. JSON has no comments, so the help stands under a key that reading skips.</summary>
    public static void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonVersion.Current);
        foreach (var field in Fields.All)
        {
            json.WriteValue(field.Name, ValueOf(field, Example));
        }

        json.WriteStartObject("$help");
        json.WriteString("about", Essentials);
        foreach (var field in Fields.All)
        {
            json.WriteString(field.Name, Help(field));
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <summary>A column of the sheet of items, with its help.</summary>
    public static SheetColumn ColumnOf(Field field) =>
        new(field.Name)
        {
            Look = field is NumberField ? Look.Number : Look.Text,
            Width = field == Fields.Item ? ItemWidth : 0,
            Prompt = Help(field),
            Choices = (field as ChoiceField)?.Choices,
            IsRequired = IsEssential(field),
        };

    /// <summary>A column of another sheet. It has its help if the template has such a column.</summary>
    public static SheetColumn ColumnOf(string sheet, string column)
    {
        var columns = PlantTemplate.Sheets.FirstOrDefault(each => each.Name == sheet)?.Columns ?? [];
        return Array.Find(columns, each => each.Name == column) ?? new(column);
    }

    private static Sheet ItemSheet() => new("Items", [.. Fields.All.Select(ColumnOf)], [RowOf(Simple), RowOf(Example)]);

    private static object?[] RowOf(Scenario scenario) => [.. Fields.All.Select(field => ValueOf(field, scenario))];

    private static object? ValueOf(Field field, Scenario scenario) =>
        field is NumberField number ? number.Get(scenario) : field.Text(scenario);

    private static Sheet HelpSheet()
    {
        SheetColumn[] columns = [new("field", Width: 30), new("symbol"), new("needed"), new("meaning", Width: 120)];
        object?[] introduction = [null, null, null, Essentials];
        return new("Help", columns, [introduction, .. Fields.All.Select(HelpRow)]);
    }

    private static object?[] HelpRow(Field field) =>
        [field.Name, field.Symbol, IsEssential(field) ? "yes" : null, Help(field)];

    private static Phrase OtherWaysToEnter(Field field)
    {
        switch (field)
        {
            case NumberField when field == Fields.ProductionRate || field == Fields.RemanufacturingRate:
                return $", or one with a unit such as 500/week, 50/working hour or 400/shift";
            case NumberField { Measure: Measure.Duration, Group: FieldGroup.Line }:
                return $", or one with a unit such as 4 working hours";
            case NumberField { Measure: Measure.Duration, Group: FieldGroup.Schedule }:
                return $", or one with a unit such as 2 weeks or 10 working days";
            case NumberField { Measure: Measure.Rate }:
                return $", or one with a unit such as 500/week";
            case NumberField { Measure: Measure.Holding, Basis: { } basis }:
                return $", or a percentage of {basis} such as 20%/year";
            case NumberField { Measure: Measure.Duration }:
                return $", or one with a unit such as 2 weeks";
            default:
                return Phrase.Empty;
        }
    }
}
