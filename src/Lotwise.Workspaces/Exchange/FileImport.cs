using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>The steps of one import: it tells what the file holds, and merges each table into the plant.</summary>
internal sealed class FileImport(PlantData data, ImportRequest request)
{
    /// <summary>The faults that the planner can mend by naming a table, a sheet or what a header means.</summary>
    private static readonly HashSet<string> MendableCodes =
    [
        Table.NoHeaderCode,
        "no-known-columns",
        "missing-column",
        "misspelt-column",
        "unknown-header-unit",
        "field-in-two-columns",
        "column-twice",
        "mapped-column-missing",
        "several-sheets",
        "table-in-doubt",
        "orders-without-items",
    ];

    private readonly Findings findings = new();
    private readonly PlantEditor editor = new(data);
    private readonly HashSet<PlantTable> tablesRead = [];
    private readonly HashSet<StockCell> givenStocks = [];
    private IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>>? previousEvents;
    private bool isRestored;
    private bool usesGivenEvent;

    /// <summary>A new name for the plant, or null.</summary>
    public string? PlantName { get; init; }

    /// <inheritdoc cref="PlantImport.Prepare"/>
    public PreparedImport Prepare()
    {
        var file = new PlantFile(request.FileName, request.File, request.Options, MappingMerge.Of(data), findings);
        IReadOnlyList<PlantPart> parts = [PlantPart.Items];
        try
        {
            parts = PartsOf(file);
            Merge(file, parts);
        }
        catch (UnreadableException unreadable) when (MendableCodes.Contains(unreadable.Diagnostics[0].Code))
        {
            var described = Described(file, parts[0]);
            return described with { Problems = [.. unreadable.Diagnostics.Select(each => Explained(each, described))] };
        }

        var unreadSheets = isRestored ? UnreadBesideExport(file) : file.UnreadSheets();
        WarnOfUnused(file, unreadSheets);

        var changes = editor.Changes;
        ImportLimits.Check(data.With(changes), changes, request.FileName);
        tablesRead.UnionWith(changes.Select(change => change.Table));
        return Described(file, parts[0]) with
        {
            Changes = changes,
            Tables = [.. tablesRead.Order().Select(table => Summarize(table, changes))],
            Problems = findings.Problems,
            PreviousEvents = previousEvents,
            GivenStocks = givenStocks,
            UnreadSheets = unreadSheets,
        };
    }

    /// <summary>A header whose words are all unknown is a header all the same.</summary>
    private static Diagnostic Explained(Diagnostic problem, PreparedImport described)
    {
        if (problem.Code != Table.NoHeaderCode || described.Columns.Count == 0)
        {
            return problem;
        }

        string headers = Headers.Quoted([.. described.Columns.Select(column => column.Header)], most: 3);
        var advice = new CommandAdvice($" Do so as in {OptionName.Map} \"Annual usage=demand\".");
        return problem with { Problem = $"The headers {headers} are not known yet. Say what they hold.{advice}" };
    }

    /// <summary>The previous schedule of an exported workbook is read while its rows are checked.</summary>
    private static List<UnreadSheet> UnreadBesideExport(PlantFile file) =>
        [.. file.UnreadSheets().Where(sheet => sheet.Name != PlantExport.PreviousSheet)];

    private void WarnOfUnused(PlantFile file, IReadOnlyList<UnreadSheet> sheets)
    {
        foreach (var sheet in sheets)
        {
            var advice = new CommandAdvice($" Import it by itself, with {OptionName.Sheet} and --table.");
            Phrase problem = $"the sheet {Words.Quote(sheet.Name)} is not read.{advice}";
            var warning = new Diagnostic(PreparedImport.UnreadSheetCode, problem).WithValue("sheet", sheet.Name);
            findings.Warn(warning.PrefixedWithFile(file.Name));
        }

        if (file.Event is not null && !usesGivenEvent)
        {
            Phrase problem = $"event={file.Event} is not used, since no list of orders that is read lacks that column.";
            findings.Warn(new Diagnostic("event-not-used", problem).PrefixedWithFile(file.Name));
        }
    }

    private PreparedImport Described(PlantFile file, PlantPart part)
    {
        var columns = FileColumns.Of(file, part);
        bool lacksEvent =
            part == PlantPart.Firm && columns.Count > 0 && columns.All(each => each.Name != Columns.Event);
        return new()
        {
            Event = lacksEvent ? new(file.Event, file.LikelyEvent) : null,
            Columns = [.. columns.Select(ImportColumn.Of)],
            Sheets = file.Sheets,
            Warnings = findings.Warnings,
        };
    }

    private IReadOnlyList<PlantPart> PartsOf(PlantFile file) =>
        request.Table switch
        {
            null => file.TellParts(new ItemList(data).Known),
            PlantTable.Items => [PlantPart.Items],
            PlantTable.Forecast => [PlantPart.Forecast],
            PlantTable.Firm => [PlantPart.Firm],
            PlantTable.Lines => [PlantPart.Lines],
            PlantTable.Holidays => [PlantPart.Holidays],
            _ => throw new UnreadableException(NotAlone()),
        };

    private void Merge(PlantFile file, IReadOnlyList<PlantPart> parts)
    {
        bool isWhole = parts is [PlantPart.Items];
        if (isWhole && new SettingsMerge(data, editor, findings).Merge(file))
        {
            tablesRead.Add(PlantTable.Settings);
        }

        TakeRequestedSettings();
        if (!isWhole)
        {
            MergeOthers(new(file), parts, Run);
        }
        else if (MayRestore && ExportedTables.Read(file) is { } tables)
        {
            isRestored = true;
            Restore(tables);
        }
        else
        {
            MergeWholePlant(file);
        }

        new MappingMerge(data, editor, findings).Merge(isWhole ? file : null, request.Options);
        if (tablesRead.Count == 0 && findings.Problems.Count == 0)
        {
            findings.Warn(new Diagnostic("no-rows", $"{file.Name} has no rows to import.").InFile(file.Name));
        }

        static void Run(Action merge) => merge();
    }

    /// <summary>Whether there is nothing to merge an exported workbook with, and nothing to change in it.</summary>
    private bool MayRestore =>
        ExportedTables.All.All(table => data.Count(table) == 0)
        && request.Options is { Sheet: null, Maps: [], Ignored: [], Settings: [] };

    private void TakeRequestedSettings()
    {
        if (PlantName is not null)
        {
            editor.SetSetting(Columns.Name, PlantName);
        }

        request.Week?.SaveWith(editor);
        if (request.Start is { } start)
        {
            editor.SetSetting(Columns.Start, CellText.Of(start));

            // This refuses a start that lies after the plant's last day.
            editor.ToData().Settings.ToOptions();
        }
    }

    /// <summary>Takes every row as it is, so that even a faulty one comes back, and only checks them.</summary>
    private void Restore(Dictionary<PlantTable, List<CleanRow>> tables)
    {
        foreach (var (table, rows) in tables.Where(pair => pair.Value.Count > 0))
        {
            tablesRead.Add(table);
            rows.ForEach(row => editor.Add(table, row.Cells));
        }

        var restored = editor.ToData();
        foreach (var row in restored[PlantTable.Items])
        {
            givenStocks.UnionWith(ItemMerge.StocksIn(row.Id, row.Cells.Keys));
        }

        previousEvents = ExportedTables.Check(request, restored, findings);
    }

    private void MergeWholePlant(PlantFile file)
    {
        var cleaner = new PlantCleaner(file);
        if (cleaner.ReadItems(PlantJob.MostItems) is { } items)
        {
            tablesRead.Add(PlantTable.Items);
            var merge = new ItemMerge(items, data, editor, findings);
            givenStocks.UnionWith(merge.Merge(request.RemovesMissing));
        }

        MergeOthers(cleaner, Enum.GetValues<PlantPart>(), Attempt);
        Attempt(() => previousEvents = cleaner.ReadPrevious(new ItemList(editor.ToData()).Known));
    }

    /// <param name="cleaner">Reads the file.</param>
    /// <param name="parts">The tables to read.</param>
    /// <param name="run">Runs the merge of one table.</param>
    private void MergeOthers(PlantCleaner cleaner, IReadOnlyList<PlantPart> parts, Action<Action> run)
    {
        var plant = editor.ToData();
        var items = new ItemList(plant);
        var options = plant.Settings.ToOptions();
        foreach (var part in parts)
        {
            run(() => MergeOther(part));
        }

        void MergeOther(PlantPart part)
        {
            switch (part)
            {
                case PlantPart.Forecast when cleaner.ReadForecast(items.Known, options.Start) is { } forecast:
                    tablesRead.Add(PlantTable.Forecast);
                    new ForecastMerge(plant, items, editor, findings).Merge(forecast);
                    break;
                case PlantPart.Firm when cleaner.ReadFirm(items.Known) is { } firm:
                    tablesRead.Add(PlantTable.Firm);
                    usesGivenEvent = firm.OnlyEvent is not null;
                    new FirmMerge(firm, items, editor, findings).Merge(plant, request.RemovesMissing);
                    break;
                case PlantPart.Lines when cleaner.ReadLines(options.Calendar) is { } lines:
                    tablesRead.Add(PlantTable.Lines);
                    CalendarMerge.MergeLines(lines, plant, editor, findings);
                    break;
                case PlantPart.Holidays when cleaner.ReadHolidays(options.Start) is { Rows.Count: > 0 } holidays:
                    tablesRead.Add(PlantTable.Holidays);
                    CalendarMerge.AddHolidays(holidays, plant, editor);
                    break;
            }
        }
    }

    /// <summary>A table beside the items that cannot be used does not keep the others out.</summary>
    private void Attempt(Action merge)
    {
        try
        {
            merge();
        }
        catch (UnreadableException unreadable)
        {
            var problem = unreadable.Diagnostics[0];
            findings.Refuse(problem with { Problem = $"{problem.Problem} So that table is not imported." });
        }
    }

    private TableSummary Summarize(PlantTable table, IReadOnlyList<RowChange> changes)
    {
        List<RowChange> own = [.. changes.Where(change => change.Table == table)];
        int added = own.Count(change => change.Before is null);
        int removed = own.Count(change => change.After is null);
        int changed = own.Count - added - removed;
        return new(table, added, changed, removed, Unchanged: data.Count(table) - changed - removed);
    }

    private Diagnostic NotAlone() =>
        new Diagnostic("table-not-importable", $"The table {request.Table?.SheetName()} cannot be imported by itself.")
            .InFile(request.FileName)
            .WithRemedy($"Import the plant's whole workbook.");
}
