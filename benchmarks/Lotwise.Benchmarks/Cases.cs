using System.Globalization;
using System.Text;
using System.Text.Json;
using Lotwise.Files.Reading;

namespace Lotwise.Benchmarks;

/// <summary>A row of a file in cases/: its scenario, and its other columns by name.</summary>
internal sealed record Case(Scenario Scenario, Dictionary<string, string> Columns)
{
    /// <summary>The cost of the best plan that is known from elsewhere.</summary>
    public double KnownCost =>
        double.Parse(Columns.GetValueOrDefault("optimal_cost") ?? Columns["known_cost"], CultureInfo.InvariantCulture);

    public bool KnownIsOptimal => Columns.GetValueOrDefault("known_is_optimal", "yes") == "yes";
}

/// <summary>The repository's reference files.</summary>
internal static class Cases
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    public static string PathOf(string name) => Path.Combine(Root, "cases", name + ".csv");

    public static List<Case> Read(string name)
    {
        using var file = File.OpenRead(PathOf(name));
        var input = Input.Read(file, name, new(), _ => { });
        var reader = new ScenarioReader(input.Columns);
        return
        [
            .. input.Rows.Select(row => new Case(
                reader.Read(row, out var remarks)
                    ?? throw new InvalidDataException(string.Join(' ', Remark.Problems(remarks))),
                input.Columns.Zip(row.Cells).ToDictionary(cell => cell.First.Name, cell => cell.Second)
            )),
        ];
    }

    /// <summary>The scenarios of extensions.json whose names start with a topic. Their known costs stand under a key that reading skips.</summary>
    public static List<Case> Extensions(string topic) =>
        [
            .. from entry in JsonElement
                .Parse(File.ReadAllText(Path.Combine(Root, "cases", "extensions.json")))
                .EnumerateArray()
            where entry.GetProperty("item").GetString()!.StartsWith(topic, StringComparison.Ordinal)
            let input = Input.Read(new MemoryStream(Encoding.UTF8.GetBytes(entry.GetRawText())), topic, new(), _ => { })
            select new Case(
                new ScenarioReader(input.Columns).Read(input.Preview[0], out _)!,
                new() { ["known_cost"] = entry.GetProperty("$help").GetProperty("known_cost").GetRawText() }
            ),
        ];

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("Run this from a checkout of Lotwise.")
        : File.Exists(Path.Combine(folder.FullName, "Lotwise.slnx")) ? folder.FullName
        : FindRoot(folder.Parent);
}
