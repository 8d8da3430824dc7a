using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;

namespace Lotwise.Cli.Output;

/// <summary>Tells standard error what needs attention in a schedule, for a user who does not read it.</summary>
internal static class ScheduleMessages
{
    /// <summary>Standard error gets only the first messages of each kind.</summary>
    private const int MostProblems = 20;
    private const int MostNotes = 10;

    public static void Show(Invocation invocation, PlantOutcome plant)
    {
        List<string> refusals = [.. plant.Unscheduled.Select(item => item.Result.Message).OfType<string>()];
        ShowFirst(invocation, refusals, MostProblems, "items without a schedule");

        bool namesSubject = plant.Items.Count > 1;
        List<string> problems = [.. plant.ListProblems().Select(problem => Describe(problem, namesSubject))];
        ShowFirst(invocation, problems, MostProblems, "problems");

        List<string> notes = [.. plant.Warnings.Select(warning => warning.Message), .. PlantRemarks.Notes(plant)];
        ShowFirst(invocation, notes, MostNotes, "notes");

        if (plant.WasStopped)
        {
            invocation.Warn(PlantRemarks.Stopped);
        }

        if (plant.ListChanges() is { } changes)
        {
            invocation.Progress.Say($"{Words.Count(changes.Count, "change", "changes")} since the previous schedule.");
        }

        if (PlantRemarks.Cost(plant) is { } cost)
        {
            invocation.Progress.Say(cost);
        }
    }

    /// <summary>Says only how many problems there are, for a report that begins with them.</summary>
    public static void ShowCount(Invocation invocation, PlantOutcome plant)
    {
        int count = plant.CountProblems();
        if (count > 0)
        {
            invocation.Warn(
                $"the schedule has {Words.Count(count, "problem", "problems")}. See the top of the report."
            );
        }
    }

    private static string Describe(ItemProblem entry, bool namesSubject)
    {
        var diagnostic = namesSubject ? entry.WithSubject() : entry.Problem.Diagnostic;
        return $"lotwise: {diagnostic.Message}";
    }

    private static void ShowFirst(Invocation invocation, List<string> messages, int most, string things)
    {
        foreach (string message in messages.Take(most))
        {
            invocation.Progress.Say(message);
        }

        if (messages.Count > most)
        {
            string count = Words.Count(messages.Count);
            invocation.Warn(
                $"These are the first {most} of {count} {things}. The formats table, json and xlsx have all."
            );
        }
    }
}
