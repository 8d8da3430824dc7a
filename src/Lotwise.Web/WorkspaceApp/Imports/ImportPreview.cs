using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Plans;
using TableColumns = Lotwise.Workspaces.Data.Columns;

namespace Lotwise.Web.WorkspaceApp.Imports;

/// <summary>What an import would change. <c>import-preview.js</c> has the same type.</summary>
/// <param name="snapshot">The workspace.</param>
/// <param name="import">The import.</param>
internal sealed class ImportPreview(Snapshot snapshot, PreparedImport import)
{
    private const int MostFindings = 20;
    private const int MostCells = 100;
    private const int CellsOfRemovedRow = 5;

    /// <summary>The columns of other tables than the items that a header may stand for.</summary>
    private static readonly string[] OtherColumns =
    [
        TableColumns.Event,
        TableColumns.Kind,
        TableColumns.Start,
        TableColumns.End,
        TableColumns.Quantity,
        TableColumns.From,
        TableColumns.To,
        TableColumns.WorkingDays,
        TableColumns.WorkingHours,
        TableColumns.Holidays,
    ];

    private static readonly Field[] CommonFields =
    [
        Model.Fields.Item,
        Model.Fields.Description,
        Model.Fields.Line,
        Model.Fields.Buyer,
        Model.Fields.Demand,
        Model.Fields.ProductionRate,
        Model.Fields.SetupTime,
        Model.Fields.SetupCost,
        Model.Fields.NewUnitCost,
        Model.Fields.ShipmentCost,
        Model.Fields.VendorHoldingCost,
        Model.Fields.BuyerHoldingCost,
        Model.Fields.BuyerStockOnHand,
        Model.Fields.VendorStockOnHand,
        Model.Fields.MinBuyerStock,
        Model.Fields.MaxBuyerStock,
        Model.Fields.PackSize,
        Model.Fields.TransitTime,
    ];

    private static readonly Choice[] AllChoices =
    [
        .. CommonFields.Select(field => Choice.Of(field) with { Group = "Commonly used" }),
        .. Model
            .Fields.All.Except([.. CommonFields, Model.Fields.Forecast])
            .Where(field => !field.IsDecision)
            .Select(Choice.Of),
        .. OtherColumns.Select(name => new Choice(name, CellNames.Of(PlantTable.Firm, name), "Other tables")),
    ];

    private readonly PlantData changed = snapshot.Data.With(import.Changes);

    /// <summary>The workspace's revision, which the import must still find.</summary>
    public long Revision => snapshot.Revision;

    /// <summary>The plan's first day after the import.</summary>
    public DateOnly Start => changed.Settings.Start;

    public bool HasChanges => import.Changes.Count > 0;

    public IEnumerable<TableView> Tables => import.Tables.Select(TableView.Of);

    /// <summary>The values that are replaced or removed. New rows overwrite nothing, and are only counted.</summary>
    public Excerpt<CellChange> Cells => Excerpt.Of(import.Changes.SelectMany(CellsOf), MostCells, cell => cell);

    public IReadOnlyList<ImportColumn> Columns => import.Columns;

    /// <summary>The headers that the planner has explained in an earlier import.</summary>
    public IEnumerable<string> Remembered => snapshot.Data[PlantTable.Mappings].Select(row => row[TableColumns.Header]);

    /// <summary>What a header can be read as.</summary>
    public IReadOnlyList<Choice> Fields { get; } = AllChoices;

    /// <summary>The fields that every item needs, and that the file of a first import has no column for.</summary>
    public IEnumerable<Choice> Missing => Model.Fields.All.Where(IsMissing).Select(Choice.Of);

    /// <summary>The costs without which no material is ordered, if a first import has other columns about it.</summary>
    public IEnumerable<Choice> MissingForMaterial =>
        MaterialNeeds.Signs.Any(IsGiven) ? MaterialNeeds.Costs.Where(IsLacking).Select(Choice.Of) : [];

    /// <summary>The plant's working week after the import. A blank part is the usual one.</summary>
    public PlantWeek Week =>
        new(changed.SettingsRow[TableColumns.WorkingDays], changed.SettingsRow[TableColumns.WorkingHours]);

    public bool HasHolidays => changed.Count(PlantTable.Holidays) > 0;

    public IReadOnlyList<string> Sheets => import.Sheets;

    public IEnumerable<SheetView> UnreadSheets =>
        import.UnreadSheets.Select(sheet => new SheetView(sheet.Name, sheet.Guess?.ToString().ToLowerInvariant()));

    /// <summary>What all rows of a list of orders are, or an empty text. It is null unless that must be said.</summary>
    public string? Event => import.Event is { } choice ? choice.Given ?? "" : null;

    /// <summary>Whether a cell is refused for its decimal mark.</summary>
    public bool DoubtsDecimalMark =>
        import.Problems.Any(each => each.Problem.ToString().Contains("decimal", StringComparison.Ordinal));

    public Excerpt<Sentence> Problems => Excerpt.Of(import.Problems, MostFindings, InPlannerWords);

    public Excerpt<Sentence> Warnings => Excerpt.Of(import.Warnings.Where(NeedsSaying), MostFindings, InPlannerWords);

    private static bool NeedsSaying(Diagnostic warning) =>
        warning.Code != PreparedImport.UnreadSheetCode && !PlannerVocabulary.SuggestsMatching(warning.Problem);

    /// <summary>The place in the file stays, since the planner must look there.</summary>
    private static Sentence InPlannerWords(Diagnostic diagnostic) =>
        new([new(PartKind.Words, PlannerVocabulary.Instance.Say([diagnostic]))]);

    private static IEnumerable<CellChange> CellsOf(RowChange change)
    {
        if (change.Before is not { } before)
        {
            return [];
        }

        if (change.After is not { } after)
        {
            var shown = before.Cells.Where(cell => cell.Key != TableColumns.EventId).Take(CellsOfRemovedRow);
            string row = $"A row of {CellNames.Of(change.Table)}";
            return [new(row, Period: null, string.Join(", ", shown.Select(cell => cell.Value)), After: "removed")];
        }

        return before.ColumnsThatDiffer(after).Select(CellOf);

        CellChange CellOf(string column) =>
            new(
                CellNames.Of(change.Table, after, column),
                PeriodColumn.Parse(column)?.From,
                before[column],
                after[column]
            );
    }

    private bool IsMissing(Field field)
    {
        bool isForecast = field == Model.Fields.Demand && changed.Count(PlantTable.Forecast) > 0;
        bool isForNewProduct = field == Model.Fields.ProductionRate || field == Model.Fields.SetupCost;
        bool isNeeded = field.IsRequired || (isForNewProduct && !IsGiven(Model.Fields.Returns));
        return isNeeded && !isForecast && IsLacking(field);
    }

    private bool IsLacking(Field field) => snapshot.Lines.Count == 0 && import.Columns.Count > 0 && !IsGiven(field);

    private bool IsGiven(Field field) =>
        import.Columns.Any(column => column.Field == field.Name && !column.IsGuess)
        || changed[PlantTable.Items].Any(row => row[field.Name] != "");

    internal sealed record TableView(string Name, int Added, int Changed, int Removed, int Unchanged)
    {
        public static TableView Of(TableSummary table) =>
            new(CellNames.TitleOf(table.Table), table.Added, table.Changed, table.Removed, table.Unchanged);
    }

    internal sealed record SheetView(string Name, string? Table);

    internal sealed record CellChange(string Cell, DateOnly? Period, string Before, string After);

    internal sealed record Choice(string Name, string Label, string Group)
    {
        public string Help { get; init; } = "";

        /// <inheritdoc cref="HeaderUnits.Of"/>
        public IReadOnlyList<string> Units { get; init; } = [];

        public static Choice Of(Field field) =>
            new(field.Name, PlannerVocabulary.Instance.NameOf(field), field.Group.ToString())
            {
                Help = PlannerVocabulary.HelpFor(field),
                Units = HeaderUnits.Of(field),
            };
    }
}
