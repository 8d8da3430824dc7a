namespace Lotwise.Files.Writing.Tables;

/// <summary>A table that grows by some rows for each item. It can be written as CSV or as a sheet.</summary>
public interface IOutcomeTable
{
    /// <summary>Its name in a workbook.</summary>
    string Name { get; }

    SheetColumn[] Columns { get; }

    /// <summary>Writes an item's rows.</summary>
    void Write(ICells cells, in Outcome outcome);
}
