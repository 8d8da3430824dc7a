using System.Text;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>What has been read from the files of a plant whose schedule starts on Monday, 2027-01-04.</summary>
internal sealed class ReadPlant
{
    /// <summary>The items 007 and Gear share the line Press. Pump has a line to itself, and two buyers.</summary>
    public const string Table = $"""
        {Tool.Header},line,buyer
        007,{Tool.Values},Press,
        Gear,{Tool.Values},Press,
        Pump,{Tool.Values},Lathe,North
        Pump,{Tool.Values},Lathe,South
        """;

    public static readonly ScheduleOptions Horizon = new() { Start = new(2027, 1, 4) };

    public PlantFacts Facts { get; private set; } = null!;

    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The items that can be scheduled.</summary>
    public Dictionary<string, PlantItem> Items { get; } = [];

    /// <summary>What is wrong with each of the others.</summary>
    public Dictionary<string, string> Refused { get; } = [];

    public static ReadPlant Of(PlantSources sources, PlantSource? items = null, ScheduleOptions? horizon = null)
    {
        var plant = new ReadPlant();
        items ??= Text("items.csv", Table);
        plant.Facts = PlantFacts.Read(items, sources, new(), _ => horizon ?? Horizon, plant.Warnings.Add);
        var reader = plant.Facts.Items.CreateReader();
        foreach (var row in plant.Facts.Items.Rows)
        {
            string name = reader.Item(row) ?? "";
            if (reader.Read(row, out var remarks) is { } scenario)
            {
                plant.Items[name] = plant.Facts.ItemOf(scenario);
            }
            else
            {
                plant.Refused[name] = string.Join(' ', Remark.Problems(remarks));
            }
        }

        return plant;
    }

    public static ReadPlant WithForecast(string text) => Of(new() { Forecast = Text("forecast.csv", text) });

    public static ReadPlant WithFirm(string text) => Of(new() { Firm = Text("firm.csv", text) });

    public static ReadPlant WithLines(string text, ScheduleOptions? horizon = null) =>
        Of(new() { Lines = Text("lines.csv", text) }, horizon: horizon);

    public static PlantSource Text(string name, string text) =>
        new(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static PlantSource Workbook(string name, params Sheet[] sheets)
    {
        using var file = new MemoryStream();
        WorkbookWriter.Write(file, sheets);
        return new(name, new MemoryStream(file.ToArray()));
    }

    /// <summary>A sheet with the cells of a comma-separated text.</summary>
    public static Sheet SheetOf(string name, string text)
    {
        var rows = text.Split('\n').Select(line => line.Split(',')).ToList();
        return new(name, [.. rows[0].Select(header => new SheetColumn(header))], rows.Skip(1));
    }

    /// <summary>An item's forecast, with each period as "first..last demand/returns".</summary>
    public string ForecastOf(string item) => Describe(Items[item].Scenario.Forecast);

    public static string Describe(IReadOnlyList<ForecastPeriod>? periods) =>
        string.Join(", ", (periods ?? []).Select(Describe));

    /// <summary>Checks that just one item is refused, and that its message has some words.</summary>
    public void AssertRefusesOnly(string item, string words)
    {
        Assert.Equal([item], Refused.Keys);
        Assert.Contains(words, Refused[item], StringComparison.Ordinal);
    }

    private static string Describe(ForecastPeriod period) =>
        FormattableString.Invariant(
            $"{period.From:yyyy-MM-dd}..{period.To:yyyy-MM-dd} {period.Demand}/{period.Returns}"
        );
}
