using System.Globalization;
using System.Xml;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Streams the rows of a sheet. An error stays an error, and a formula without a saved result is never taken for a blank.</summary>
public sealed class SheetReader(Workbook workbook, SheetEntry sheet)
{
    private readonly List<string> texts = [];
    private readonly List<StoredValue?> stored = [];
    private Dictionary<(int Row, int Column), object>? calculated;
    private bool isWhole;

    /// <summary>The last row that the sheet says it has. It is known once a row has been read.</summary>
    public long? LastRow { get; private set; }

    /// <summary>A look at the first rows, which neither checks the sheet nor calculates.</summary>
    public List<Row> Start() => [.. Records().Take(Table.MostTitleRows + 1)];

    /// <summary>The rows that hold anything. A cell that is merged downwards stands for every such row that it covers.</summary>
    public IEnumerable<Row> Rows()
    {
        isWhole = true;
        var merges = workbook.Archive.Guarded(Merges);
        List<(int Until, int Column, string Text, StoredValue? Stored)> open = [];
        foreach (var record in Records())
        {
            var row = record;
            open.RemoveAll(merge => merge.Until < record.Number);
            foreach (var (_, column, text, value) in open)
            {
                row = row.Resized(Math.Max(row.Cells.Length, column + 1));
                (row.Cells[column], row.Stored![column]) = (text, value);
            }

            open.AddRange(
                merges[row.Number]
                    .Where(merge => merge.Column < row.Cells.Length)
                    .Take(Table.MostColumns - open.Count)
                    .Select(merge => (merge.Until, merge.Column, row.Cells[merge.Column], row.Stored?[merge.Column]))
            );
            yield return row;
        }
    }

    /// <summary>The column from 0 and the row from 1 of an address such as AB12.</summary>
    private static (int Column, int Row) Position(ReadOnlySpan<char> address)
    {
        int column = 0,
            letters = 0;
        for (; letters < Math.Min(3, address.Length) && char.IsAsciiLetter(address[letters]); letters++)
        {
            column = (26 * column) + (address[letters] & 31);
        }

        return (
            letters > 0 ? column - 1 : throw new FormatException(),
            int.TryParse(address[letters..], CultureInfo.InvariantCulture, out int row) ? row : 0
        );
    }

    /// <summary>Merges stand after the cells, so they take a pass of their own.</summary>
    private ILookup<int, (int Until, int Column)> Merges()
    {
        List<(int From, int Until, int Column)> merges = [];
        using var xml = workbook.Archive.Open(sheet.Part);
        for (bool any = workbook.Archive.Verify(sheet.Part, "mergeCell "u8); any && xml.Read(); )
        {
            if (
                xml.LocalName == "mergeCell"
                && xml["ref"]?.Split(':') is [var first, var last]
                && Position(first) is var from
                && Position(last).Row > from.Row
            )
            {
                merges.Add((from.Row, Position(last).Row, from.Column));
            }
        }

        return merges.ToLookup(merge => merge.From, merge => (merge.Until, merge.Column));
    }

    private IEnumerable<Row> Records()
    {
        using var xml = workbook.Archive.Guarded(() => workbook.Archive.Open(sheet.Part));
        int number = 0;
        Func<Row?> next = () => Next(xml, ref number);
        while (workbook.Archive.Guarded(next) is { } row)
        {
            yield return row;
        }
    }

    private Row? Next(XmlReader xml, ref int number)
    {
        texts.Clear();
        stored.Clear();
        for (int column = -1; xml.Read(); )
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    column = xml["r"] is { } address ? Position(address).Column : column + 1;
                    Put(number, column, ReadCell(xml, number, column));
                    break;
                case (XmlNodeType.Element, "row"):
                    (number, column) = (xml["r"] is { } given ? XmlConvert.ToInt32(given) : number + 1, -1);
                    break;
                case (XmlNodeType.EndElement, "row") when texts.Count > 0:
                    return new(number, [.. texts]) { Stored = [.. stored] };
                case (XmlNodeType.Element, "dimension") when xml["ref"]?.Split(':') is [_, var last]:
                    LastRow = Position(last).Row;
                    break;
            }
        }

        return null;
    }

    private void Put(int row, int column, (string Text, StoredValue? Stored) cell)
    {
        if (cell.Text == "" || (column >= Table.MostColumns && !isWhole))
        {
            return;
        }

        if (column >= Table.MostColumns)
        {
            throw new UnreadableException(
                $"{workbook.Archive.Name}, row {row}: column {Words.Count(column + 1)} is past the limit of {Words.Count(Table.MostColumns)}. Delete the columns that you do not need."
            );
        }

        while (texts.Count <= column)
        {
            texts.Add("");
            stored.Add(null);
        }

        (texts[column], stored[column]) = cell;
    }

    private (string Text, StoredValue? Stored) ReadCell(XmlReader xml, int row, int column)
    {
        string? type = xml["t"],
            style = xml["s"],
            value = null;
        bool isFormula = false;
        for (
            int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
            depth < int.MaxValue && xml.Read() && xml.Depth > depth;

        )
        {
            isFormula |= xml.LocalName == "f";
            value = xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" } ? Workbook.TextOf(xml) : value;
        }

        // Programs that write workbooks save no result, or save 0 and ask for a calculation.
        if (
            isFormula
            && isWhole
            && (value is null || (value == "" && type != "str") || (value == "0" && workbook.AsksForCalculation))
        )
        {
            calculated ??= Calculation.Of(workbook.Archive, sheet.Name);
            return calculated.GetValueOrDefault((row, column + 1)) is double number
                ? Format().Show(number)
                : (Cell.Clean($"{calculated.GetValueOrDefault((row, column + 1))}"), null);
        }

        return value is null or ""
            ? ("", null)
            : type switch
            {
                null or "n" => Format().Show(XmlConvert.ToDouble(value)),
                "s" => (workbook.Texts[XmlConvert.ToInt32(value)], null),
                "b" => (value == "0" ? "FALSE" : "TRUE", new(value != "0")),
                _ => (Cell.Clean(value), null),
            };

        CellFormat Format() => workbook.Format(style is null ? 0 : XmlConvert.ToInt32(style));
    }
}
