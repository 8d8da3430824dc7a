using System.Globalization;
using System.Numerics;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>The options of the schedule's benchmarks, as the command line gives them.</summary>
internal sealed record ScheduleArguments
{
    /// <summary>The folder of cases.</summary>
    public string? Cases { get; private init; }

    /// <summary>The names of cases or families to measure; all if it is empty.</summary>
    public IReadOnlyList<string> Only { get; private init; } = [];

    public int Seed { get; private init; } = 2027;

    /// <summary>The plants to draw from each family.</summary>
    public int Count { get; private init; } = 3;

    /// <summary>For each plant of several lines that is to be drawn, the number of its lines.</summary>
    public IReadOnlyList<int> Lines { get; private init; } = [];

    /// <summary>Lotwise's work limit and threads.</summary>
    public SolveOptions Solve { get; private init; } = new();

    /// <summary>A folder for the events of each schedule, or null.</summary>
    public string? Events { get; private init; }

    /// <summary>The peer's time limit, in place of a multiple of Lotwise's time.</summary>
    public int? PeerSeconds { get; private init; }

    /// <summary>The working days in one period of the peer's program.</summary>
    public int PeriodDays { get; private init; } = 5;

    /// <exception cref="FormatException">An option is unknown, or its value is missing or wrong.</exception>
    public static ScheduleArguments Parse(IEnumerable<string> words)
    {
        ScheduleArguments arguments = new();
        foreach (string[] pair in words.Chunk(2))
        {
            if (pair is not [var option, var value])
            {
                throw new FormatException($"{pair[0]} is not an option with a value.");
            }

            arguments = arguments.With(option, value);
        }

        return arguments;
    }

    /// <summary>The chosen cases of the folder or, without a folder, of the generator.</summary>
    public List<PlantCase> ChosenCases()
    {
        if (Cases is not null)
        {
            return CaseFolder.Read(Cases, Only);
        }

        var drawn = new PlantGenerator(Seed).Families(Count).Concat(Lines.Select(PlantOfLines));
        List<PlantCase> chosen = [.. drawn.Where(plant => PlantCase.IsChosen(plant.Name, Only))];
        if (chosen.Count == 0)
        {
            throw new FormatException($"No generated case or family is called {string.Join(" or ", Only)}.");
        }

        return [.. chosen.OrderBy(plant => plant.Name)];
    }

    /// <summary>Each plant starts from the seed, so a larger one begins with the lines of a smaller one.</summary>
    public PlantCase PlantOfLines(int count) => new PlantGenerator(Seed).Lines(count);

    private static T Positive<T>(string option, string text)
        where T : struct, INumber<T>
    {
        if (!T.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || T.IsZero(number))
        {
            throw new FormatException($"{option} needs a whole number of 1 or more, not '{text}'.");
        }

        return number;
    }

    private ScheduleArguments With(string option, string value) =>
        option switch
        {
            "--cases" => this with { Cases = value },
            "--only" => this with { Only = value.Split(',') },
            "--seed" => this with { Seed = Positive<int>(option, value) },
            "--count" => this with { Count = Positive<int>(option, value) },
            "--lines" => this with { Lines = [.. value.Split(',').Select(count => Positive<int>(option, count))] },
            "--work-limit" => this with { Solve = Solve with { WorkLimit = Positive<long>(option, value) } },
            "--threads" => this with { Solve = Solve with { Threads = Positive<int>(option, value) } },
            "--events" => this with { Events = value },
            "--peer-seconds" => this with { PeerSeconds = Positive<int>(option, value) },
            "--period-days" => this with { PeriodDays = Positive<int>(option, value) },
            _ => throw new FormatException($"There is no option {option}."),
        };
}
