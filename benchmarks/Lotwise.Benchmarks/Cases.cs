using System.Text;
using System.Text.Json;
using Lotwise.Files.Reading;

namespace Lotwise.Benchmarks;

/// <summary>Reads the repository's reference files. The tests use it too.</summary>
internal static class Cases
{
    /// <summary>The folder of the checkout that this program was built in.</summary>
    public static string Root { get; } = FindRoot();

    public static string PathOf(string name) => Path.Combine(Root, "cases", name + ".csv");

    /// <summary>The rows of a table in cases/, which is named without its extension.</summary>
    public static List<Case> Read(string name)
    {
        using var file = File.OpenRead(PathOf(name));
        var input = Input.Read(file, name, new(), _ => { });
        var reader = new ScenarioReader(input.Columns);
        List<Case> cases = [];
        foreach (var row in input.Rows)
        {
            var scenario = reader.Read(row, out var remarks);
            if (scenario is null)
            {
                throw new InvalidDataException(string.Join(' ', Remark.Problems(remarks)));
            }

            var names = input.Columns.Select(column => column.Name);
            cases.Add(new Case(scenario, names.Zip(row.Cells).ToDictionary()));
        }

        return cases;
    }

    /// <summary>The scenarios of extensions.json whose names start with a topic.</summary>
    public static List<Case> Extensions(string topic) => ReadJson("extensions.json", topic);

    /// <summary>The scenarios of searches.json.</summary>
    public static List<Case> Searches() => ReadJson("searches.json", topic: "");

    private static List<Case> ReadJson(string file, string topic)
    {
        string json = File.ReadAllText(Path.Combine(Root, "cases", file));
        List<Case> cases = [];
        foreach (var entry in JsonElement.Parse(json).EnumerateArray())
        {
            string item = entry.GetProperty("item").GetString()!;
            if (item.StartsWith(topic, StringComparison.Ordinal))
            {
                cases.Add(ReadEntry(entry, item));
            }
        }

        return cases;
    }

    private static Case ReadEntry(JsonElement entry, string name)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(entry.GetRawText()));
        var input = Input.Read(stream, name, new(), _ => { });
        var scenario = new ScenarioReader(input.Columns).Read(input.Preview[0], out _)!;

        // The known cost stands under a key that reading skips.
        string knownCost = entry.GetProperty("$help").GetProperty("known_cost").GetRawText();
        return new Case(scenario, new() { ["known_cost"] = knownCost });
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Lotwise.slnx")))
            {
                return folder.FullName;
            }
        }

        throw new DirectoryNotFoundException("Run this from a checkout of Lotwise.");
    }
}
