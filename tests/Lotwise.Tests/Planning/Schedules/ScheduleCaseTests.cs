using System.Globalization;
using System.Text;
using System.Text.Json;
using Lotwise.Benchmarks;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Planning;

/// <summary>The cases in cases/schedules give what cases/README.md says.</summary>
public class ScheduleCaseTests
{
    private static readonly ScheduleOptions HalfYear = new() { Start = new(2027, 1, 4), Until = new(2027, 7, 4) };

    public static TheoryData<int> TightCases { get; } = [0, 1, 2, 3, 4, 5];

    [Theory]
    [MemberData(nameof(TightCases))]
    public void A_tight_item_has_no_shortage(int number)
    {
        string json = File.ReadAllText(Path.Combine(Cases.Root, "cases", "schedules", "tight.json"));
        var entry = JsonElement.Parse(json)[number];

        var scenario = ScenarioOf(entry.GetProperty("scenario"));

        var schedule = Planner.Schedule(scenario, OptionsOf(entry.GetProperty("options")));

        Assert.True(schedule.IsScheduled, schedule.Cycle.Message);
        Assert.Empty(schedule.Shortages);
    }

    [Fact]
    public void Nothing_is_short_once_the_line_has_caught_up_with_late_material()
    {
        var shortages = ScheduleOf("second-shortage").Shortages.ToList();

        // The stock lasts 21.9 days. Material comes on 15 February, and that week's 383 units last until the 22nd.
        // What is made on that Monday arrives on the 24th.
        Assert.Equal(new(2027, 1, 25, 21, 36, 0), shortages[0].Start);
        Assert.Equal(new(2027, 2, 24), shortages[^1].End.Date);
    }

    [Fact]
    public void Material_is_ordered_in_fractions_of_a_tonne()
    {
        var events = ScheduleOf("decimal-tonnes").Events.ToLookup(entry => entry.Kind);

        Assert.NotEmpty(events[EventKind.MaterialOrder]);
        Assert.All(events[EventKind.MaterialOrder], order => Assert.InRange(order.Quantity, 0.04, 0.3));
    }

    [Fact]
    public void The_first_order_is_placed_before_the_supplier_closes()
    {
        var schedule = ScheduleOf("supplier-closed");

        Assert.True(
            schedule.Events.First(entry => entry.Kind == EventKind.MaterialOrder).Start < new DateTime(2027, 1, 18)
        );
        Assert.Empty(schedule.Shortages);
    }

    private static Schedule ScheduleOf(string name) =>
        Planner.Schedule(Cases.Read($"schedules/{name}").Single().Scenario, HalfYear);

    private static Scenario ScenarioOf(JsonElement fields)
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(fields.GetRawText()));
        var input = Input.Read(stream, "tight", new(), _ => { });
        return new ScenarioReader(input.Columns).Read(input.Preview[0], out _)!;
    }

    /// <summary>All cases work the usual hours, from Monday to some other day.</summary>
    private static ScheduleOptions OptionsOf(JsonElement options)
    {
        string[] weeks = ["mon", "mon-tue", "mon-wed", "mon-thu", "mon-fri", "mon-sat"];
        int days = 1 + Array.IndexOf(weeks, Text("working_days"));
        return new()
        {
            Start = Day(Text("start")),
            Until = Day(Text("until")),
            WorkingDays = [.. Enumerable.Range(1, days).Select(day => (DayOfWeek)day)],
            Holidays = [.. Text("holidays").Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Day)],
        };

        string Text(string name) => options.GetProperty(name).GetString()!;

        static DateOnly Day(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
    }
}
