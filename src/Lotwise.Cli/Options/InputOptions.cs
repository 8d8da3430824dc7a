using System.CommandLine;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Cli.Options;

/// <summary>The argument FILE, and the options that say how to read it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string?> file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description =
            "A workbook or a CSV table with an item per row, a JSON scenario, or a list of them; - for standard input.",
    };

    private readonly ReadingOptions reading;
    private readonly Option<string[]> items;
    private readonly Option<string?> forecast;
    private readonly Option<string?> lines;
    private readonly Option<string?> days;
    private readonly Option<string?> hours;

    public InputOptions(Command command)
    {
        command.Add(file);
        reading = new ReadingOptions(command);
        items = command.AddRepeatable(
            "--item",
            "NAME",
            "Takes only the item with this name or description. Repeatable."
        );
        forecast = command.AddText(
            "--forecast",
            "FILE",
            "Demand and returns by day, week or month: a period on each row, or over each column."
        );
        lines = command.AddText("--lines", "FILE", "A line on each row, with its working days, hours and holidays.");
        days = command.AddText("--working-days", "DAYS", "Such as mon-fri, the default, sun-thu or all.");
        hours = command.AddText("--working-hours", "HOURS", "Such as 08:00-16:00, the default, 6-14,14-22 or 24.");
    }

    /// <summary>The list of all fields, for the end of a command's help.</summary>
    public static string FieldHelp =>
        "Fields, for JSON keys, table headers and --set:\n"
        + string.Concat(Fields.All.Select(each => $"  {each.Name, -30} {each.Symbol, -4} {each.Help}\n"))
        + "A chain needs the six fields from demand to buyer_holding_cost. "
        + "Material takes the next two, and returns the four after them.\n";

    /// <summary>What the options say about how to read a file.</summary>
    public ReadOptions GetReadOptions(Invocation invocation) =>
        reading.Read(invocation) with
        {
            Calendar = GetWorkingWeek(invocation).ReadWeekIfGiven(),
        };

    /// <summary>The working days and hours as they were typed.</summary>
    public CalendarText GetWorkingWeek(Invocation invocation) =>
        new(Start: null, Until: null, invocation.Get(days), invocation.Get(hours));

    /// <summary>The names of the items to take, or none for all.</summary>
    public string[] GetChosenItems(Invocation invocation) => invocation.GetAll(items);

    /// <summary>Opens the input: a file, standard input, or one scenario that consists of settings alone.</summary>
    /// <param name="invocation">The use of the command.</param>
    /// <param name="fallbacks">Settings that apply only to fields that the input has no column for.</param>
    public Input Read(Invocation invocation, IEnumerable<string>? fallbacks = null)
    {
        var options = GetReadOptions(invocation);
        string? path = ChoosePath(invocation, options);
        var itemsFile = invocation.InputFiles.OpenSource(path);
        var input = PlantFacts.ReadItems(itemsFile, OpenSources(invocation, new()), options, invocation.Warn);
        if (fallbacks is not null)
        {
            input = WithFallbacks(input, fallbacks);
        }

        input = KeepChosen(invocation, input);
        Review(invocation, path, input);
        return input;
    }

    /// <summary>The items that <c>--item</c> names or, without it, all.</summary>
    public Input KeepChosen(Invocation invocation, Input input)
    {
        string[] chosenItems = GetChosenItems(invocation);
        return chosenItems.Length > 0 ? input.Only(chosenItems) : input;
    }

    /// <summary>Opens the input of a schedule, with all its items.</summary>
    /// <param name="invocation">The use of the command.</param>
    /// <param name="readHorizon">Gives the horizon and the plant's calendar, from any settings of the file.</param>
    /// <param name="given">The firm events and the previous schedule.</param>
    public PlantFacts ReadPlant(
        Invocation invocation,
        Func<CalendarText?, ScheduleOptions> readHorizon,
        PlantSources given
    )
    {
        var options = GetReadOptions(invocation);
        string? path = ChoosePath(invocation, options);
        var itemsFile = invocation.InputFiles.OpenSource(path);
        var facts = PlantFacts.Read(itemsFile, OpenSources(invocation, given), options, readHorizon, invocation.Warn);
        Review(invocation, path, facts.Items);
        return facts;
    }

    /// <summary>Opens the items of a file, or of standard input.</summary>
    public static Input ReadFile(Invocation invocation, string path, ReadOptions options) =>
        Input.Read(invocation.InputFiles.Open(path), InputFiles.NameOf(path), options, invocation.Warn);

    /// <summary>Notes an empty list, and warns of piped input that was probably meant to be read.</summary>
    private static void Review(Invocation invocation, string? path, Input input)
    {
        bool ignoresPipedInput = path is null && !invocation.Terminal.InputIsTyped;
        if (ignoresPipedInput && Fields.All.Any(field => field.IsRequired && !HasColumn(input, field)))
        {
            invocation.Warn("with --set, standard input is read only if FILE is -.");
        }

        invocation.HasNoItems = input.Preview.Count == 0;
    }

    private static Input WithFallbacks(Input input, IEnumerable<string> fallbacks)
    {
        string[] needed = [.. fallbacks.Where(setting => !HasColumn(input, Settings.Parse(setting).Field))];
        return input.With(needed, decimalMark: '.');
    }

    private static bool HasColumn(Input input, Field field) => input.Columns.Any(column => column.Field == field);

    private PlantSources OpenSources(Invocation invocation, PlantSources others) =>
        others with
        {
            Forecast = invocation.InputFiles.OpenSource(invocation.Get(forecast)),
            Lines = invocation.InputFiles.OpenSource(invocation.Get(lines)),
        };

    /// <summary>The path to read, or null if the settings are the whole input.</summary>
    private string? ChoosePath(Invocation invocation, ReadOptions options)
    {
        if (invocation.Get(file) is { } path)
        {
            // The parser takes an option that it does not know for the file.
            if (path is ['-', _, ..] && !File.Exists(path))
            {
                throw UsageError.Of("unknown-option", $"{path} is not an option.", $"See --help.");
            }

            return path;
        }

        if (options.Settings.Count > 0)
        {
            return null;
        }

        if (invocation.Terminal.InputIsTyped)
        {
            throw UsageError.Of(
                "no-input",
                $"Give a file, - for standard input, or fields with --set.",
                $"See --help."
            );
        }

        return InputFiles.StandardInput;
    }
}
