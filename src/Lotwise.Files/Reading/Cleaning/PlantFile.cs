using System.Text.Json;
using Lotwise.Files.Reading.Calendars.ICalendar;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>A file with a whole plant or with one of its tables. It can be looked at before it is read.</summary>
public sealed class PlantFile
{
    /// <summary>A header with so many fields of items is theirs, whatever else it has.</summary>
    private const int SureItemFields = 2;

    private readonly byte[] bytes;
    private readonly HashSet<string> tablesRead = [];

    /// <param name="name">What to call the file in messages.</param>
    /// <param name="content">Its bytes.</param>
    /// <param name="options">What the user said about the file.</param>
    /// <param name="earlier">What the user has said about headers before. The options come first.</param>
    /// <param name="findings">Takes the warnings and the problems.</param>
    /// <exception cref="UnreadableException">The file is a damaged workbook, or a map is not understood.</exception>
    public PlantFile(
        string name,
        ReadOnlyMemory<byte> content,
        ReadOptions options,
        IEnumerable<HeaderMeaning> earlier,
        Findings findings
    )
    {
        Name = name;
        bytes = content.ToArray();
        Findings = findings;
        Event = GivenEvent.In(options.Settings);
        options = GivenEvent.Without(options) with { MarksFormulas = !options.MayCalculate };
        Options = HeaderMeaning.Apply(options, earlier, findings.Warn);
        Headers = new(Options);
        var stream = Open();
        byte[] start = Input.Start(stream);
        if (!options.IsJson && WorkbookFile.IsWorkbook(start))
        {
            Workbook = WorkbookFile.Open(start, stream, name, options, findings.Warn);
        }
    }

    public string Name { get; }

    /// <summary>The names of a workbook's sheets. A text has none.</summary>
    public IReadOnlyList<string> Sheets => Workbook?.Sheets.ConvertAll(sheet => sheet.Name) ?? [];

    /// <summary>The event that all rows of a list of orders were said to be, or null.</summary>
    public string? Event { get; }

    /// <summary>The event that the name of the sheet or of the file suggests for a list of orders, or null.</summary>
    public string? LikelyEvent =>
        OrderListSigns.EventOf(SoleSheet?.Name ?? "") ?? OrderListSigns.EventOf(Path.GetFileName(Name));

    internal Findings Findings { get; }

    internal ReadOptions Options { get; }

    internal Headers Headers { get; }

    internal Workbook? Workbook { get; }

    internal bool IsCalendar => Workbook is null && HolidayCalendar.IsCalendar(OpenText().Head);

    /// <summary>The sheet that the user has chosen, or null.</summary>
    internal SheetEntry? ChosenSheet =>
        Workbook is not null && Options.Sheet is { } wanted ? WorkbookTable.FindSheet(Workbook, wanted, Name) : null;

    /// <summary>The options with which the items are read. No sheet with a part's name is taken for them.</summary>
    internal ReadOptions ItemOptions => Options with { Sheet = Options.Sheet ?? LikelyItemSheet()?.Name };

    private SheetEntry? SoleSheet => ChosenSheet ?? (FilledSheets() is [var only] ? only : null);

    /// <summary>The visible sheets with rows that nothing has read so far.</summary>
    public IReadOnlyList<UnreadSheet> UnreadSheets()
    {
        if (Workbook is null)
        {
            return [];
        }

        var guesses = new SheetGuesses(Workbook, Headers);
        var withRows = FilledSheets().Where(sheet => !IsTemplateHelp(sheet) && !HasOnlyHeader(sheet));
        var unread = withRows.Where(sheet => !tablesRead.Contains(Workbook.NameOf(sheet)));
        return [.. unread.Select(sheet => new UnreadSheet(sheet.Name, guesses.PartOf(sheet)))];
    }

    /// <summary>
    /// The parts to read. Items stand for themselves and for all that the file holds beside them. So does a table that
    /// looks like nothing else.
    /// </summary>
    /// <param name="items">The items that the plant has already.</param>
    /// <exception cref="UnreadableException">It is in doubt, or the file cannot be opened.</exception>
    public IReadOnlyList<PlantPart> TellParts(IEnumerable<KnownItem> items)
    {
        var known = KnownItem.IndexOf(items);
        var signs = new PartSigns(Headers, known);
        if (HasItemHeader(signs))
        {
            return [PlantPart.Items];
        }

        if (Event is not null)
        {
            return [PlantPart.Firm];
        }

        if (ChosenSheet is { } chosen && PartCalled(chosen.Name) is { } part)
        {
            return [part];
        }

        if (Options.Sheet is null && NamedParts() is { Count: > 0 } named)
        {
            return OtherSheets().Count == 0 ? named : [PlantPart.Items];
        }

        if (IsCalendar)
        {
            return [PlantPart.Holidays];
        }

        // A plant starts with its items, whatever the other sheets look like.
        bool isFirstWorkbook = known.Items.Count == 0 && Options.Sheet is null && FilledSheets().Count > 1;
        return isFirstWorkbook ? [PlantPart.Items] : TellByHeader(signs);
    }

    /// <summary>Notes that a table has been read, by what messages call it.</summary>
    internal void NoteRead(string table) => tablesRead.Add(table);

    internal MemoryStream Open() => new(bytes, writable: false);

    /// <summary>A table other than the items or the holidays, when it is the one that the file was given for.</summary>
    internal FactTable? OpenAlone(FactLayout layout)
    {
        var file = new FactFile(layout, Headers);
        return ChosenSheet is { } sheet
            ? file.ReadSheet(Workbook!, sheet)
            : file.Read(new(Name, Open()), Options, Findings.Warn);
    }

    private static PlantPart? PartCalled(string sheet)
    {
        foreach (var part in Enum.GetValues<PlantPart>())
        {
            if (sheet.Trim().Equals(part.ToString(), StringComparison.OrdinalIgnoreCase))
            {
                return part;
            }
        }

        return null;
    }

    private bool HasOnlyHeader(SheetEntry sheet) =>
        Workbook!.FirstRows(sheet).Count == 1 && (PlantSheets.IsPart(sheet) || sheet.Name == "Mappings");

    private SheetEntry? LikelyItemSheet()
    {
        var others = OtherSheets();
        if (NamedParts().Count > 0 && others is [var only])
        {
            return only;
        }

        return others.Count > 1 ? new SheetGuesses(Workbook!, Headers).LikelyItems(others) : null;
    }

    private List<SheetEntry> FilledSheets() =>
        Workbook?.Sheets.FindAll(sheet => sheet.IsVisible && Workbook.FirstRows(sheet).Count > 0) ?? [];

    private List<PlantPart> NamedParts() =>
        [.. FilledSheets().Where(PlantSheets.IsPart).Select(sheet => PartCalled(sheet.Name)).OfType<PlantPart>()];

    /// <summary>The sheets that may hold items.</summary>
    private List<SheetEntry> OtherSheets() =>
        FilledSheets().FindAll(sheet => !PlantSheets.IsPart(sheet) && !IsTemplateHelp(sheet));

    private static bool IsTemplateHelp(SheetEntry sheet) => sheet.Name is "Help" or "Help for schedules";

    private TextSource OpenText()
    {
        var stream = Open();
        return TextSource.Open(Input.Start(stream), stream, Name, Options.Encoding, _ => { });
    }

    private bool HasItemHeader(PartSigns signs)
    {
        try
        {
            var table = Input.Open(Open(), Name, ItemOptions, Headers, _ => { }, out _);
            return table is not null && signs.CountItemFields(table.Header.Cells) >= SureItemFields;
        }
        catch (UnreadableException)
        {
            // If it looks like no other table either, reading it as items says what is wrong.
            return false;
        }
    }

    private List<PlantPart> TellByHeader(PartSigns signs)
    {
        var starts = Starts();
        List<PlantPart> parts = [.. starts.SelectMany(signs.PartsOf).Distinct()];
        if (parts.Count > 1)
        {
            string choice = Words.List(parts.ConvertAll(part => part.ToString()), "or");
            throw InDoubt($"{Name} could be the table {choice}.", parts);
        }

        if (parts is [PlantPart.Firm] && starts.Exists(signs.IsSchedule))
        {
            throw InDoubt($"{Name} is a schedule. As the table Firm, its planned events would become firm.", parts);
        }

        if (parts.Count > 0)
        {
            return parts;
        }

        bool isOrderList = starts is [var rows] && rows.Exists(row => OrderListSigns.IsHeader(row.Cells));
        return isOrderList ? [PlantPart.Firm] : [PlantPart.Items];
    }

    /// <summary>The first rows of each sheet, or of a text with the separator that splits it most.</summary>
    private List<List<Row>> Starts()
    {
        if (Workbook is not null)
        {
            List<SheetEntry> sheets = ChosenSheet is { } chosen ? [chosen] : FilledSheets();
            return sheets.ConvertAll(Workbook.FirstRows);
        }

        var text = OpenText();
        if (Options.IsJson || JsonText.IsJson(text))
        {
            return [KeysOfFirstObject(text)];
        }

        string start = TextTable.StartOf(text);
        var splits = TextTable.Delimiters.TrimEnd().Select(delimiter => FirstRows(start, delimiter));
        return [splits.MaxBy(rows => rows.Count(row => row.Cells.Length > 1))!];
    }

    private static List<Row> FirstRows(string text, char delimiter) =>
        [.. CsvRecords.Read(new StringReader(text), delimiter).Take(Table.MostTitleRows + 1)];

    /// <summary>The keys as a header. A whole plant has none.</summary>
    private static List<Row> KeysOfFirstObject(TextSource text)
    {
        List<Row> header = [];
        JsonText.ForEach(text, TakeKeys);
        return header;

        void TakeKeys(JsonElement entry)
        {
            if (header.Count == 0 && entry.ValueKind == JsonValueKind.Object && PlantJson.ItemsOf(entry) is null)
            {
                header.Add(new(1, [.. entry.EnumerateObject().Select(property => property.Name)]));
            }
        }
    }

    private UnreadableException InDoubt(Phrase problem, List<PlantPart> parts) =>
        new(
            new Diagnostic("table-in-doubt", problem)
                .InFile(Name)
                .WithValue("tables", parts.ConvertAll(part => part.ToString()))
                .WithRemedy($"Say which table it is.")
        );
}
