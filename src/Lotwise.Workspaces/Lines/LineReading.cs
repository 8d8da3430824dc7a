using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>What a line's rows mean. They go through the readers of files, so they keep to the same rules.</summary>
/// <param name="Items">Its items, in order.</param>
/// <param name="Calendar">When it works.</param>
/// <param name="Warnings">What is doubtful about its rows as a whole.</param>
public sealed record LineReading(
    IReadOnlyList<ItemReading> Items,
    WorkingCalendar Calendar,
    IReadOnlyList<Diagnostic> Warnings
)
{
    /// <summary>What is wrong with its cells. All items of a line share a problem with its calendar.</summary>
    public IEnumerable<CellProblem> Problems => Items.SelectMany(item => item.Problems).Distinct();

    /// <summary>The forecasts of its items, also of those whose own cells cannot be used, or null.</summary>
    public ForecastSource? Forecasts { get; private init; }

    internal static LineReading Of(LineInput line)
    {
        List<Diagnostic> warnings = [];
        var options = line.Calendar.Options;
        var facts = PlantFacts.OfTables(LineTables.Items(line), LineTables.Others(line), options, warnings.Add);
        var reader = facts.Items.CreateReader();
        List<ItemReading> items = [];
        foreach (var (input, row) in line.Items.Zip(facts.Items.Rows))
        {
            var scenario = reader.Read(row, out var remarks);
            var problems = (remarks ?? []).ConvertAll(remark => Place(remark, input, line));
            items.Add(new(input, scenario is null ? null : WithoutSources(facts.ItemOf(scenario)), problems));
        }

        return new(items, reader.CalendarOf(line.Name) ?? options.Calendar, warnings) { Forecasts = reader.Forecasts };
    }

    /// <summary>A planner never sees the ids of rows, so a message must not name an event by its row.</summary>
    private static PlantItem WithoutSources(PlantItem item) =>
        item with
        {
            FirmEvents = [.. item.FirmEvents.Select(firm => firm with { Source = null })],
        };

    /// <summary>A remark about another table names that table and the id of its row.</summary>
    private static CellProblem Place(Remark remark, ItemInput item, LineInput line)
    {
        var diagnostic = remark.Diagnostic;
        string? tableName = diagnostic.Values.GetValueOrDefault("file") as string;
        int? rowId = diagnostic.Values.GetValueOrDefault("row") as int?;
        var otherRow = item.Forecast.Concat(item.Firm).Concat(line.Rows).FirstOrDefault(row => row.Id == rowId);
        if (otherRow is not null && TableNames.Find(tableName) is { } table)
        {
            return CellProblem.In(table, otherRow, diagnostic);
        }

        var ownRow =
            diagnostic.Fields is [{ IsPerBuyer: false } shared, ..] && shared != Fields.Buyer
                ? RowWithValue(item, shared, diagnostic) ?? item.RowOf(shared, buyer: null)
                : item.Rows[remark.Buyer];
        return CellProblem.In(PlantTable.Items, ownRow, diagnostic) with { IsWarning = remark.IsWarning };
    }

    /// <summary>A value of the whole item may stand on the rows of several buyers, and be wrong on only one.</summary>
    private static TableRow? RowWithValue(ItemInput item, Field field, Diagnostic diagnostic)
    {
        string? value = diagnostic.Values.GetValueOrDefault("value") as string;
        return item.Rows.Find(row => row[field.Name] != "" && row[field.Name] == value);
    }
}
