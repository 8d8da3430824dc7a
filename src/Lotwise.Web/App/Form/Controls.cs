using Lotwise.Files;

namespace Lotwise.Web.App.Form;

/// <summary>All that a link or a request of the app may hold besides the fields of a scenario.</summary>
internal static class Controls
{
    /// <summary>The name of the tab that is chosen.</summary>
    public const string View = "view";

    /// <summary>How hard to search, counted from 0.</summary>
    public const string Pass = "pass";

    /// <summary>The link of the scenario that is pinned for comparison.</summary>
    public const string Pin = "pin";

    private const string UsualRange = "half to one and a half";

    public static SweepControls FirstVaried { get; } =
        new(new("vary", "Vary", "Rank all inputs"), new("values", "Over", UsualRange));

    public static SweepControls SecondVaried { get; } =
        new(new("vary2", "And vary", "Nothing else"), new("values2", "Over", UsualRange));

    public static IReadOnlyList<SweepControls> OfSweep { get; } = [FirstVaried, SecondVaried];

    /// <summary>They have the names of the API's parameters.</summary>
    public static IReadOnlyList<Control> OfSimulation { get; } =
    [new("cycles", "Cycles", "20000"), new("seed", "Seed", "1")];

    /// <summary>They stand with the schedule, but units of working time depend on them in every view.</summary>
    public static IReadOnlyList<Control> OfWorkingWeek { get; } =
    [new("working_days", "Working days", "mon-fri"), new("working_hours", "Working hours", "08:00-16:00")];

    /// <summary>They have the names of the API's parameters.</summary>
    public static IReadOnlyList<Control> OfSchedule { get; } =
    [
        new("start", "Start", "today"),
        new("until", "Until", "1 year"),
        .. OfWorkingWeek,
        new("holidays", "Holidays", "none"),
    ];

    private static IReadOnlyList<Control> All { get; } =
    [FirstVaried.Field, FirstVaried.Values, SecondVaried.Field, SecondVaried.Values, .. OfSimulation, .. OfSchedule];

    public static bool Has(string name) => name is View or Pass or Pin || All.Any(control => control.Name == name);

    /// <summary>The control that stands for an option of the command line, or null.</summary>
    public static Control? For(OptionName option)
    {
        if (option == OptionName.Vary)
        {
            return FirstVaried.Values;
        }

        return All.FirstOrDefault(control => control.Name == option.Key);
    }
}
