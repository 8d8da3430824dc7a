namespace Lotwise.Model;

/// <summary>The returns that a chain handles per unit of time.</summary>
/// <param name="Collected">All that come back.</param>
/// <param name="Disposed">Those that are disposed of.</param>
internal readonly record struct ReturnRates(double Collected, double Disposed)
{
    /// <summary>Those of a cycle, which disposes of all the returns that it does not remanufacture.</summary>
    public static ReturnRates Steady(Scenario scenario, Activity activity) =>
        new(scenario.Returns ?? 0, activity.DisposedReturns(scenario));
}
