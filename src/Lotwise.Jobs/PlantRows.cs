using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>
/// Reads the rows that a <see cref="PlantJob"/> schedules: the chosen items and the others of their lines, or else all.
/// </summary>
internal sealed class PlantRows(Input input, PlantFacts facts, SavedPlans? plans, IReadOnlyCollection<string> chosen)
{
    private readonly ScenarioReader reader = input.CreateReader();
    private readonly HashSet<Row> chosenRows = new(ReferenceEqualityComparer.Instance);
    private readonly LineColumn lineColumn = new(input);

    /// <summary>The rows, in the order of the input.</summary>
    public List<PlantRow> Read(CancellationToken cancellation)
    {
        var needed = chosen.Count == 0 ? input.Rows : ChosenWithTheirLines();
        List<PlantRow> rows = [];
        int shownRows = 0;
        foreach (var row in needed)
        {
            cancellation.ThrowIfCancellationRequested();
            if (rows.Count == PlantJob.MostItems)
            {
                throw PlantJob.TooManyItems();
            }

            rows.Add(Read(row, shownRows));
            if (rows[^1].IsShown)
            {
                shownRows++;
            }
        }

        return rows;
    }

    /// <summary>Lines do not depend on each other, so those without a chosen item need no schedule.</summary>
    private IEnumerable<Row> ChosenWithTheirLines()
    {
        List<Row> all = [.. input.Rows];
        chosenRows.UnionWith((input with { Rows = all }).Only(chosen).Preview);
        var lines = chosenRows.Select(lineColumn.Of).OfType<string>().ToHashSet(SameName.IgnoringCase);
        return all.Where(row => IsShown(row) || (lineColumn.Of(row) is { } line && lines.Contains(line)));
    }

    private bool IsShown(Row row) => chosen.Count == 0 || chosenRows.Contains(row);

    /// <param name="row">The row.</param>
    /// <param name="place">The number of shown rows before it, by which saved plans of one name are told apart.</param>
    private PlantRow Read(Row row, int place)
    {
        var scenario = reader.Read(row, out var remarks);
        var read = new PlantRow(row, scenario, remarks, IsShown(row)) { Description = reader.Description(row) };
        if (scenario is null)
        {
            return Refuse(read, Remark.Problems(remarks));
        }

        // An item that was not chosen neither needs a saved plan, nor takes that of another.
        if (!read.IsShown)
        {
            return read with { Item = facts.ItemOf(scenario) with { Plan = plans?.Named(scenario.Item) } };
        }

        Diagnostic? missingPlan = null;
        var plan = plans?.For(scenario.Item, place, out missingPlan);
        if (missingPlan is not null)
        {
            return Refuse(read, [missingPlan]);
        }

        return read with
        {
            Item = facts.ItemOf(scenario) with { Plan = plan },
        };
    }

    private PlantRow Refuse(PlantRow read, IReadOnlyList<Diagnostic> problems) =>
        read with
        {
            Refusal = Result.Refused(reader.Item(read.Row), Status.Invalid, problems),
        };
}
