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

    /// <summary>Adds a cell of the input, as it was typed.</summary>
    /// <param name="column">Its column.</param>
    /// <param name="row">Its row.</param>
    /// <param name="index">The place of its column in the input.</param>
    void Echo(Column column, Row row, int index);

    void EndRow();
}
