using static Lotwise.Tests.Planning.Schedules.ProblemPlants;

namespace Lotwise.Tests.Planning.Schedules;

/// <summary>A schedule counts in whole minutes, whatever times a program gives it.</summary>
public sealed class ScheduleSecondsTests
{
    [Fact]
    public void The_seconds_of_a_closure_do_not_count()
    {
        var withSeconds = WithDailyBreak(TimeSpan.FromSeconds(50));

        Assert.True(withSeconds.IsScheduled, withSeconds.Cycle.Message);
        Assert.Equal(WithDailyBreak(TimeSpan.Zero).Events, withSeconds.Events);
    }

    private static Schedule WithDailyBreak(TimeSpan seconds)
    {
        var noons = Enumerable.Range(0, 28).Select(day => Start.AddDays(day).AddHours(12));
        var breaks = noons.Select(noon => new TimePeriod(noon, noon.AddHours(1) + seconds));
        var options = FourWeeks with { Calendar = new() { Closures = [.. breaks] } };
        return Scheduled(options, new PlantItem(Axle)).Items[0];
    }
}
