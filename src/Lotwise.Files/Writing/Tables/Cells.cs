namespace Lotwise.Files.Writing.Tables;

/// <summary>Shorthands for adding to <see cref="ICells"/>.</summary>
public static class Cells
{
    public static void AddBlank(this ICells cells) => cells.Add(number: null);

    /// <summary>Adds a number, a text or null. A number that is not finite gives a blank.</summary>
    public static void AddValue(this ICells cells, object? value)
    {
        if (NumberIn(value) is { } number)
        {
            cells.Add(double.IsFinite(number) ? number : null);
        }
        else
        {
            cells.Add(value?.ToString());
        }
    }

    /// <summary>
    /// Adds a whole row. One that has fewer cells than <paramref name="width"/> is filled up with blanks.
    /// </summary>
    public static void AddRow(this ICells cells, object?[] row, int width)
    {
        foreach (object? value in row)
        {
            cells.AddValue(value);
        }

        for (int index = row.Length; index < width; index++)
        {
            cells.AddBlank();
        }

        cells.EndRow();
    }

    /// <summary>The number that a cell holds, or null if it holds something else.</summary>
    internal static double? NumberIn(object? value) =>
        value switch
        {
            double number => number,
            int count => count,
            long count => count,
            _ => null,
        };
}
