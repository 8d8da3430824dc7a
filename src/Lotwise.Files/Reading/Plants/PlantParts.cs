using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>The tables that stand beside the items in their own file: on other sheets, or under other keys.</summary>
internal abstract class PlantParts
{
    /// <summary>The name of the sheet of the items.</summary>
    public const string Items = "Items";

    /// <summary>The name of the part that lists the plant's holidays.</summary>
    public const string Holidays = "Holidays";

    /// <summary>The name of the part that holds an earlier schedule.</summary>
    public const string Previous = "Previous";

    /// <summary>The names of all parts but the items.</summary>
    public static string[] Names { get; } = ["Forecast", "Firm", "Lines", Holidays, Previous];

    /// <summary>What to call a part in messages, or null if the file lacks it.</summary>
    public abstract string? Describe(string part);

    /// <summary>Whether a part is there, and holds more than a header.</summary>
    public abstract bool HasEntries(string part);

    /// <summary>The table of a layout, or null if the file lacks it or it is empty.</summary>
    /// <exception cref="UnreadableException">The part is no such table.</exception>
    public abstract FactTable? Read(FactLayout layout, Headers headers, Action<Diagnostic> warn);

    /// <summary>The plant's holidays, or null if the file has none.</summary>
    /// <exception cref="UnreadableException">They are not understood.</exception>
    public abstract ClosedTimes? ReadHolidays(Action<Diagnostic> warn);

    /// <summary>The plant's horizon and working week, or null if the file has none.</summary>
    public virtual CalendarText? ReadSettings(Action<Diagnostic> warn) => null;
}
