using System.Text.Json;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>Runs what follows the word <c>schedule</c> on the command line.</summary>
internal static class ScheduleCommand
{
    private const string Usage = """
        Arguments: schedule quality|stability|milp|scale|once [OPTIONS], or schedule generate FOLDER [OPTIONS]
        Cases:     --cases FOLDER, or --seed N --count N --lines N,N; then --only NAME,NAME
        Work:      --work-limit N --threads N
        Peer:      --peer-seconds N --period-days N
        Output:    --events FOLDER
        """;

    /// <param name="words">The benchmark's name and its options.</param>
    /// <param name="failures">Collects whatever contradicts Lotwise's claims.</param>
    /// <returns>Whether the words and the cases could be read.</returns>
    public static bool TryRun(string[] words, List<string> failures)
    {
        try
        {
            Run(words, failures);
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

    private static void Run(string[] words, List<string> failures)
    {
        switch (words)
        {
            case ["generate", var folder, .. var options] when !folder.StartsWith('-'):
                CaseFolder.Write(folder, ScheduleArguments.Parse(options).ChosenCases());
                break;
            case ["quality", .. var options]:
                new QualityBenchmark(ScheduleArguments.Parse(options), failures).Run();
                break;
            case ["stability", .. var options]:
                new StabilityBenchmark(ScheduleArguments.Parse(options)).Run();
                break;
            case ["milp", .. var options]:
                new MilpBenchmark(ScheduleArguments.Parse(options), failures).Run();
                break;
            case ["scale", .. var options]:
                ScaleBenchmark.Run(ScheduleArguments.Parse(options));
                break;
            case ["once", .. var options]:
                ScaleBenchmark.RunOnce(ScheduleArguments.Parse(options));
                break;
            default:
                throw new FormatException("Name one of the schedule's benchmarks.");
        }
    }
}
