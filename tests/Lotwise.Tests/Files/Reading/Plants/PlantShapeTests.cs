using System.Globalization;
using System.Text;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Tests.Files;

/// <summary>A plant's tables give the same facts however they are laid out, saved and spelt.</summary>
public class PlantShapeTests
{
    private const string Items = $"{Tool.Header},line\nGröße,{Tool.Values},Presse à\nb,{Tool.Values},";

    /// <summary>Each table has the cells of its rows apart, and a place for two dates.</summary>
    private static readonly Dictionary<string, string[][]> Tables = new()
    {
        ["forecast"] =
        [
            ["item", "from", "to", "demand"],
            ["Größe", "{0}", "{1}", "70"],
        ],
        ["firm"] =
        [
            ["item", "event", "start", "end", "quantity"],
            ["Größe", "shipment", "{0}", "{1}", "70"],
        ],
        ["previous"] =
        [
            ["item", "event", "start", "end", "quantity"],
            ["Größe", "run", "{0}", "{1}", "70"],
        ],
        ["lines"] =
        [
            ["line", "working_days", "holidays"],
            ["Presse à", "mon-sat", "{0}..{1}"],
        ],
        ["holidays"] =
        [
            ["from", "to", "name"],
            ["{0}", "{1}", "Fête"],
        ],
    };

    private static readonly string[] DateFormats =
    [
        "yyyy-MM-dd",
        "yyyy/MM/dd",
        "dd.MM.yyyy",
        "d/M/yyyy",
        "M/d/yyyy",
        "d MMM yyyy",
        "dd-MMM-yyyy",
        "d MMMM yyyy",
    ];

    [Theory]
    [InlineData("forecast")]
    [InlineData("firm")]
    [InlineData("previous")]
    [InlineData("lines")]
    [InlineData("holidays")]
    public void A_table_reads_the_same_in_any_separator_encoding_case_and_date_spelling(string table)
    {
        Encoding[] encodings = [new UTF8Encoding(), Encoding.UTF8, Encoding.Unicode, TextSource.Named("windows-1252")];
        Func<string, string>[] cases = [text => text, text => text.ToUpperInvariant(), text => text.ToLowerInvariant()];
        string expected = Facts(table, Write(table, ",", DateFormats[0]), Encoding.UTF8);
        var texts = ",;\t|".SelectMany(separator => DateFormats.Select(format => Write(table, $"{separator}", format)));

        Expect.Says(expected, "2027-01-13");
        foreach (string text in texts.SelectMany(text => cases.Select(inCase => inCase(text))))
        {
            Assert.All(encodings, encoding => Assert.Equal(expected, Facts(table, text, encoding)));
        }
    }

    [Theory]
    [InlineData("forecast")]
    [InlineData("firm")]
    [InlineData("previous")]
    [InlineData("lines")]
    public void A_table_reads_the_same_framed_turned_around_or_decomposed(string table)
    {
        string plain = Write(table, "|", DateFormats[0]);
        string[] lines = plain.Split('\n');
        string[] shapes =
        [
            $"Report\n+---+\n|{lines[0]}|\n|---|---|\n|{lines[1]}|\n+---+\nPage 2\n",
            $"{lines[0]}\n----+----\n{lines[1]}\n(1 row)",
            string.Join('\n', lines[0].Split('|').Zip(lines[1].Split('|'), (name, value) => $"{name};{value}")),
            plain.Replace("ö", "o\u0308", StringComparison.Ordinal).Replace("à", "a\u0300", StringComparison.Ordinal),
        ];

        Assert.All(shapes, text => Assert.Equal(Facts(table, plain, Encoding.UTF8), Facts(table, text, Encoding.UTF8)));
    }

    [Theory]
    [InlineData(",2028,\nitem,Jan,Feb\nGear,10,20")]
    [InlineData("item,2028,\n,Jan,Feb\nGear,10,20")]
    [InlineData("item,Demand,\n,2028-01,2028-02\nGear,10,20")]
    [InlineData("item,month,demand\n,,pcs\nGear,2028-01,10\nGear,2028-02,20")]
    [InlineData("item,Gear\n2028-01,10\n2028-02,20")]
    [InlineData("month,Gear,Total\n2028-01,10,10\n2028-02,20,20\nTotal,30,30")]
    [InlineData("item,month,demand\nGears (2),,30\nGear,2028-01,10\nGear,2028-02,20\nGear,Total,30")]
    [InlineData("| |item|month|demand|\n| |Gear|2028-01|10|\n| |Gear|2028-02|20|\n|*|Gear||30|")]
    public void A_forecast_of_any_shape_gives_its_months(string forecast)
    {
        var plant = ReadPlant.WithForecast(forecast);

        Assert.Equal("2028-01-01..2028-01-31 10/, 2028-02-01..2028-02-29 20/", plant.ForecastOf("Gear"));
    }

    [Fact]
    public void What_is_skipped_in_a_framed_table_is_named()
    {
        var plant = ReadPlant.WithFirm("| |item|event|end|quantity|\n| |Gear|run|2027-01-13|9|\n|*|Gear|||9|\nPage 2");

        Assert.Single(plant.Items["Gear"].FirmEvents);
        Expect.Says(string.Join(' ', plant.Warnings), "'*' in row 3", "'Page 2' in row 4");
    }

    private static string Write(string table, string separator, string dateFormat)
    {
        string first = new DateOnly(2027, 1, 13).ToString(dateFormat, CultureInfo.InvariantCulture);
        string last = new DateOnly(2027, 2, 2).ToString(dateFormat, CultureInfo.InvariantCulture);
        string text = string.Join('\n', Tables[table].Select(row => string.Join(separator, row)));
        return string.Format(CultureInfo.InvariantCulture, text, first, last);
    }

    /// <summary>All that a table says about the first item, as text.</summary>
    private static string Facts(string table, string text, Encoding encoding)
    {
        var file = new PlantSource("file", new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));
        if (table == "holidays")
        {
            return Describe(ReadHolidays.Of(file.Stream).Calendar.Holidays);
        }

        PlantSources sources = table switch
        {
            "forecast" => new() { Forecast = file },
            "firm" => new() { Firm = file },
            "previous" => new() { Previous = file },
            _ => new() { Lines = file },
        };
        var plant = ReadPlant.Of(sources, ReadPlant.Text("items", Items));
        Assert.Empty(plant.Refused);

        var item = plant.Items["Größe"];
        var firm = item.FirmEvents.Select(entry => $"{entry.Kind} {entry.Start:s} {entry.End:s} {entry.Quantity}");
        var previous = item.PreviousEvents?.Select(entry =>
            $"{entry.Kind} {entry.Start:s} {entry.End:s} {entry.Quantity}"
        );
        var calendar = plant.Facts.Calendars.GetValueOrDefault("Presse à");
        string line = $"{calendar?.MinutesPerWeek} {Describe(calendar?.Holidays ?? [])}";
        return string.Join(' ', [plant.ForecastOf("Größe"), line, .. firm, .. previous ?? []]);
    }

    private static string Describe(IEnumerable<DateOnly> days) => string.Join(' ', days.Order().Select(Dates.Write));
}
