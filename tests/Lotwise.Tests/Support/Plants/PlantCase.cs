namespace Lotwise.Tests.Support;

/// <summary>A plant with its horizon. It is scheduled with little work, so that a test can try many.</summary>
internal sealed record PlantCase(Plant Plant, ScheduleOptions Options)
{
    public static readonly SolveOptions LittleWork = new() { WorkLimit = 5000, Threads = 1 };

    private const string SharedLine = "Press";

    /// <summary>Up to four items with any features on a shared line, which may be overloaded.</summary>
    /// <remarks>The last item may have a line to itself. Firm events may contradict each other.</remarks>
    public static PlantCase Random(Draw draw)
    {
        var start = new DateOnly(2027, 1, 4).AddDays(draw.Whole(0, 365));
        var calendars = new CalendarDraw(draw, start);
        int count = draw.Whole(1, 4);
        double load = draw.Chance(0.1) ? draw.Even(0.95, 1.5) : draw.Even(0.1, 0.8);
        List<PlantItem> items = [];
        for (int number = 1; number <= count; number++)
        {
            var item = new ItemDraw(draw, start, load / count);
            bool isAlone = number == count && draw.Chance(0.2);
            var scenario = item.Scenario() with { Item = $"Item {number}", Line = isAlone ? null : SharedLine };
            items.Add(new(scenario) { FirmEvents = draw.Chance(0.4) ? item.FirmEvents(scenario) : [] });
        }

        Plant plant = new()
        {
            Items = items,
            Calendars = new Dictionary<string, WorkingCalendar> { [SharedLine] = calendars.Calendar() },
        };
        ScheduleOptions options = new()
        {
            Start = start,
            Until = start.AddDays(draw.Whole(14, 80)),
            LookAheadDays = draw.Pick<int?>([null, 0, 0, draw.Whole(1, 30)]),
        };
        return new(plant, options);
    }

    /// <summary>The runs, shipments and orders among some events. Setups and shortages follow from them.</summary>
    public static List<ScheduledEvent> Decisions(IEnumerable<ScheduledEvent> events) =>
        [.. events.Where(entry => entry.Kind is EventKind.Run or EventKind.Shipment or EventKind.MaterialOrder)];

    public PlantSchedule Schedule(int threads = 1) =>
        Planner.SchedulePlant(Plant, Options, LittleWork with { Threads = threads });

    public PlantCase WithoutLookAhead() => this with { Options = Options with { LookAheadDays = 0 } };

    /// <summary>Its items that have a schedule, each changed in the light of that schedule.</summary>
    public PlantCase Following(PlantSchedule schedule, Func<PlantItem, Schedule, PlantItem> change)
    {
        var scheduled = Plant.Items.Zip(schedule.Items).Where(pair => pair.Second.IsScheduled);
        var plant = Plant with { Items = [.. scheduled.Select(pair => change(pair.First, pair.Second))] };
        return this with { Plant = plant };
    }

    /// <summary>The same plant and last day, from a later first day on.</summary>
    public PlantCase From(DateOnly start, int frozenDays)
    {
        var options = Options with { Start = start, Until = Options.LastDay, FrozenDays = frozenDays };
        return this with { Options = options };
    }
}
