using Lotwise.Files;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Items;

/// <summary>An item with its cells and its schedule. <c>item.js</c> has the same type.</summary>
internal sealed record ItemView
{
    public required ItemKey Key { get; init; }

    public required string? Description { get; init; }

    /// <summary>The key of its line.</summary>
    public required string Line { get; init; }

    public required string? LineName { get; init; }

    /// <summary>It changes whenever the item's cycle may have.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>The name of the item before it, line by line, or null.</summary>
    public required string? Previous { get; init; }

    public required string? Next { get; init; }

    /// <summary>Each buyer's cells. The first one's hold those of the whole item too.</summary>
    public required IReadOnlyList<Dictionary<string, string>> Buyers { get; init; }

    /// <summary>The day that the stocks' minutes are counted from, or null if its line has no schedule yet.</summary>
    public required DateOnly? Start { get; init; }

    public required bool IsUpToDate { get; init; }

    public required Sentence? Refusal { get; init; }

    public required IReadOnlyList<Sentence> Notes { get; init; }

    public required IReadOnlyList<PlannedStock> Stocks { get; init; }

    public required IReadOnlyList<ForecastView> Forecasts { get; init; }

    /// <summary>Its own, and those of its whole line.</summary>
    public required IReadOnlyList<ProblemView> Problems { get; init; }

    public required Excerpt<EventView> Events { get; init; }

    public static ItemView Of(Snapshot snapshot, PlannedItem item, int mostEvents)
    {
        var input = item.Input;
        List<string> names = [.. snapshot.Lines.SelectMany(line => line.Input.Items).Select(each => each.Name)];
        int place = names.IndexOf(input.Name);
        var problems = ProblemView.Of(snapshot, item.Line).Where(problem => IsAbout(problem, input));
        var events = item.Events.Where(entry => entry.Kind != EventKind.Setup);
        return new()
        {
            Key = new(input.Name, input.Rows[0].Id),
            Description = input.Description,
            Line = item.Line.Input.Key,
            LineName = input.Line,
            Fingerprint = item.Line.Input.Fingerprint,
            Previous = names.ElementAtOrDefault(place - 1),
            Next = names.ElementAtOrDefault(place + 1),
            Buyers = CellsOfBuyers(input),
            Start = item.Line.Plan?.Start,
            IsUpToDate = item.Line.IsUpToDate,
            Refusal = item.Plan?.Refusal,
            Notes = item.Plan?.Notes ?? [],
            Stocks = item.Plan?.Stocks ?? [],
            Forecasts = ForecastView.Of(input, item.Line.Input.Reading),
            Problems = [.. problems.OrderBy(problem => problem.Start)],
            Events = Excerpt.Of(events, mostEvents, entry => EventView.Of(item, entry)),
        };
    }

    private static bool IsAbout(ProblemView problem, ItemInput item) =>
        problem.Item is null || SameLabel.Comparer.Equals(problem.Item, item.Name);

    private static List<Dictionary<string, string>> CellsOfBuyers(ItemInput item)
    {
        var buyers = item.Rows.ConvertAll(row => row.Cells.Where(cell => IsBuyersOwn(cell.Key)).ToDictionary());
        foreach (var (column, text) in item.Rows.SelectMany(row => row.Cells).Where(cell => !IsBuyersOwn(cell.Key)))
        {
            buyers[0].TryAdd(column, text);
        }

        return buyers;
    }

    private static bool IsBuyersOwn(string column) =>
        Columns.FieldOf(column) is { } field && ItemEdits.IsBuyersOwn(field);
}
