using Lotwise.Planning.Schedules;
using static Lotwise.Tests.Planning.Schedules.ProblemPlants;

namespace Lotwise.Tests.Planning.Schedules;

/// <summary>A line's load by week, and the changes against a previous schedule.</summary>
public sealed class LoadAndChangeTests
{
    [Fact]
    public void A_week_counts_only_its_open_hours_within_the_horizon()
    {
        var options = FourWeeks with { Start = Day(2), Until = Day(22), Holidays = [Day(8)] };

        var weeks = Scheduled(options, new PlantItem(Axle)).Lines[0].Weeks;

        Assert.Equal([Day(0), Day(7), Day(14), Day(21)], weeks.Select(week => week.Monday));
        Assert.Equal([24, 32, 40, 16], weeks.Select(week => week.AvailableHours));
    }

    [Fact]
    public void The_weeks_hold_all_setups_and_runs()
    {
        var plant = Scheduled(Axle with { SetupTime = 0.05 });

        var weeks = plant.Lines[0].Weeks;
        var runs = plant.Items[0].Events.Where(entry => entry.Kind == EventKind.Run).ToList();
        Assert.Equal(2 * runs.Count, weeks.Sum(week => week.SetupHours), tolerance: 1e-9);
        Assert.Equal(2300 / 50.0, weeks.Sum(week => week.RunHours), tolerance: runs.Count / 60.0);
        Assert.All(weeks, week => Assert.InRange(week.Utilisation, 0, 1));
    }

    [Fact]
    public void Only_a_previous_schedule_gives_changes_and_a_frozen_one_gives_none()
    {
        var first = Scheduled(Axle).Items[0];
        var again = new PlantItem(Axle) { PreviousEvents = first.Events };

        Assert.Null(first.Changes);
        Assert.Empty(Scheduled(FourWeeks with { FrozenDays = 28 }, again).Items[0].Changes!);
    }

    /// <summary>A run is written as its day and its quantity.</summary>
    [Theory]
    [InlineData("0:5 7:5 14:5", "0:5 3:2 7:5 14:5", ">3:2")]
    [InlineData("0:5 7:5 14:5", "0:5 14:5", "7:5>")]
    [InlineData("0:5 7:5 14:5", "1:5 7:6 14:5", "0:5>1:5 7:5>7:6")]
    [InlineData("3:5 3:2", "3:2 3:5", "")]
    [InlineData("0:5 50:5", "40:5 50:5", "0:5> >40:5")]
    [InlineData("-3:5 7:5", "7:5 20:5", "")]
    [InlineData("7:5", "9:5", "7:5>9:5")]
    [InlineData("7:5 70:5", "7:5", "")]
    public void Events_are_paired_with_their_nearest_within_the_days_of_both(string was, string now, string expected)
    {
        var given = new PlantItem(Axle) { PreviousEvents = Runs(was) };
        var item = new LineItem(0, given, Axle, IdealCycle.Of(Axle, Planner.Solve(Axle))!);
        var shared = ScheduleChanges.SharedTime(new() { Items = [given] }, FourWeeks with { Until = Day(60) });

        var changes = ScheduleChanges.Of(item, Runs(now), shared)!;

        Assert.Equal(expected, string.Join(" ", changes.Select(each => $"{Text(each.Before)}>{Text(each.After)}")));
    }

    private static string Text(ScheduledEvent? run) => run is null ? "" : $"{(run.Start - Start).Days}:{run.Quantity}";

    private static List<ScheduledEvent> Runs(string text) => [.. text.Split(' ').Select(Run)];

    private static ScheduledEvent Run(string text)
    {
        int[] figures = [.. text.Split(':').Select(int.Parse)];
        var start = Start.AddDays(figures[0]);
        return new()
        {
            Kind = EventKind.Run,
            Start = start,
            End = start.AddHours(10),
            Quantity = figures[1],
        };
    }
}
