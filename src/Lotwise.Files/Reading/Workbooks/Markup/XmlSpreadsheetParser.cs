using System.Globalization;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Makes one pass through a sheet of an <see cref="XmlSpreadsheet"/>.</summary>
/// <remarks>A column, a row or a cell follows the one before it, unless it has an index, which counts from 1.</remarks>
/// <param name="xml">A reader at the start of the sheet. It is left at the end of the sheet's cells.</param>
/// <param name="workbook">Its workbook.</param>
/// <param name="builder">Takes what is read.</param>
internal sealed class XmlSpreadsheetParser(XmlReader xml, XmlSpreadsheet workbook, RowBuilder builder)
{
    private readonly string?[] columnStyles = new string?[Table.MostColumns];
    private int nextColumn = 1;
    private int nextRow = 1;

    public IEnumerable<Row> Rows()
    {
        if (!xml.Descendants().Any(element => element.LocalName == "Table"))
        {
            yield break;
        }

        foreach (var element in xml.Descendants())
        {
            if (element.LocalName == "Column")
            {
                ReadColumns();
            }
            else if (element.LocalName == "Row" && ReadRow() is { } row)
            {
                yield return row;
            }
        }
    }

    private string? Attribute(string name) => XmlSpreadsheet.Attribute(xml, name);

    private int Count(string name, int otherwise) => XmlWalk.Count(Attribute(name), otherwise);

    private void ReadColumns()
    {
        int first = Math.Min(Count("Index", nextColumn) - 1, Table.MostColumns);
        int count = (int)Math.Min(Count("Span", 0) + 1L, Table.MostColumns - first);
        columnStyles.AsSpan(first, count).Fill(Attribute("StyleID"));
        builder.HideColumns(first, WorkbookXml.IsTrue(Attribute("Hidden")) ? count : 0);
        nextColumn = first + count + 1;
    }

    private Row? ReadRow()
    {
        int number = Count("Index", nextRow);
        nextRow = checked(number + Count("Span", 0) + 1);
        builder.StartRow(number, WorkbookXml.IsTrue(Attribute("Hidden")));
        string? rowStyle = Attribute("StyleID");
        int nextCell = 1;
        foreach (var _ in xml.Descendants().Where(element => element.LocalName == "Cell"))
        {
            int column = Count("Index", nextCell) - 1;
            nextCell = checked(column + Count("MergeAcross", 0) + 2);
            builder.Merge(column, number, checked(number + Count("MergeDown", 0)));
            string? style = Attribute("StyleID") ?? rowStyle ?? columnStyles.ElementAtOrDefault(column);
            builder.Add(column, ReadCell(workbook.Format(style)));
        }

        return builder.FinishRow();
    }

    /// <summary>A comment has data too, which lies deeper than the cell's own.</summary>
    private SheetCell ReadCell(CellFormat format)
    {
        var cell = Attribute("Formula") is null ? SheetCell.Blank : SheetCell.Uncalculated;
        int depth = xml.Depth + 1;
        foreach (var data in xml.Descendants().Where(element => element.Depth == depth && element.LocalName == "Data"))
        {
            string? type = Attribute("Type");
            string text = Cell.Clean(data.ReadAllText());
            if (text != "" || type == "String")
            {
                cell = Show(type, text, format);
            }
        }

        return cell;
    }

    private static SheetCell Show(string? type, string text, CellFormat format) =>
        type switch
        {
            "Number" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                format.Show(number),
            "DateTime" => format.ShowIso(text),
            "Boolean" => SheetCell.Of(WorkbookXml.IsTrue(text)),
            _ => format.ShowText(text),
        };
}
