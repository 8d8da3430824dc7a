using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads a row right under the header that holds units, such as "per month", in place of an item.</summary>
internal static class UnitRow
{
    /// <summary>A row with a cell that is no unit needs this many units to count as a row of units.</summary>
    private const int FewestUnitsBesideOtherText = 2;

    /// <summary>The columns with the units from a row, or null if that row is not one of units.</summary>
    /// <exception cref="UnreadableException">It is a row of units, but one of them is not understood.</exception>
    public static Column[]? Apply(Row row, Column[] columns, string file)
    {
        Column[] withUnits = [.. columns];
        List<int> notUnderstood = [];
        int unitCount = 0;
        for (int index = 0; index < columns.Length; index++)
        {
            // A header that is merged over both rows repeats its name.
            var column = columns[index];
            string cell = row.Cells[index];
            if (column.Field is not NumberField field || cell == "" || cell == column.Name)
            {
                continue;
            }

            if (Unit.Parse(cell, field) is not { } unit)
            {
                notUnderstood.Add(index);
                continue;
            }

            withUnits[index] = WithUnit(column, unit, cell);
            if (!IsPlaceholder(cell))
            {
                unitCount++;
            }
        }

        if (notUnderstood.Count == 0)
        {
            return unitCount > 0 ? withUnits : null;
        }

        if (unitCount < Math.Max(FewestUnitsBesideOtherText, notUnderstood.Count))
        {
            return null;
        }

        int first = notUnderstood[0];
        throw new UnreadableException(UnknownUnit(file, row.Number, row.Cells[first], columns[first].Field!));
    }

    /// <summary>The columns with the units that a table with a field on each row has beside its values.</summary>
    /// <exception cref="UnreadableException">One of them is not understood.</exception>
    public static Column[] ApplyStated(Row units, Column[] columns, string file)
    {
        return [.. columns.Zip(units.Cells, WithStatedUnit)];

        Column WithStatedUnit(Column column, string cell)
        {
            if (column.Field is not NumberField field)
            {
                return column;
            }

            if (Unit.Parse(cell, field) is { } unit)
            {
                return unit == default ? column : WithUnit(column, unit.Under(column.Unit), cell);
            }

            throw new UnreadableException(
                new Diagnostic("unknown-unit-in-row", $"the unit {Words.Quote(cell)} is not understood for {field}.")
                    .About(field)
                    .PrefixedWithFile(file)
                    .WithValue("value", cell)
                    .WithRemedy($"Write it as in 'per month', or convert the value and clear that cell.")
            );
        }
    }

    /// <summary>Dashes or dots say that a column has no unit. They are no sign of a row of units.</summary>
    private static bool IsPlaceholder(string cell) => !cell.AsSpan().ContainsAnyExcept('-', '.');

    /// <summary>The unit also goes into the column's name, since the results have no row of units.</summary>
    private static Column WithUnit(Column column, Unit unit, string cell)
    {
        if (unit == default)
        {
            return column;
        }

        string unitWords = cell.Trim('(', ')', '[', ']');
        return column with { Name = $"{column.Name} ({unitWords})", Unit = unit };
    }

    private static Diagnostic UnknownUnit(string file, int row, string cell, Field field)
    {
        Phrase problem = $"{file}, row {row} holds units, but {Words.Quote(cell)} is not understood for {field}.";
        return new Diagnostic("unknown-unit-in-row", problem)
            .About(field)
            .InRow(file, row)
            .WithValue("value", cell)
            .WithRemedy($"Write it as in 'per month', or convert the column and clear that cell.");
    }
}
