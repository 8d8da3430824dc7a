using System.Text.Json;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>Runs what follows the word <c>schedule</c> on the command line.</summary>
internal static class ScheduleCommand
{
    private const string Usage = """
        Arguments: schedule generate FOLDER [OPTIONS]
        Options:   --only NAME,NAME  --seed N  --count N  --lines N,N
        """;

    /// <param name="words">The benchmark's name and its options.</param>
    /// <returns>Whether the words and the cases could be read.</returns>
    public static bool TryRun(string[] words)
    {
        try
        {
            Run(words);
            return true;
        }
        catch (Exception problem) when (IsBadInput(problem))
        {
            Console.Error.WriteLine(problem.Message);
            Console.Error.WriteLine(Usage);
            return false;
        }
    }

    private static bool IsBadInput(Exception problem) =>
        problem is FormatException or IOException or InvalidDataException or JsonException;

    private static void Run(string[] words)
    {
        switch (words)
        {
            case ["generate", var folder, .. var options] when !folder.StartsWith('-'):
                CaseFolder.Write(folder, ScheduleArguments.Parse(options).ChosenCases());
                break;
            default:
                throw new FormatException("Name one of the schedule's benchmarks.");
        }
    }
}
