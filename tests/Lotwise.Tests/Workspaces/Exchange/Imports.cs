using System.Text;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Tests.Workspaces.Exchange;

/// <summary>Plants and files for the tests of imports and exports.</summary>
internal static class Imports
{
    public const string Costs = "production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost";

    public static readonly DateOnly Start = new(2027, 1, 4);

    public static PlantData Empty => PlantData.Empty("Works", Start);

    /// <summary>A gear with one buyer, and an axle with two.</summary>
    public static PlantData TwoItems =>
        Empty.After(
            $"""
            item,buyer,demand,{Costs},buyer_stock_on_hand,vendor_stock_on_hand
            Gear,,1000,3200,400,25,4,5,10,1
            Axle,North,500,3200,400,25,4,5,20,2
            Axle,South,600,,,25,,5,30,
            """
        );

    public static ImportRequest Request(string text) => new("file.csv", Encoding.UTF8.GetBytes(text));

    public static ImportRequest RequestFor(string path) =>
        new(Path.GetFileName(path), File.ReadAllBytes(Path.Combine(Benchmarks.Cases.Root, path)));

    public static PreparedImport Prepare(this PlantData data, string text) => PlantImport.Prepare(data, Request(text));

    public static PlantData After(this PlantData data, string text) => data.After(Request(text));

    public static PlantData After(this PlantData data, ImportRequest request) =>
        data.With(PlantImport.Prepare(data, request).Changes);

    /// <summary>The plant with a row that is written as "column=text|column=text".</summary>
    public static PlantData WithRow(this PlantData data, PlantTable table, string cells)
    {
        var editor = new PlantEditor(data);
        var pairs = cells.Split('|').Select(cell => cell.Split('=', 2));
        editor.Add(table, pairs.ToDictionary(pair => pair[0], pair => pair[1]));
        return editor.ToData();
    }

    /// <summary>Some columns of each row, with bars between them.</summary>
    public static string[] Show(this PlantData data, PlantTable table, params string[] columns) =>
        [.. data[table].Select(row => string.Join('|', columns.Select(column => row[column])))];

    /// <summary>All cells of all tables.</summary>
    public static string[] ShowAll(this PlantData data) =>
        [.. Enum.GetValues<PlantTable>().SelectMany(table => data[table].Select(row => $"{table}: {Show(row)}"))];

    public static byte[] Export(
        this PlantData data,
        IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>>? schedule = null
    )
    {
        using var output = new MemoryStream();
        PlantExport.Write(output, data, schedule ?? new Dictionary<string, IReadOnlyList<ScheduledEvent>>());
        return output.ToArray();
    }

    public static string[] Codes(this IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(diagnostic => diagnostic.Code)];

    private static string Show(TableRow row) =>
        string.Join('|', row.Cells.Select(cell => $"{cell.Key}={cell.Value}").Order(StringComparer.Ordinal));
}
