using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>The columns of a workspace's tables. They have the names of the plant's workbook.</summary>
public static class Columns
{
    public const string Item = "item";
    public const string Buyer = "buyer";
    public const string Line = "line";
    public const string Description = "description";

    /// <summary>In a forecast, demand or returns. For a firm event, new or remanufactured.</summary>
    public const string Kind = "kind";

    public const string Event = "event";
    public const string Start = "start";
    public const string End = "end";
    public const string Quantity = "quantity";
    public const string Note = "note";
    public const string EventId = "event_id";

    /// <summary>It holds <see cref="Yes"/> once a firm event has happened.</summary>
    public const string Done = "done";

    public const string WorkingDays = "working_days";
    public const string WorkingHours = "working_hours";
    public const string Holidays = "holidays";
    public const string Overtime = "overtime";

    public const string From = "from";
    public const string To = "to";
    public const string Name = "name";

    public const string Until = "until";
    public const string Freeze = "freeze";

    public const string Header = "header";
    public const string Field = "field";

    public const string Yes = "yes";

    private static readonly string[] OfItems =
    [
        .. Fields.All.Where(field => field != Fields.Forecast).Select(field => field.Name),
    ];

    private static readonly Dictionary<string, Field> FieldsByName = Fields.All.ToDictionary(field => field.Name);

    /// <summary>The columns of the items that hold stocks on hand.</summary>
    public static IReadOnlyList<string> Stocks { get; } =
    [
        Fields.BuyerStockOnHand.Name,
        Fields.VendorStockOnHand.Name,
        Fields.MaterialOnHand.Name,
        Fields.ReturnsOnHand.Name,
    ];

    public static CellKind KindOf(PlantTable table, string column) =>
        table switch
        {
            PlantTable.Items when FieldOf(column) is NumberField => CellKind.Number,
            PlantTable.Forecast when ForecastRows.IsPeriod(column) => CellKind.Number,
            PlantTable.Firm when column is Quantity => CellKind.Number,
            PlantTable.Firm or PlantTable.Settings when column is Start or End => CellKind.Date,
            PlantTable.Holidays when column is From or To => CellKind.Date,
            _ => CellKind.Text,
        };

    /// <summary>The field that a column of the items holds, or null if there is no such column.</summary>
    public static Field? FieldOf(string column) => FieldsByName.GetValueOrDefault(column);

    /// <summary>The columns of a table, in order. A forecast has its periods too.</summary>
    public static IReadOnlyList<string> Of(PlantTable table) =>
        table switch
        {
            PlantTable.Items => OfItems,
            PlantTable.Forecast => [Item, Buyer, Kind],
            PlantTable.Firm => [Item, Event, Kind, Buyer, Start, End, Quantity, Done, Note, EventId],
            PlantTable.Lines => [Line, WorkingDays, WorkingHours, Holidays, Overtime],
            PlantTable.Holidays => [From, To, Name],
            PlantTable.Settings => [Name, Start, Until, Freeze, WorkingDays, WorkingHours],
            _ => [Header, Field],
        };

    /// <summary>Whether a column is only for people to read, so that a change to it needs no new schedule.</summary>
    public static bool IsOnlyForPeople(string column) => column is Description or Note or Done or Name;
}
