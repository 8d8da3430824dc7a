using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Reads a sheet that Lotwise has written, with its header in the first row. It judges no cell.</summary>
public static class PlainSheet
{
    /// <summary>The sheet with a name, or null if there is none or it is empty.</summary>
    /// <param name="file">The workbook.</param>
    /// <param name="name">The name of the sheet.</param>
    /// <param name="holdsNumbers">Tells a column of numbers, which keep all digits, from one of codes.</param>
    /// <exception cref="UnreadableException">It is damaged or too large.</exception>
    public static CleanTable? Read(PlantFile file, string name, Predicate<string> holdsNumbers)
    {
        if (file.Workbook?.Named(name) is not { IsVisible: true } sheet)
        {
            return null;
        }

        string place = file.Workbook.NameOf(sheet);
        file.NoteRead(place);
        List<Row> rows = [];
        long cells = 0;
        foreach (var row in new SheetReader(file.Workbook, sheet).Rows())
        {
            rows.Add(row);
            cells += row.Cells.Length;
            if (rows.Count > FactTable.MostRows || cells > FactTable.MostCells)
            {
                throw FactTable.TooLarge(place);
            }
        }

        if (rows.Count == 0)
        {
            return null;
        }

        string[] header = rows[0].Resized(rows.Max(row => row.Cells.Length)).Cells;
        bool[] areNumbers = Array.ConvertAll(header, column => holdsNumbers(column));
        return new(place, header, [.. rows.Skip(1).Select(row => Clean(row, header, areNumbers))]);
    }

    private static CleanRow Clean(Row row, string[] header, bool[] areNumbers)
    {
        Dictionary<string, string> cells = [];
        for (int index = 0; index < row.Cells.Length; index++)
        {
            cells[header[index]] = TextOf(row.Cells[index], row.Stored?[index], areNumbers[index]);
        }

        return CleanRow.Of(row.Number, cells);
    }

    private static string TextOf(string shown, StoredValue? stored, bool isNumber)
    {
        if (stored is not { Value: DateTime time })
        {
            return isNumber && stored?.Exact is { } exact ? exact : shown;
        }

        return stored.ShowsHours || time != time.Date ? CleanTimes.Of(time) : Words.Day(time);
    }
}
