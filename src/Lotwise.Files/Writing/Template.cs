using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Files to start from: every field with its help, and examples that solve as they stand.</summary>
public static class Template
{
    private const string Essentials =
        "An item needs the six fields from demand to buyer_holding_cost. Material takes the next two, and returns the four after them. "
        + "A blank means not given, which is not 0.";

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

    private static Sheet Items() =>
        new(
            "Items",
            [
                .. Fields.All.Select(field => new SheetColumn(
                    field.Name,
                    field is NumberField ? Look.Number : Look.Text,
                    field == Fields.Item ? 24 : 0
                )
                {
                    Prompt = Help(field),
                    Choices = (field as ChoiceField)?.Choices,
                    IsRequired = IsEssential(field),
                }),
            ],
            new[] { Simple, Example }.Select(scenario => Fields.All.Select(field => Value(field, scenario)).ToArray())
        );

    public static string Help(Field field) => $"{field.Help}. Enter {field.Accepts}{Hint(field)}.";

    public static void WriteWorkbook(Stream output) =>
        WorkbookWriter.Write(
            output,
            Items(),
            new(
                "Help",
                [new("field", Width: 30), new("symbol"), new("needed"), new("meaning", Width: 120)],
                [
                    [null, null, null, Essentials],
                    .. Fields.All.Select(field =>
                        new object?[] { field.Name, field.Symbol, IsEssential(field) ? "yes" : null, Help(field) }
                    ),
                ]
            )
        );

    /// <summary>The help follows the items, as comments.</summary>
    public static void WriteTable(TextBuffer output, char delimiter) =>
        new CsvCells(output, delimiter).Write(
            Items() with
            {
                Rows =
                [
                    .. Items().Rows,
                    [],
                    [$"# {Essentials}"],
                    .. Fields.All.Select(field => new object?[] { $"# {field.Name}: {Help(field)}" }),
                ],
            }
        );

    /// <summary>JSON has no comments, so the help stands under a key that reading skips.</summary>
    public static void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("format", JsonFormat.Version);
        foreach (var field in Fields.All)
        {
            json.WriteValue(field.Name, Value(field, Example));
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

    public static bool IsEssential(Field field) =>
        field.Required || field == Fields.ProductionRate || field == Fields.SetupCost;

    private static object? Value(Field field, Scenario scenario) =>
        field is NumberField number ? number.Get(scenario) : field.Text(scenario);

    private static string Hint(Field field) =>
        field is not NumberField number
            ? ""
            : number.Measure switch
            {
                Measure.Rate => ", or one with a unit such as 500/week",
                Measure.Holding => $", or a percentage of {number.Basis?.Name} such as 20%/year",
                Measure.Duration => ", or one with a unit such as 2 weeks",
                _ => "",
            };
}
