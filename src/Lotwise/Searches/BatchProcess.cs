namespace Lotwise.Searches;

/// <summary>
/// What the line does for one kind of batch, new or remanufactured, over a cycle of length 1. Every value is 0 for a
/// kind that the chain does not make.
/// </summary>
/// <param name="Output">d: the units made.</param>
/// <param name="Time">τ = d/rate: the time that making them takes.</param>
/// <param name="Surplus">
/// σ = d − D·τ: how far output gets ahead of the demand D meanwhile. It is negative on a line slower than demand.
/// </param>
/// <param name="SetupCost">S: the cost per run.</param>
/// <param name="SetupTime">The time before each run, which does not stretch with the cycle.</param>
internal readonly record struct BatchProcess(
    double Output,
    double Time,
    double Surplus,
    double SetupCost,
    double SetupTime
)
{
    /// <summary>The process that makes some output at a rate, or all zeros if there is no output or no rate.</summary>
    public static BatchProcess Of(double output, double? rate, double demand, double setupCost, double setupTime)
    {
        if (output > 0 && rate is { } speed)
        {
            double surplus = output * ((speed - demand) / speed);
            return new(output, output / speed, surplus, setupCost, setupTime);
        }

        return default;
    }
}
