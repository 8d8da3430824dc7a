using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>Random items, saved in random ways, read back as they were; and broken files, which must end in a message.</summary>
public class ReaderPropertyTests
{
    private static readonly NumberField[] Numbers =
    [
        Fields.Demand,
        Fields.ProductionRate,
        Fields.SetupCost,
        Fields.ShipmentCost,
        Fields.VendorHoldingCost,
        Fields.BuyerHoldingCost,
        Fields.MaxShipment,
    ];

    [Fact]
    public void A_table_reads_back_however_it_is_saved()
    {
        foreach (var draw in Draw.Times(400))
        {
            var items = Items(draw);
            char delimiter = draw.Pick([',', ';', '\t', '|']);
            var (mark, group) = draw.Pick([(".", ""), (".", ","), (",", "."), (",", "\u00A0"), (",", ""), (".", "'")]);
            var style = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = group };
            string currency = draw.Pick(["{0}", "${0}", "{0} €", "EUR {0}"]),
                pad = draw.Pick(["", "", " "]);
            var rows = Rows(draw, items, (field, value) =>
                string.Format(style, field.Measure == Measure.Money ? currency : "{0}", value.ToString("#,0.##", style))
            );
            string text = string.Join(
                draw.Pick(["\n", "\r\n", "\r"]),
                rows.Select(row => string.Join(delimiter, row.Select(cell => Quoted($"{cell}"))))
            );
            var encoding = draw.Pick([
                new UTF8Encoding(false),
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                TextSource.Named("windows-1252"),
            ]);

            // A comma-separated file needs telling that its points group thousands.
            var input = Input.Read(
                new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]),
                "file",
                new() { DecimalMark = delimiter == ',' && mark == "," ? ',' : null },
                _ => { }
            );
            var reader = new ScenarioReader(input.Columns);
            Assert.True(items.SequenceEqual(input.Rows.Select(row => reader.Read(row, out _))), text);

            string Quoted(string cell) =>
                cell.AsSpan().ContainsAny(delimiter, '"') || draw.Chance(0.1)
                    ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                    : pad + cell + pad;
        }
    }

    [Fact]
    public void A_workbook_reads_back_however_it_is_laid_out()
    {
        foreach (var draw in Draw.Times(40))
        {
            var items = Items(draw);
            Assert.Equal(items, Tool.ReadAll(Workbook(draw, items)));
        }
    }

    [Fact]
    public void A_file_with_broken_bytes_ends_in_a_message_and_a_workbook_is_never_misread()
    {
        var first = new Draw(1);
        var items = Items(first);
        byte[] workbook = Workbook(first, items),
            table = File.ReadAllBytes(Tool.Example("catalogue.csv"));
        string clean = Tool.Pipe(workbook, ["solve", "--format", "csv"]).Output;
        foreach (var draw in Draw.Times(400))
        {
            bool isWorkbook = draw.Chance(0.75);
            byte[] bytes = [.. isWorkbook ? workbook : table];
            bytes[draw.Whole(4, bytes.Length - 1)] ^= (byte)draw.Whole(1, 255);
            var ran = Tool.Pipe(
                draw.Chance(0.1) ? bytes[..draw.Whole(4, bytes.Length)] : bytes,
                ["solve", "--format", "csv", "--work-limit", "1000"]
            );

            Assert.True(
                ran.Code == 2
                    ? ran.Errors.Contains("standard input", StringComparison.Ordinal)
                    : !isWorkbook || ran.Output == clean,
                ran.Errors + ran.Output
            );
        }
    }

    /// <summary>The first item's holding cost shows the decimal mark, as a real file's numbers do.</summary>
    private static List<Scenario> Items(Draw draw) =>
        [
            .. Enumerable
                .Range(0, draw.Whole(1, 6))
                .Select(index => new Scenario
                {
                    Item = draw.Pick(["000123", "5\" pipe", "Zahnräder, groß", "1E5", "a;b", "x|y"]),
                    Demand = Math.Round(draw.Log(10, 1e7)),
                    ProductionRate = Math.Round(draw.Log(1e7, 1e8)),
                    SetupCost = Math.Round(draw.Log(1, 1e5), 2),
                    ShipmentCost = Math.Round(draw.Log(1, 1e4), 1),
                    VendorHoldingCost = index == 0 ? 2.25 : Math.Round(draw.Log(0.1, 50), 2),
                    BuyerHoldingCost = draw.Whole(1, 9),
                    MaxShipment = draw.Chance(0.5) ? draw.Whole(1000, 9000) : null,
                }),
        ];

    /// <summary>A title, a header in some spelling, the items with blank rows and a blank column among them, and a total.</summary>
    private static List<object?[]> Rows(Draw draw, List<Scenario> items, Func<NumberField, double, object> cell)
    {
        Field?[] columns = [Fields.Item, .. Numbers.Append(null).OrderBy(_ => draw.Even(0, 1))];
        var spell = draw.Pick<Func<Field, string>>([
            field => field.Name,
            field => field.Name.ToUpperInvariant().Replace('_', ' '),
            field => field.Symbol ?? field.Name.Replace("_", "", StringComparison.Ordinal),
        ]);
        List<object?[]> rows = draw.Chance(0.5)
            ?
            [
                ["Plan for 2027"],
                [],
            ]
            : [];
        rows.Add([.. columns.Select(field => field is null ? null : spell(field))]);
        foreach (var item in items)
        {
            rows.Add([
                .. columns.Select(field =>
                    field is NumberField number
                        ? (number.Get(item) is { } value ? cell(number, value) : null)
                        : field?.Text(item)
                ),
            ]);
            rows.AddRange(draw.Chance(0.2) ? [new object?[columns.Length]] : []);
        }

        rows.AddRange(
            draw.Chance(0.4)
                ?
                [
                    [
                        .. columns.Select(field =>
                            field == Fields.Item ? "Total"
                            : field == Fields.Demand ? cell(Fields.Demand, items.Sum(item => item.Demand))
                            : null
                        ),
                    ],
                ]
                : []
        );
        return rows;
    }

    private static byte[] Workbook(Draw draw, List<Scenario> items)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell(2, 2).Value = "Demand";
        var (sheet, top, left) = (workbook.AddWorksheet("Items"), draw.Whole(1, 5), draw.Whole(1, 3));
        foreach (
            var (row, cells) in Rows(draw, items, (_, value) =>
                    draw.Chance(0.3) ? value.ToString(CultureInfo.InvariantCulture) : value
                )
                .Index()
        )
        {
            foreach (var (column, value) in cells.Index())
            {
                var cell = sheet.Cell(top + row, left + column);
                cell.Value = XLCellValue.FromObject(value, CultureInfo.InvariantCulture);
                cell.Style.NumberFormat.Format =
                    value is double ? draw.Pick(["General", "#,##0", "[$€-407] #,##0.00", "0.00E+00"]) : "@";
                if (value is double number && draw.Chance(0.1))
                {
                    cell.FormulaA1 = FormattableString.Invariant($"{2 * number}/2");
                }
            }
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes, validate: false, evaluateFormulae: draw.Chance(0.5));
        return bytes.ToArray();
    }
}
