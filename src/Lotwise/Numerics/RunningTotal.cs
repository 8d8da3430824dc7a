namespace Lotwise.Numerics;

/// <summary>A sum that keeps its rounding error aside (Neumaier's method). Over a million events, that error would swamp a small stock.</summary>
internal struct RunningTotal
{
    private double sum,
        lost;

    public readonly double Value => sum + lost;

    public void Add(double amount)
    {
        double next = sum + amount;
        lost += Math.Abs(sum) >= Math.Abs(amount) ? sum - next + amount : amount - next + sum;
        sum = next;
    }
}
