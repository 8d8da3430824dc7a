using Lotwise.Files.Reading;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Takes the cells of a table, row by row, for CSV or for a workbook. A null gives a blank cell.</summary>
public interface ICells
{
    void Add(string? text);

    void Add(double? number);

    /// <summary>Adds a cell for each number. That is quicker than adding them one by one.</summary>
    void AddNumbers(ReadOnlySpan<double?> numbers);

    void Add(DateTime? moment);

    /// <summary>Adds a row's cell for each column of the input, as it was typed.</summary>
    void Echo(Column[] columns, Row row);

    void EndRow();
}
