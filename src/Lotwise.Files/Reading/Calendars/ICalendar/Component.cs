using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>
/// What stands between a BEGIN and its END in an iCalendar file: a calendar, an event or a time zone.
/// </summary>
/// <param name="kind">Its kind in capitals, such as VEVENT.</param>
/// <param name="line">The line of the file on which it begins.</param>
internal sealed class Component(string kind, int line)
{
    public const string Calendar = "VCALENDAR";
    public const string Event = "VEVENT";
    public const string Zone = "VTIMEZONE";

    /// <summary>The most lines of a file. They are all held in memory.</summary>
    private const int MostLines = 500_000;

    private readonly Dictionary<string, List<ContentLine>> properties = [];

    public string Kind => kind;

    public int Line => line;

    public List<Component> Parts { get; } = [];

    /// <summary>Whether the file has its END. Without one, it may have lost properties.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>What to call it in messages.</summary>
    public string Title =>
        this["SUMMARY"] is { Value: not "" } summary
            ? Words.Quote(summary.Text.ReplaceLineEndings(" "))
            : $"the entry in line {line}";

    /// <summary>The first property with a name, or null.</summary>
    public ContentLine? this[string name] => properties.GetValueOrDefault(name)?[0];

    /// <summary>The calendars of a file. A missing END spoils only the component that lacks it.</summary>
    /// <exception cref="UnreadableException">The file has too many lines.</exception>
    public static List<Component> ReadCalendars(string text, string file)
    {
        List<Component> calendars = [];
        List<Component> open = [];
        foreach (var (index, line) in ContentLine.All(text).Index())
        {
            if (index > MostLines)
            {
                throw HolidayLimits.Exceeded(file, MostLines, "lines");
            }

            if (line.Name == "BEGIN")
            {
                Begin(new(line.Value.ToUpperInvariant(), line.Number), calendars, open);
            }
            else if (line.Name == "END")
            {
                End(line, open);
            }
            else
            {
                open.LastOrDefault()?.Add(line);
            }
        }

        return calendars;
    }

    /// <summary>All properties with a name.</summary>
    public IReadOnlyList<ContentLine> All(string name) => properties.GetValueOrDefault(name) ?? [];

    /// <summary>A component's kind tells how deep it lies, whatever is still open.</summary>
    private static void Begin(Component component, List<Component> calendars, List<Component> open)
    {
        int depth = component.Kind switch
        {
            Calendar => 0,
            Event or Zone or "VTODO" or "VJOURNAL" or "VFREEBUSY" => 1,
            _ => 2,
        };
        CloseFrom(depth, open);
        if (depth == 0)
        {
            calendars.Add(component);
        }
        else if (calendars.Count > 0)
        {
            // An event that was pasted after the end of a calendar still belongs to it.
            if (open.Count == 0)
            {
                open.Add(calendars[^1]);
            }

            open[^1].Parts.Add(component);
        }

        open.Add(component);
    }

    private static void End(ContentLine line, List<Component> open)
    {
        int depth = open.FindLastIndex(component => line.Is(component.Kind));
        if (depth >= 0)
        {
            open[depth].IsComplete = true;
            CloseFrom(depth, open);
        }
    }

    private static void CloseFrom(int depth, List<Component> open)
    {
        if (open.Count > depth)
        {
            open.RemoveRange(depth, open.Count - depth);
        }
    }

    private void Add(ContentLine property)
    {
        properties.TryAdd(property.Name, []);
        properties[property.Name].Add(property);
    }
}
