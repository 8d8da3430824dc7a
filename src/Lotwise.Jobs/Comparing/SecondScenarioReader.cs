using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Jobs.Comparing;

/// <summary>
/// Reads the rows of second scenarios. A message about a value that was set would blame <c>--set</c>, but these values
/// come from <c>--with</c>. So they are read as if the file had held them.
/// </summary>
/// <param name="input">The input that those rows belong to.</param>
internal sealed class SecondScenarioReader(Input input)
{
    private readonly ScenarioReader reader = (
        input with
        {
            Columns = Array.ConvertAll(input.Columns, AsInFile),
        }
    ).CreateReader();

    /// <summary>The name of a row's item, or null.</summary>
    public string? ItemName(Row row) => reader.Item(row);

    /// <summary>A row's scenario, or null if there are problems. They begin with the place that is given.</summary>
    public Scenario? Read(Row row, string place, out IReadOnlyList<Diagnostic> problems)
    {
        var scenario = reader.Read(WithoutReplacedValues(row), out var remarks);
        IReadOnlyList<Diagnostic> marked = [.. Remark.Problems(remarks).Select(Mark)];
        problems = marked.WithPrefix(place);
        return scenario;
    }

    private static Column AsInFile(Column column) => column with { IsSet = false };

    private static Diagnostic Mark(Diagnostic problem) => problem.WithValue(ISecondScenario.ValueName, "second");

    /// <summary>
    /// Drops the numbers that a workbook stored in the cells that were set, which would be read first.
    /// </summary>
    private Row WithoutReplacedValues(Row row) =>
        row with
        {
            Stored = row.Stored?.Select((value, index) => IsSet(index) ? null : value).ToArray(),
            More = [.. row.More.Select(WithoutReplacedValues)],
        };

    private bool IsSet(int column) => column < input.Columns.Length && input.Columns[column].IsSet;
}
