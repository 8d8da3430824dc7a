namespace Lotwise.Files.Reading;

/// <summary>The running sums of the numbers of some items, from which those of the latest few follow at once.</summary>
internal sealed class ItemSums(int width)
{
    /// <summary>A sum may have been saved as it was shown, rounded. This is a relative tolerance.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>Entry n has the sums of the first n items.</summary>
    private readonly List<double[]> sums = [new double[width]];

    public int Count => sums.Count - 1;

    public static bool Matches(double value, double sum) => Math.Abs(value - sum) <= Tolerance * Math.Abs(sum);

    /// <summary>An average is often saved with two decimals.</summary>
    public static bool MatchesAverage(double value, double average) =>
        Matches(value, average) || value == Math.Round(average, 2, MidpointRounding.AwayFromZero);

    public void Add(double[] numbers)
    {
        double[] next = [.. sums[^1]];
        for (int index = 0; index < width; index++)
        {
            next[index] += numbers[index];
        }

        sums.Add(next);
    }

    /// <summary>The sum of one column over the latest items.</summary>
    public double OfLatest(int items, int column) => sums[^1][column] - sums[Count - items][column];

    /// <summary>Whether the sum over the latest items is more than the number of the earliest of them.</summary>
    public bool HasSeveralParts(int items, int column) => OfLatest(items - 1, column) > 0;

    /// <summary>The fewest latest items that add up to a value in a column without negative numbers, or 0.</summary>
    public int CountWithSum(double value, int column)
    {
        int low = 0;
        int high = Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (OfLatest(middle, column) < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        // Rounding may have put the sum just below the value.
        bool fewerAreCloser = low > 0 && value - OfLatest(low - 1, column) < OfLatest(low, column) - value;
        int items = fewerAreCloser ? low - 1 : low;
        return Matches(value, OfLatest(items, column)) ? items : 0;
    }
}
