using System.Net;
using System.Text;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Makes one pass through the tables of a web page. Every cell is a text, as in a CSV file.</summary>
/// <remarks>End tags may be missing, so a cell or a row also ends where the next starts.</remarks>
internal sealed class WebPageParser(RowBuilder builder)
{
    private readonly StringBuilder text = new();

    /// <summary>For each column, the last row that a cell from above covers.</summary>
    private readonly int[] coveredUntil = new int[Table.MostColumns];

    private bool isInRow;
    private int? openCell;
    private int nextColumn;
    private int describedColumns;

    public IEnumerable<Row> Rows(string page)
    {
        foreach (var tag in HtmlTag.Split(page))
        {
            bool endsRow = tag.Name is "tr" or "/tr" or "table" or "/table";
            if (endsRow && FinishRow() is { } row)
            {
                yield return row;
            }

            Read(tag);
        }

        if (FinishRow() is { } last)
        {
            yield return last;
        }
    }

    private void Read(HtmlTag tag)
    {
        switch (tag.Name)
        {
            case "table":
                describedColumns = 0;
                break;
            case "col":
                builder.HideColumns(describedColumns, tag.IsHidden ? tag.Span("span") : 0);
                describedColumns = Math.Min(Table.MostColumns, describedColumns + tag.Span("span"));
                break;
            case "tr":
                StartRow(tag.IsHidden);
                break;
            case "td" or "th":
                StartCell(tag);
                break;
            case "/td" or "/th":
                FinishCell();
                break;
            case "br" or "p" or "div":
                text.Append(' ');
                break;
        }

        if (openCell is not null)
        {
            text.Append(tag.Text);
        }
    }

    private void StartRow(bool isHidden)
    {
        isInRow = true;
        nextColumn = 0;
        builder.StartRow(builder.RowNumber + 1, isHidden);
    }

    private void StartCell(HtmlTag tag)
    {
        FinishCell();
        if (!isInRow)
        {
            StartRow(isHidden: false);
        }

        int column = nextColumn;
        while (column < coveredUntil.Length && coveredUntil[column] >= builder.RowNumber)
        {
            column++;
        }

        int lastRow = builder.RowNumber + tag.Span("rowspan") - 1;
        int end = Math.Min(Table.MostColumns, column + tag.Span("colspan"));
        builder.CountRepeated(Math.Max(0, end - nextColumn - 1));
        coveredUntil.AsSpan(column..end).Fill(lastRow);
        builder.Merge(column, builder.RowNumber, lastRow);
        builder.HideColumns(column, tag.IsHidden && tag.Name == "th" ? 1 : 0);
        text.Clear();
        openCell = column;
        nextColumn = end;
    }

    private void FinishCell()
    {
        if (openCell is { } column)
        {
            // A browser shows any run of white space as one space.
            string decoded = WebUtility.HtmlDecode(text.ToString());
            string[] words = decoded.Split([' ', '\t', '\r', '\n', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);
            builder.Add(column, new SheetCell(Cell.Clean(string.Join(' ', words))));
            openCell = null;
        }
    }

    private Row? FinishRow()
    {
        FinishCell();
        isInRow = false;
        return builder.FinishRow();
    }
}
