namespace Lotwise.Numerics;

/// <summary>Slope·T + Intercept: a time or a cost that depends on the cycle time T.</summary>
/// <param name="Slope">The part that stretches with the cycle, as it is at T = 1.</param>
/// <param name="Intercept">The part that does not, such as a setup time.</param>
internal readonly record struct LinearFunction(double Slope, double Intercept = 0)
{
    /// <summary>The T at which the function is 0.</summary>
    public double Root => -Intercept / Slope;

    public static LinearFunction operator +(LinearFunction left, LinearFunction right) =>
        new(left.Slope + right.Slope, left.Intercept + right.Intercept);

    public static LinearFunction operator -(LinearFunction left, LinearFunction right) =>
        new(left.Slope - right.Slope, left.Intercept - right.Intercept);

    public static LinearFunction operator *(double weight, LinearFunction function) =>
        new(weight * function.Slope, weight * function.Intercept);

    public double At(double cycleTime) => (Slope * cycleTime) + Intercept;

    /// <summary>The T at which this function and another have the same value.</summary>
    public double CrossingWith(LinearFunction other) => (other.Intercept - Intercept) / (Slope - other.Slope);
}
