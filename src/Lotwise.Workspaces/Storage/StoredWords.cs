using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Storage;

/// <summary>The word for each value of an enum that a workspace's file holds. A released word never changes.</summary>
internal static class StoredWords
{
    public static WordConverter<PlantTable> Tables { get; } = new(table => table.Word());

    public static WordConverter<EventKind> Events { get; } = new(kind => kind.Word());

    public static WordConverter<BatchKind> Batches { get; } = new(kind => kind.Word());

    public static WordConverter<ProblemKind> Problems { get; } = new(kind => kind.Word());

    public static WordConverter<PlanState> States { get; } = new(WordOf);

    public static WordConverter<StockKind> Stocks { get; } = new(WordOf);

    public static WordConverter<PartKind> Parts { get; } = new(WordOf);

    private static string WordOf(PlanState state) =>
        state switch
        {
            PlanState.First => "first",
            PlanState.Stopped => "stopped",
            PlanState.Finished => "finished",
            _ => throw new ArgumentOutOfRangeException(nameof(state)),
        };

    private static string WordOf(StockKind kind) =>
        kind switch
        {
            StockKind.Buyer => "buyer",
            StockKind.Vendor => "vendor",
            StockKind.Material => "material",
            StockKind.Returns => "returns",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static string WordOf(PartKind kind) =>
        kind switch
        {
            PartKind.Words => "words",
            PartKind.Field => "field",
            PartKind.Date => "date",
            PartKind.Number => "number",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
