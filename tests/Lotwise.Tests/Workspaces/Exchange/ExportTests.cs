using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using static Lotwise.Tests.Workspaces.Exchange.Imports;

namespace Lotwise.Tests.Workspaces.Exchange;

public sealed class ExportTests
{
    private static readonly Dictionary<string, IReadOnlyList<ScheduledEvent>> Schedule = new()
    {
        ["Axle"] =
        [
            new()
            {
                Id = "shipment-1",
                Kind = EventKind.Shipment,
                BatchKind = BatchKind.New,
                Buyer = "South",
                Start = new(2027, 1, 5, 0, 0, 0),
                End = new(2027, 1, 6, 13, 7, 0),
                Quantity = 100.0 / 3,
                IsFirm = true,
            },
        ],
    };

    /// <summary>A plant with all that a spreadsheet or a reader might change.</summary>
    private static PlantData Awkward =>
        TwoItems
            .WithRow(PlantTable.Items, "item=007|demand=1.125/week|setup_cost=1.50|pack_size=many|line=01")
            .WithRow(PlantTable.Items, "item==1+1|description==\"x\"|vendor_holding_cost=7%|shipment_cost=1.2500")
            .WithRow(PlantTable.Items, "item=Total|description='=a_x0041_")
            .WithRow(PlantTable.Forecast, "item=Gear|kind=demand|2027-01-04..2027-01-10=0.1|2027-01-11..2027-01-11=7")
            .WithRow(PlantTable.Forecast, "item=007|2027-01-01..2027-01-31=lots")
            .WithRow(PlantTable.Forecast, "item=Gone|kind=returns|2027-01-04..2027-01-10=3")
            .WithRow(PlantTable.Firm, "item=Gear|event=run|start=2027-01-05 00:00|quantity=5|done=yes|note=a\nb")
            .WithRow(PlantTable.Firm, "item=007|event=walk|end=soon|quantity=-1|event_id=run-1")
            .WithRow(PlantTable.Firm, "item=Gear|event=shipment|end=2027-01-09|quantity=5")
            .WithRow(PlantTable.Lines, "line=01|working_hours=6-14|holidays=2027-02-18|overtime=2027-01-09 06:00-14:00")
            .WithRow(PlantTable.Holidays, "from=2027-05-06|name=1st")
            .WithRow(PlantTable.Holidays, "from=2027-12-24 12:00|to=2027-12-25 00:00")
            .WithRow(PlantTable.Mappings, "header=Teil|field=item")
            .WithRow(PlantTable.Mappings, "header=0815");

    public static TheoryData<string> Files =>
        [
            "examples/buyers.csv",
            "examples/catalogue.csv",
            "examples/export.csv",
            "examples/gearbox.json",
            "examples/recovery.json",
            "examples/plant.xlsx",
            "examples/plant-week-2.xlsx",
            "examples/plant/items.csv",
            "cases/inputs/buyers-nfd.csv",
            "cases/inputs/duration-per-unit.csv",
            "cases/inputs/filtered-rows.xlsx",
            "cases/inputs/formatted-codes.xlsx",
            "cases/inputs/framed-list.txt",
            "cases/inputs/grouped-export.xlsx",
            "cases/inputs/html-saved-as.xls",
            "cases/inputs/long-names.json",
            "cases/inputs/multiline.csv",
            "cases/inputs/negative-on-hand.csv",
            "cases/inputs/other-part-name.xlsx",
            "cases/inputs/padded-format.xlsx",
            "cases/inputs/safety-stock-column.csv",
            "cases/inputs/time-cells.xlsx",
            "cases/inputs/transposed.csv",
            "cases/inputs/two-row-header.xlsx",
            "cases/inputs/unit-in-format.xlsx",
            "cases/inputs/zero-for-none.csv",
            "cases/inputs/workbooks/plant-week-2.ods",
            "cases/inputs/workbooks/plant-week-2.xls",
            "cases/inputs/workbooks/plant-week-2.xlsb",
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void AnExportMeansWhatTheImportedFileDid(string path)
    {
        var request = RequestFor(path) with { Options = OptionsFor(path) };

        var import = PlantImport.Prepare(Empty, request);
        var plant = Empty.With(import.Changes);
        byte[] exported = plant.Export(import.PreviousEvents);

        Assert.True(import.Changes.Count > 0, Diagnostic.Join(import.Problems).ToString());
        Assert.Equal(Meaning(request.File.ToArray(), request.Options), Meaning(exported, new()));
        Assert.Empty(PlantImport.Prepare(plant, request).Changes);
        Assert.Empty(PlantImport.Prepare(plant, new("plant.xlsx", exported)).Changes);
    }

    [Fact]
    public void EverythingComesBackAsItWas()
    {
        byte[] exported = Awkward.Export(Schedule);
        var empty = PlantData.Empty("Other", new(2030, 1, 1));

        var import = PlantImport.Prepare(empty, new("plant.xlsx", exported));

        var restored = empty.With(import.Changes);
        Assert.Equal(Awkward.ShowAll(), restored.ShowAll());
        Assert.Equal(Schedule["Axle"], Assert.Single(import.PreviousEvents!).Value);
        Assert.Equal(SheetsOf(exported), SheetsOf(restored.Export(import.PreviousEvents)));
        Expect.Says(Diagnostic.Join(import.Problems).ToString(), "'many'", "'lots'", "'walk'");
        Assert.Empty(PlantImport.Prepare(restored, new("plant.xlsx", exported)).Changes);
    }

    [Fact]
    public void AScheduleReadsWhatAWorkbookWouldLeaveInDoubt()
    {
        var plant = Empty.After($"item,demand,{Costs}\nGear,1.125/week,3200,400,25,4,5");

        Assert.Contains("demand=58.", Meaning(plant.Export(), new())[0], StringComparison.Ordinal);
        Assert.NotEmpty(Meaning(Awkward.Export(Schedule), new()));
    }

    [Fact]
    public void AForecastTooWideForASheetIsWrittenLong()
    {
        var days = Enumerable.Range(0, PlantImport.MostPeriods).Select(day => $"Gear,{Start.AddDays(day):O},{day}");
        string text = "item,day,demand\n" + string.Join('\n', days);
        var plant = TwoItems.After(text);

        var import = PlantImport.Prepare(Empty, new("plant.xlsx", plant.Export()));

        Assert.Empty(import.Problems);
        Assert.Equal(plant.ShowAll(), Empty.With(import.Changes).ShowAll());
    }

    [Fact]
    public void SettingsAreCheckedAndDoNotRenameAPlantWithItems()
    {
        var editor = new PlantEditor(TwoItems);
        editor.SetSetting("name", "Other");
        editor.SetSetting("until", "4 weeks");
        var good = TwoItems.After(new ImportRequest("plant.xlsx", editor.ToData().Export()));
        editor.SetSetting("freeze", "a while");

        var bad = PlantImport.Prepare(TwoItems, new("plant.xlsx", editor.ToData().Export()));

        Assert.Equal(["Works|4 weeks"], good.Show(PlantTable.Settings, "name", "until"));
        Assert.Empty(bad.Changes);
        Expect.Says(Assert.Single(bad.Problems).Message, "settings stay", "a while");
    }

    private static ReadOptions OptionsFor(string path) =>
        Path.GetFileName(path) switch
        {
            "export.csv" => new() { Maps = ["Article=item", "Monthly usage=demand"], Settings = ["shipment_cost=90"] },
            "framed-list.txt" => new() { Maps = ["Material=item"] },
            _ => new(),
        };

    /// <summary>All that a schedule reads in a file, as texts.</summary>
    private static List<string> Meaning(byte[] file, ReadOptions options)
    {
        var source = new PlantSource("file", new MemoryStream(file));
        var facts = PlantFacts.Read(source, new(), options, _ => new() { Start = Start }, _ => { });
        var reader = facts.Items.CreateReader();
        List<string> texts = [];
        foreach (var row in facts.Items.Rows)
        {
            var scenario = reader.Read(row, out _);
            texts.AddRange(scenario is null ? [$"{reader.Item(row)} is refused"] : Describe(facts.ItemOf(scenario)));
        }

        foreach (var calendar in facts.Calendars.Values.Append(facts.Options.Calendar))
        {
            texts.Add(string.Join(' ', calendar.OpenPeriods(Start, Start.AddYears(1))));
        }

        return texts;
    }

    private static IEnumerable<string> Describe(PlantItem item)
    {
        yield return string.Join('|', Fields.All.Select(field => $"{field.Name}={field.Text(item.Scenario)}"));
        foreach (var buyer in item.Scenario.Buyers ?? [])
        {
            yield return string.Join('|', Fields.AllPerBuyer.Select(field => field.Text(buyer)));
        }

        yield return string.Join('|', item.FirmEvents.Select(firm => firm with { Source = null, Id = null }));
        yield return string.Join('|', item.PreviousEvents ?? []);
    }

    private static List<string> SheetsOf(byte[] workbook)
    {
        using var archive = new System.IO.Compression.ZipArchive(new MemoryStream(workbook));
        return [.. archive.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd())];
    }
}
