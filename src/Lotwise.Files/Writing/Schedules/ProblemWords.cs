namespace Lotwise.Files.Writing.Schedules;

/// <summary>The kinds of problem in words, which are the same in every format.</summary>
public static class ProblemWords
{
    /// <summary>What files call a kind of problem.</summary>
    public static string Word(this ProblemKind kind) =>
        kind switch
        {
            ProblemKind.Overload => "overload",
            ProblemKind.Shortage => "shortage",
            ProblemKind.LateFirmEvent => "late_firm_event",
            ProblemKind.BelowMinimum => "below_minimum",
            _ => "over_emissions_cap",
        };

    /// <summary>A kind of problem as a heading.</summary>
    public static string Title(this ProblemKind kind) =>
        kind switch
        {
            ProblemKind.Overload => "Overload",
            ProblemKind.Shortage => "Shortage",
            ProblemKind.LateFirmEvent => "Firm event too late",
            ProblemKind.BelowMinimum => "Stock below the minimum",
            _ => "Emissions over the cap",
        };
}
