using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Some of the things in a scenario that can rule plans out.</summary>
/// <param name="Limits">Its limits.</param>
/// <param name="Decisions">Its fixed decisions.</param>
/// <param name="HasSetupTimes">Whether its setup times are among them.</param>
internal sealed record Restrictions(Limit[] Limits, Field[] Decisions, bool HasSetupTimes)
{
    /// <summary>All that a scenario has.</summary>
    public static Restrictions Of(Scenario scenario) =>
        new(Limit.Of(scenario), [.. scenario.FixedFields], scenario.HasSetupTimes);
}
