using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Lists the columns of a file's items, each with its field and its unit.</summary>
internal sealed class ItemColumns(PlantFile file)
{
    private readonly ColumnFinder finder = new(file.Open, file.Name, file.ItemOptions);

    public List<FileColumn> List()
    {
        var found = finder.Find(file.Headers) ?? [];
        var columns = found.Select(each => new FileColumn(each.Header, each.Samples, each.Field?.Name, each.IsGuess));
        var suggested = FileColumns.WithSuggestions([.. columns], Fields.All.Select(each => each.Name), file.Headers);
        var given = found.Select(column => column.KnownField).Concat(file.Headers.Set);
        bool hasTimeUnit = given.Contains(Fields.TimeUnit);
        return suggested.ConvertAll(column => WithUnit(column with { ShownUnits = ShownBy(column) }, hasTimeUnit));
    }

    private static Dictionary<string, string> ShownBy(FileColumn column)
    {
        Dictionary<string, string> unitOfField = [];
        foreach (var field in Fields.All.OfType<NumberField>())
        {
            if (HeaderUnits.ShownBy(column.Header, field) is { } unit)
            {
                unitOfField[field.Name] = unit;
            }
        }

        return unitOfField;
    }

    private FileColumn WithUnit(FileColumn column, bool hasTimeUnit)
    {
        if (FieldNames.Find(column.Name ?? "") is not NumberField field || !Unit.DependsOnTime(field))
        {
            return column;
        }

        string? shown = column.ShownUnits.GetValueOrDefault(field.Name);
        if (column.IsGuess)
        {
            return column with { Unit = shown ?? WorkingUnitAmong(UnitsOfCells(column, field), field) };
        }

        var ofHeader = file.Headers.Match(column.Header)!.Unit;
        if (ofHeader.Days > 0)
        {
            bool mayBeWorkingTime = HeaderUnits.MayBeWorkingTime(ofHeader, field);
            return column with { Unit = HeaderUnits.Offered(ofHeader, field), MayBeWorkingTime = mayBeWorkingTime };
        }

        if (IsExported(column) || file.Headers.Set.Contains(field))
        {
            return column;
        }

        var ofCells = UnitsOfCells(column, field);
        string? working = WorkingUnitAmong(ofCells, field);
        return column with
        {
            Unit = working,
            MayBeWorkingTime = working is not null,
            LacksUnit = field.Measure == Measure.Duration && !hasTimeUnit && ofCells.Exists(unit => unit.Days == 0),
        };
    }

    private static string? WorkingUnitAmong(List<Unit> units, NumberField field) =>
        units
            .Where(unit => HeaderUnits.MayBeWorkingTime(unit, field))
            .Select(unit => HeaderUnits.Offered(unit, field))
            .FirstOrDefault();

    /// <summary>A workbook's cell may have its unit in its format, as a time has.</summary>
    private static string TextOf(Row row, int index) =>
        row.Stored?.ElementAtOrDefault(index)?.Exact ?? row.Cells.ElementAtOrDefault(index) ?? "";

    /// <summary>A workspace's own workbook must come back as it was.</summary>
    private bool IsExported(FileColumn column) => column.Header == column.Name && file.Sheets.Contains("Settings");

    private List<Unit> UnitsOfCells(FileColumn column, NumberField field)
    {
        bool mayBeAskedFor = field.Measure == Measure.Duration || HeaderUnits.IsOfLine(field);
        if (!mayBeAskedFor || finder.FindTable(file.Headers) is not { } table)
        {
            return [];
        }

        int index = Array.IndexOf(table.Header.Cells, column.Header);
        var cells = table.Records.Select(row => TextOf(row, index)).Distinct();
        return [.. cells.Select(cell => HeaderUnits.OfCell(cell, field)).OfType<Unit>().Distinct()];
    }
}
