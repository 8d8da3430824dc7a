using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A typed number as a scenario holds it, or the reason why its unit cannot be converted.</summary>
/// <param name="Value">The amount in the scenario's unit of time. It means nothing if there is an objection.</param>
/// <param name="Warning">Says how the unit was read, if the user may have meant something else.</param>
/// <param name="Objection">Why the number cannot be converted, or null.</param>
internal readonly record struct Amount(double Value, Diagnostic? Warning = null, UnitObjection? Objection = null)
{
    /// <summary>For a delay, the clock that its unit names, if any.</summary>
    public DelayClock? Clock { get; init; }

    public static Amount Refused(UnitObjection objection) => new(0, Objection: objection);
}
