using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>The scenario to compare an item with, or null and why there is none.</summary>
public delegate Scenario? SecondScenario(Item item, out string? problem);

public static class SecondScenarios
{
    /// <summary>A single scenario serves every item. In a list, an item gets the one with its name.</summary>
    public static SecondScenario Of(Input other)
    {
        var reader = new ScenarioReader(other.Columns);
        List<Row> rows = [.. other.Rows];
        var byName = rows.ToLookup(reader.Item);
        return (Item item, out string? problem) =>
        {
            var matches = rows.Count == 1 ? rows : [.. byName[item.Scenario.Item]];
            problem =
                $"{other.Name} has {(matches.Count == 0 ? "no item" : "several items")} called {Words.Quote(item.Scenario.Item ?? "")} to compare with. Give the items the same names in both files.";
            return matches is [var row] ? Read(reader, row, other.Place(row), out problem) : null;
        };
    }

    /// <summary>The item's own row, with some fields set. Its fixed decisions are cleared, as they are for the best plan.</summary>
    public static SecondScenario Of(Input input, IReadOnlyList<string> changes)
    {
        string[] settings =
        [
            .. input
                .Columns.Where(column => column.Field?.IsDecision == true)
                .Select(column => $"{column.Field?.Name}="),
            .. changes.Select(change =>
                Settings.Parse(change, new OptionName("--with")) is var (field, value) ? $"{field.Name}={value}" : ""
            ),
        ];
        var reader = new ScenarioReader(input.With(settings, null).Columns);
        return (Item item, out string? problem) =>
            Read(
                reader,
                (input with { Preview = [item.Row] }).With(settings, null).Preview[0],
                "In the second scenario, ",
                out problem
            );
    }

    private static Scenario? Read(ScenarioReader reader, Row row, string place, out string? problem)
    {
        var scenario = reader.Read(row, out var remarks);
        problem = scenario is null
            ? place + string.Join(' ', Remark.Problems(remarks)).Replace("--set ", "", StringComparison.Ordinal)
            : null;
        return scenario;
    }
}
