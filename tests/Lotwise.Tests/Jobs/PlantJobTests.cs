using System.Text;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;

namespace Lotwise.Tests.Jobs;

public class PlantJobTests
{
    private const string TwoLines = $"""
        {Tool.Header},line
        a,{Tool.Values},Press
        b,{Tool.Values},press
        c,{Tool.Values},
        """;

    [Fact]
    public void The_lines_share_the_steps_of_a_job_and_say_so()
    {
        var shared = Run(workLimit: 1_000_000, mostSteps: 100_000);
        var limited = Run(workLimit: 50_000, mostSteps: 100_000);

        Assert.Equal(50_000L, Assert.Single(shared.Warnings).Values["limit"]);
        Assert.Empty(limited.Warnings);
        Assert.Equal(EventsOf(limited), EventsOf(shared));
    }

    private static PlantOutcome Run(long workLimit, long mostSteps)
    {
        using var table = new MemoryStream(Encoding.UTF8.GetBytes(TwoLines));
        var horizon = new ScheduleOptions { Start = new(2027, 1, 4), Until = new(2027, 6, 30) };
        var facts = PlantFacts.Read(new("file", table), new(), new(), _ => horizon, _ => { });
        var job = new PlantJob(facts) { MostSteps = mostSteps };
        return job.Run(facts.Items, new() { WorkLimit = workLimit }, progress: null, CancellationToken.None);
    }

    private static IEnumerable<ScheduledEvent> EventsOf(PlantOutcome plant) =>
        plant.Scheduled.SelectMany(item => item.Schedule.Events);
}
