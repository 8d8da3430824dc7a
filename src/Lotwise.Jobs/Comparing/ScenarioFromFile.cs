using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Jobs.Comparing;

/// <summary>
/// Takes second scenarios from another file. If that holds a single scenario, it serves every item. If it holds a list,
/// each item gets the scenario with its name.
/// </summary>
public sealed class ScenarioFromFile : ISecondScenario
{
    private readonly Input file;
    private readonly SecondScenarioReader reader;
    private readonly List<Row> rows;
    private readonly ILookup<string?, Row> rowsByName;

    /// <summary>Reads all the rows of the other file.</summary>
    public ScenarioFromFile(Input file)
    {
        this.file = file;
        reader = new SecondScenarioReader(file);
        rows = [.. file.Rows];
        rowsByName = rows.ToLookup(reader.ItemName);
    }

    /// <inheritdoc/>
    public Scenario? Read(Item item, out IReadOnlyList<Diagnostic> problems)
    {
        string? name = item.Scenario.Item;
        var matches = rows.Count == 1 ? rows : [.. rowsByName[name]];
        if (matches.Count != 1)
        {
            problems = [NoSingleMatch(name ?? "", matches.Count)];
            return null;
        }

        return reader.Read(matches[0], file.Place(matches[0]), out problems);
    }

    private Diagnostic NoSingleMatch(string name, int matches)
    {
        string found = matches == 0 ? "no item" : "several items";
        Phrase problem = $"{file.Name} has {found} called {Words.Quote(name)} to compare with.";
        return new Diagnostic("second-scenario-not-matched", problem)
            .WithValue("item", name)
            .WithValue("matches", matches)
            .WithRemedy($"Give the items the same names in both files.");
    }
}
