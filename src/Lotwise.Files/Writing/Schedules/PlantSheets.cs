using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>The sheets of a workbook that concern the whole plant. One without rows still has its header.</summary>
internal static class PlantSheets
{
    private static readonly SheetColumn[] ProblemColumns =
    [
        new("problem", Width: 20),
        new("line"),
        new("item", Width: 20),
        new("description", Width: 28),
        new("buyer"),
        new("start", Look.Date),
        new("end", Look.Date),
        new("quantity", Look.Quantity),
        new("message", Width: 100),
        new("remedies", Width: 100),
    ];

    private static readonly SheetColumn[] LoadColumns =
    [
        new("line", Width: 20),
        new("item", Width: 20),
        new("week", Width: 14),
        new("available_hours", Look.Quantity),
        new("setup_hours", Look.Quantity),
        new("run_hours", Look.Quantity),
        new("utilisation", Look.Share),
    ];

    private static readonly SheetColumn[] ChangeColumns =
    [
        new("item", Width: 20),
        new("description", Width: 28),
        new("change", Width: 20),
        new("event", Width: 16),
        new("kind", Width: 16),
        new("buyer"),
        new("previous_start", Look.Date),
        new("previous_quantity", Look.Number),
        new("start", Look.Date),
        new("quantity", Look.Number),
    ];

    public static Sheet[] Of(PlantOutcome plant) =>
        [
            new("Problems", ProblemColumns, plant.ListProblems().Select(ProblemRow)),
            new("Load", LoadColumns, plant.FirstOfEachLine.SelectMany(LoadRows)),
            new("Changes", ChangeColumns, (plant.ListChanges() ?? []).Select(ChangeRow)),
        ];

    private static object?[] ProblemRow(ItemProblem entry)
    {
        var problem = entry.Problem;

        // A line without a name is known by its only item.
        var item = entry.IsOfLine && problem.Line is not null ? null : entry.Item;
        return
        [
            problem.Kind.Word(),
            problem.Line,
            item?.Name,
            item?.Scenario.Description,
            problem.Buyer,
            problem.Start,
            problem.End,
            problem.Quantity,
            problem.Diagnostic.Problem.ToString(),
            string.Join(' ', problem.Diagnostic.Remedies),
        ];
    }

    private static IEnumerable<object?[]> LoadRows(ScheduledItem first)
    {
        var line = first.Line;
        string? onlyItem = line.Name is null ? first.Name : null;
        foreach (var week in line.Weeks)
        {
            var monday = new StoredValue(week.Monday.ToDateTime(TimeOnly.MinValue), NumberFormats.Day);
            yield return
            [
                line.Name,
                onlyItem,
                monday,
                week.AvailableHours,
                week.SetupHours,
                week.RunHours,
                week.Utilisation,
            ];
        }
    }

    private static object?[] ChangeRow(ItemChange entry)
    {
        var (item, change) = entry;
        var changed = change.Event;
        return
        [
            item.Name,
            item.Scenario.Description,
            change.Word(),
            changed.Kind.Word(),
            changed.BatchKind?.Word(),
            changed.Buyer,
            change.Before?.Start,
            change.Before?.Quantity,
            change.After?.Start,
            change.After?.Quantity,
        ];
    }
}
