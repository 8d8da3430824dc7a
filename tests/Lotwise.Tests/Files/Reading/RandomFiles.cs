using System.Globalization;
using ClosedXML.Excel;
using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>Makes random items, and saves them in the many ways in which people and spreadsheets do.</summary>
internal static class RandomFiles
{
    private static readonly NumberField[] NumberFields =
    [
        Fields.Demand,
        Fields.ProductionRate,
        Fields.SetupCost,
        Fields.ShipmentCost,
        Fields.VendorHoldingCost,
        Fields.BuyerHoldingCost,
        Fields.MaxShipment,
    ];

    private static readonly NumberFormatInfo[] NumberFormats =
    [
        new() { NumberDecimalSeparator = ".", NumberGroupSeparator = "" },
        new() { NumberDecimalSeparator = ".", NumberGroupSeparator = "," },
        new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
        new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u00A0" },
        new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "" },
        new() { NumberDecimalSeparator = ".", NumberGroupSeparator = "'" },
    ];

    private static readonly Func<Field, string>[] Spellings =
    [
        field => field.Name,
        field => field.Name.ToUpperInvariant().Replace('_', ' '),
        field => field.Symbol ?? field.Name.Replace("_", "", StringComparison.Ordinal),
    ];

    /// <summary>What a file holds for a field's number.</summary>
    private delegate object NumberCell(NumberField field, double value);

    /// <summary>A few items whose names are easy to misread.</summary>
    public static List<Scenario> Items(Draw draw)
    {
        int count = draw.Whole(1, 6);
        return [.. Enumerable.Range(0, count).Select(index => Item(draw, isFirst: index == 0))];
    }

    /// <summary>The items as delimited text, with a random delimiter, number format, quoting and line end.</summary>
    public static TextFile Text(Draw draw, List<Scenario> items)
    {
        char delimiter = draw.Pick([',', ';', '\t', '|']);
        var format = draw.Pick(NumberFormats);
        string withCurrency = draw.Pick(["{0}", "${0}", "{0} €", "EUR {0}"]);
        string padding = draw.Pick(["", "", " "]);
        var rows = Rows(draw, items, WriteNumber);
        string lineEnd = draw.Pick(["\n", "\r\n", "\r"]);

        var lines = rows.Select(row => string.Join(delimiter, row.Select(cell => WriteCell($"{cell}"))));
        return new(string.Join(lineEnd, lines), delimiter, format.NumberDecimalSeparator);

        string WriteNumber(NumberField field, double value)
        {
            string number = value.ToString("#,0.##", format);
            return field.Measure == Measure.Money ? string.Format(format, withCurrency, number) : number;
        }

        string WriteCell(string text)
        {
            if (text.AsSpan().ContainsAny(delimiter, '"') || draw.Chance(0.1))
            {
                return '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
            }

            return padding + text + padding;
        }
    }

    /// <summary>
    /// The items somewhere on a workbook's second sheet. Some numbers are text, and some are formulas.
    /// </summary>
    public static byte[] Workbook(Draw draw, List<Scenario> items)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell(2, 2).Value = "Demand";
        var sheet = workbook.AddWorksheet("Items");
        int top = draw.Whole(1, 5);
        int left = draw.Whole(1, 3);
        var rows = Rows(draw, items, NumberOrText);
        foreach (var (row, values) in rows.Index())
        {
            foreach (var (column, value) in values.Index())
            {
                Fill(draw, sheet.Cell(top + row, left + column), value);
            }
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes, validate: false, evaluateFormulae: draw.Chance(0.5));
        return bytes.ToArray();

        object NumberOrText(NumberField field, double value) =>
            draw.Chance(0.3) ? value.ToString(CultureInfo.InvariantCulture) : value;
    }

    /// <summary>The first item's holding cost shows the decimal mark, as a real file's numbers do.</summary>
    private static Scenario Item(Draw draw, bool isFirst) =>
        new()
        {
            Item = draw.Pick(["000123", "5\" pipe", "Zahnräder, groß", "1E5", "a;b", "x|y"]),
            Demand = Math.Round(draw.Log(10, 1e7)),
            ProductionRate = Math.Round(draw.Log(1e7, 1e8)),
            SetupCost = Math.Round(draw.Log(1, 1e5), 2),
            ShipmentCost = Math.Round(draw.Log(1, 1e4), 1),
            VendorHoldingCost = isFirst ? 2.25 : Math.Round(draw.Log(0.1, 50), 2),
            BuyerHoldingCost = draw.Whole(1, 9),
            MaxShipment = draw.Chance(0.5) ? draw.Whole(1000, 9000) : null,
        };

    /// <summary>
    /// A header in some spelling and the items, with a blank column. There may be a title, blank rows and a total.
    /// </summary>
    private static List<object?[]> Rows(Draw draw, List<Scenario> items, NumberCell numberCell)
    {
        Field?[] columns = [Fields.Item, .. NumberFields.Append(null).OrderBy(_ => draw.Even(0, 1))];
        var spell = draw.Pick(Spellings);
        List<object?[]> rows = [];
        if (draw.Chance(0.5))
        {
            rows.Add(["Plan for 2027"]);
            rows.Add([]);
        }

        rows.Add([.. columns.Select(field => field is null ? null : spell(field))]);
        foreach (var item in items)
        {
            rows.Add([.. columns.Select(field => CellOf(item, field, numberCell))]);
            if (draw.Chance(0.2))
            {
                rows.Add(new object?[columns.Length]);
            }
        }

        if (draw.Chance(0.4))
        {
            object?[] total = new object?[columns.Length];
            total[0] = "Total";
            total[Array.IndexOf(columns, Fields.Demand)] = numberCell(Fields.Demand, items.Sum(item => item.Demand));
            rows.Add(total);
        }

        return rows;
    }

    private static object? CellOf(Scenario item, Field? field, NumberCell numberCell)
    {
        if (field is not NumberField number)
        {
            return field?.Text(item);
        }

        return number.Get(item) is { } value ? numberCell(number, value) : null;
    }

    private static void Fill(Draw draw, IXLCell cell, object? value)
    {
        const string TextFormat = "@";
        cell.Value = XLCellValue.FromObject(value, CultureInfo.InvariantCulture);
        if (value is not double number)
        {
            cell.Style.NumberFormat.Format = TextFormat;
            return;
        }

        cell.Style.NumberFormat.Format = draw.Pick(["General", "#,##0", "[$€-407] #,##0.00", "0.00E+00"]);
        if (draw.Chance(0.1))
        {
            cell.FormulaA1 = FormattableString.Invariant($"{2 * number}/2");
        }
    }

    /// <summary>A delimited text, and how it was written.</summary>
    public sealed record TextFile(string Text, char Delimiter, string DecimalMark);
}
