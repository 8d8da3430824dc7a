namespace Lotwise.Numerics;

/// <summary>
/// A sum that keeps track of its rounding error (Neumaier's compensated summation). Over a million events, that error
/// would otherwise swamp a small stock.
/// </summary>
internal struct RunningTotal
{
    private double sum;
    private double roundingError;

    public readonly double Value => sum + roundingError;

    public void Add(double amount)
    {
        double next = sum + amount;

        // Rounding drops digits of the smaller term. Cancelling the larger term first brings them back exactly.
        if (Math.Abs(sum) >= Math.Abs(amount))
        {
            roundingError += sum - next + amount;
        }
        else
        {
            roundingError += amount - next + sum;
        }

        sum = next;
    }
}
