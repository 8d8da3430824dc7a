using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>A lower bound on the cost of one buyer's shipments and stock, by its counts of both kinds.</summary>
/// <param name="Made">The part that depends on the count of new batches alone.</param>
/// <param name="Remade">The same for remanufactured batches.</param>
/// <param name="Holding">
/// The rest of the holding cost at T = 1, with a row for each count of new batches from 1, and a column for each count
/// of remanufactured ones. The last row and the last column hold for all higher counts too.
/// </param>
internal sealed record TwoKindTerm(CountTerm Made, CountTerm Remade, double[][] Holding)
{
    private const int CellsPerStep = 16;

    /// <summary>About the work of one evaluation, in steps.</summary>
    public int Steps => 2 + (Holding.Length * Holding[0].Length / CellsPerStep);

    /// <summary>The lowest bound among the allowed counts, or infinity if there are none.</summary>
    public double Least(WindowEnd end)
    {
        double[] byRow = CostsByCount(Made, Holding.Length, end);
        double[] byColumn = CostsByCount(Remade, Holding[0].Length, end);
        double least = double.PositiveInfinity;
        for (int row = 0; row < byRow.Length; row++)
        {
            for (int column = 0; column < byColumn.Length; column++)
            {
                least = Math.Min(least, byRow[row] + byColumn[column] + (end.Time * Holding[row][column]));
            }
        }

        return least;
    }

    /// <summary>A term's value for each count from 1. The last is its least for all counts from there on.</summary>
    private static double[] CostsByCount(CountTerm term, int length, WindowEnd end)
    {
        var allowed = term.AllowedIn(end.Window);
        double[] costs = new double[length];
        for (int count = 1; count < length; count++)
        {
            costs[count - 1] = allowed.Contains(count) ? term.At(count, end) : double.PositiveInfinity;
        }

        var pastTable = term with { Counts = term.Counts & CountRange.From(length) };
        costs[^1] = pastTable.Cheapest(end).Cost;
        return costs;
    }
}
