namespace Lotwise.Model;

/// <summary>How a plan stands against a limit.</summary>
/// <param name="Value">The limit's value.</param>
/// <param name="Reached">The plan's figure.</param>
/// <param name="Overshoot">By what share the figure is past the limit. It is negative if there is room left.</param>
/// <param name="Buyer">Whose limit it is, if there are several buyers.</param>
internal sealed record LimitStanding(double Value, double Reached, double Overshoot, string? Buyer)
{
    /// <summary>A figure this close to a limit is at it.</summary>
    private const double Slack = 1e-9;

    public bool IsBroken => Overshoot > Slack;

    public bool IsReached => Overshoot >= -Slack;
}
