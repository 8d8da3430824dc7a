using System.Text;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Makes one pass through a sheet of an OpenDocument spreadsheet.</summary>
/// <remarks>
/// Columns, rows and cells have no addresses. Each follows the one before it, and may be repeated. A sheet usually
/// ends with a blank row that is repeated a million times.
/// </remarks>
/// <param name="xml">A reader at the start of the sheet.</param>
/// <param name="styles">The workbook's styles.</param>
/// <param name="builder">Takes what is read.</param>
internal sealed class OdsSheetParser(XmlReader xml, OdsStyles styles, RowBuilder builder)
{
    /// <summary>A run of spaces is given by its length, which is cut to this.</summary>
    private const int MostSpaces = 100;

    private readonly List<string?> columnStyles = [];
    private readonly StringBuilder text = new();
    private int nextRow = 1;

    public IEnumerable<Row> Rows()
    {
        foreach (var element in xml.Descendants())
        {
            if (element.LocalName == "table-column")
            {
                ReadColumns();
            }
            else if (element.LocalName == "table-row")
            {
                foreach (var row in ReadRows())
                {
                    yield return row;
                }
            }
            else if (element.LocalName == "shapes")
            {
                element.MoveToEnd(element.Depth);
            }
        }
    }

    private int Repeats(string attribute) => XmlWalk.Count(xml.OfTable(attribute), otherwise: 1);

    private bool IsHidden() => xml.OfTable("visibility") is "collapse" or "filter";

    private void ReadColumns()
    {
        int count = Math.Min(Repeats("number-columns-repeated"), Table.MostColumns - columnStyles.Count);
        if (IsHidden())
        {
            builder.HideColumns(columnStyles.Count, count);
        }

        columnStyles.AddRange(Enumerable.Repeat(xml.OfTable("default-cell-style-name"), count));
    }

    private IEnumerable<Row> ReadRows()
    {
        int count = Repeats("number-rows-repeated");
        int first = nextRow;
        bool isHidden = IsHidden();
        nextRow = checked(first + count);
        builder.StartRow(first, isHidden);
        ReadCells();
        if (builder.FinishRow() is not { } row)
        {
            yield break;
        }

        builder.CountRepeated((count - 1L) * row.Cells.Length);
        for (int number = first; number < first + count - 1; number++)
        {
            yield return new Row(number, [.. row.Cells]) { Stored = [.. row.Stored!] };
            builder.StartRow(number + 1, isHidden);
        }

        yield return count == 1 ? row : row with { Number = builder.RowNumber };
    }

    private void ReadCells()
    {
        string? rowStyle = xml.OfTable("default-cell-style-name");
        int column = 0;
        foreach (var element in xml.Descendants())
        {
            int count = Repeats("number-columns-repeated");
            if (element.LocalName == "table-cell")
            {
                builder.Merge(
                    column,
                    builder.RowNumber,
                    checked(builder.RowNumber + Repeats("number-rows-spanned") - 1)
                );
                Add(column, count, xml.OfTable("style-name") ?? rowStyle, ReadContent());
            }
            else
            {
                // A cell that a merged one covers is not shown, whatever it holds.
                element.MoveToEnd(element.Depth);
            }

            column = checked(column + count);
        }
    }

    /// <summary>Cells that are repeated may still differ in the styles of their columns.</summary>
    private void Add(int first, int count, string? style, Content? content)
    {
        if (content is null)
        {
            return;
        }

        // One cell past the limit is enough to have the sheet refused.
        int end = first + Math.Min(count, Table.MostColumns + 1);
        builder.CountRepeated(end - first - 1);
        for (int column = first; column < end; column++)
        {
            string? columnStyle = column < columnStyles.Count ? columnStyles[column] : null;
            builder.Add(column, Show(content, style ?? columnStyle));
        }
    }

    /// <summary>What the cell holds, or null if it is blank. The reader is left at its end.</summary>
    private Content? ReadContent()
    {
        string? type = xml.OfLibreOffice("value-type") == "error" ? "error" : xml.OfOffice("value-type");
        bool hasFormula = xml.OfTable("formula") is not null;
        string? value = type switch
        {
            "float" or "currency" or "percentage" => xml.OfOffice("value"),
            "date" or "time" or "boolean" or "string" => xml.OfOffice($"{type}-value"),
            _ => null,
        };
        if (type is not null && !string.IsNullOrEmpty(value))
        {
            xml.MoveToEnd(xml.Depth);
            return new Content(type, value);
        }

        bool isUncalculated = hasFormula && type is null && xml.IsEmptyElement;
        string shown = isUncalculated ? SheetCell.Uncalculated.Text : ReadText();
        return shown == "" ? null : new Content("string", shown);
    }

    private SheetCell Show(Content content, string? style) =>
        content.Type switch
        {
            "float" or "currency" => styles.Format(style, CellFormat.General).Show(XmlConvert.ToDouble(content.Value)),
            "percentage" => styles.Format(style, BuiltInFormats.Percent).Show(XmlConvert.ToDouble(content.Value)),
            "date" or "time" => styles.Format(style, CellFormat.General).ShowIso(content.Value),
            "boolean" => SheetCell.Of(WorkbookXml.IsTrue(content.Value)),
            _ => new SheetCell(Cell.Clean(content.Value)),
        };

    /// <summary>The cell's paragraphs, without the comments and drawings that it may hold too.</summary>
    private string ReadText()
    {
        text.Clear();
        int depth = xml.Depth;
        bool hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.ReadWithin(depth))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.NamespaceURI != OdsNames.TextNamespace)
            {
                xml.MoveToEnd(xml.Depth);
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                AppendSpacing();
            }
            else if (xml.IsText() && xml.Depth > depth + 1)
            {
                text.Append(xml.Value);
            }
        }

        return text.ToString();
    }

    private void AppendSpacing()
    {
        switch (xml.LocalName)
        {
            case "p" or "line-break" when text.Length > 0:
                text.Append('\n');
                break;
            case "tab":
                text.Append('\t');
                break;
            case "s":
                text.Append(' ', Math.Min(MostSpaces, XmlWalk.Count(xml.OfText("c"), otherwise: 1)));
                break;
        }
    }

    private sealed record Content(string Type, string Value);
}
