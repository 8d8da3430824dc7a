using Lotwise.Files.Reading;

namespace Lotwise.Files.Writing.Tables;

/// <summary>A table that is written in one go.</summary>
/// <param name="Name">Its name in a workbook.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Rows">Its rows. A cell is a text, a number, a date, a <see cref="StoredValue"/> or null.</param>
public sealed record Sheet(string Name, SheetColumn[] Columns, IEnumerable<object?[]> Rows);
