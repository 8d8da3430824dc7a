namespace Lotwise.Web.Charts.Sweeps;

/// <summary>
/// A label for each square of a map. Squares with the same label form a region. A square's centre lies at its column
/// and row, so its edges are half a unit away.
/// </summary>
/// <param name="labels">The labels in the order of a sweep's points: column by column.</param>
/// <param name="rows">The squares in a column.</param>
internal sealed class LabelGrid(IReadOnlyList<string> labels, int rows)
{
    private int Columns => labels.Count / rows;

    /// <summary>The place of a square among the labels, and among the sweep's points.</summary>
    public int IndexOf(int column, int row) => (column * rows) + row;

    /// <summary>Each row cut into strips of one label, row by row and from the left.</summary>
    public IEnumerable<Strip> Strips()
    {
        for (int row = 0; row < rows; row++)
        {
            int first = 0;
            for (int column = 1; column <= Columns; column++)
            {
                if (column == Columns || LabelAt(column, row) != LabelAt(first, row))
                {
                    yield return new Strip(LabelAt(first, row), row, first, column - first);
                    first = column;
                }
            }
        }
    }

    /// <summary>The edges between squares with different labels.</summary>
    public IEnumerable<Edge> Borders()
    {
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < Columns; column++)
            {
                double left = column - 0.5;
                double bottom = row - 0.5;
                if (column > 0 && LabelAt(column, row) != LabelAt(column - 1, row))
                {
                    yield return new Edge(left, bottom, left, bottom + 1);
                }

                if (row > 0 && LabelAt(column, row) != LabelAt(column, row - 1))
                {
                    yield return new Edge(left, bottom, left + 1, bottom);
                }
            }
        }
    }

    private string LabelAt(int column, int row) => labels[IndexOf(column, row)];

    /// <summary>One side of a square.</summary>
    public sealed record Edge(double FromX, double FromY, double ToX, double ToY);
}
