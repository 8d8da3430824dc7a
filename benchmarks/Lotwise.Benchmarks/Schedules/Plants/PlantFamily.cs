namespace Lotwise.Benchmarks.Schedules;

/// <summary>A family of generated lines. The table in docs/benchmarks.md lists them.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Items">The items on the line.</param>
/// <param name="Load">The share of its regular hours in which the line runs, at the mean demand.</param>
/// <param name="Weeks">The horizon.</param>
internal sealed record PlantFamily(string Name, int Items, double Load, int Weeks)
{
    public static PlantFamily Steady { get; } = new("steady", Items: 5, Load: 0.6, Weeks: 26);

    public static PlantFamily Busy { get; } = new("busy", Items: 6, Load: 0.84, Weeks: 26);

    public static PlantFamily Large { get; } =
        new("large", Items: 20, Load: 0.7, Weeks: 52)
        {
            Season = 0.3,
            SetupStepHours = 0.5,
            MostSetupSteps = 3,
        };

    /// <summary>The families, in the order in which their cases are drawn.</summary>
    public static IReadOnlyList<PlantFamily> All { get; } =
    [
        Steady,
        Busy,
        new("seasonal", Items: 5, Load: 0.68, Weeks: 52) { Season = 0.6 },
        new("lumpy", Items: 1, Load: 0.25, Weeks: 52) { IsLumpy = true },
        Large,
    ];

    /// <summary>The share by which demand is above its mean in summer, and below it in winter.</summary>
    public double Season { get; private init; }

    /// <summary>Whether demand jumps from week to week.</summary>
    public bool IsLumpy { get; private init; }

    /// <summary>A setup takes a multiple of these working hours.</summary>
    public double SetupStepHours { get; private init; } = 1;

    /// <summary>The highest such multiple.</summary>
    public int MostSetupSteps { get; private init; } = 4;

    public bool HasForecast => IsLumpy || Season > 0;
}
