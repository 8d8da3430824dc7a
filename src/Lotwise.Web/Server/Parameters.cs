using System.Globalization;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace Lotwise.Web.Server;

/// <summary>The parameters of a request. They are the options of the command line, and are typed in the same way.</summary>
internal sealed class Parameters(IReadOnlyDictionary<string, StringValues> given)
{
    /// <summary>Each one's meaning, and whether it may be repeated.</summary>
    public static readonly OrderedDictionary<string, (string Help, bool IsList)> All = new()
    {
        ["format"] = ("How to write the answer.", false),
        ["work_limit"] = (
            "Steps before a result is feasible instead of optimal; at most the default, 40000000.",
            false
        ),
        ["set"] = ("field=value, for every item.", true),
        ["map"] = ("header=field: reads a table's column as a field.", true),
        ["ignore"] = ("A header whose column takes no part.", true),
        ["name"] = ("What to call the body in messages and reports.", false),
        ["sheet"] = ("The sheet of a workbook.", false),
        ["decimal"] = ("point or comma, where a table's numbers do not show it.", false),
        ["encoding"] = ("The encoding of a table that is neither Unicode nor Western.", false),
        ["vary"] = (
            "field=values, as in returns=400..1100:100, setup_cost=50,200,800 or demand=±20%. Without it, the inputs are ranked.",
            true
        ),
        ["by"] = ("How far each input is lowered and raised for the ranking; 20% by default.", false),
        ["only"] = ($"Some of {string.Join(", ", Topics.Words)}, with commas between them.", false),
        ["with"] = ("field=value: compares a second scenario that differs in this field.", true),
        ["cycles"] = ($"The cycles to simulate; 20000 by default, and at most {RequestLimits.Cycles}.", false),
        ["seed"] = ("The same seed gives the same figures; 1 by default.", false),
        ["start"] = ("The first day, such as 2027-01-04; today by default.", false),
        ["until"] = ("The last day, or a length such as '6 months'; a year by default.", false),
        ["working_days"] = ("Such as mon-fri, the default, or all.", false),
        ["working_hours"] = ("Such as 08:00-16:00, the default, or 24.", false),
        ["holidays"] = ("Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20.", true),
    };

    /// <summary>Those that every route takes.</summary>
    public static readonly string[] Common =
    [
        "format",
        "work_limit",
        "set",
        "map",
        "ignore",
        "name",
        "sheet",
        "decimal",
        "encoding",
    ];

    private const int MostHolidays = 20_000;

    public Parameters(IQueryCollection query)
        : this(query.ToDictionary()) { }

    public IReadOnlyDictionary<string, StringValues> Given => given;

    /// <summary>A blank is not given.</summary>
    public string? this[string name] => Many(name).LastOrDefault();

    public string[] Many(string name) =>
        given.TryGetValue(name, out var values)
            ? [.. values.Select(value => value?.Trim() ?? "").Where(value => value != "")]
            : [];

    public string? Choice(string name, params string[] choices) =>
        this[name] is not { } value || choices.Contains(value)
            ? this[name]
            : throw Wrong(name, Words.List(choices, "or"));

    /// <summary>Refuses any other parameter, which would be ignored in silence.</summary>
    public void Allow(IReadOnlyList<string> names)
    {
        if (given.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            throw Problem(
                unknown,
                $"{Words.Quote(unknown)} is not a parameter here. They are {Words.List(names, "and")}; fields go in the body."
            );
        }
    }

    public SolveOptions Limit(SolveOptions options) =>
        this["work_limit"] is not { } text ? options
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double steps)
        && steps >= 1
        && steps <= options.WorkLimit
            ? options with
            {
                WorkLimit = (long)steps,
            }
        : throw Wrong("work_limit", $"a whole number from 1 to {Words.Count(options.WorkLimit)}");

    public ReadOptions Reading(bool isJson) =>
        new()
        {
            IsJson = isJson,
            MayCalculate = false,
            Settings = Many("set"),
            Maps = Many("map"),
            Ignored = Many("ignore"),
            Sheet = this["sheet"],
            DecimalMark = Choice("decimal", "point", "comma") switch
            {
                null => null,
                "point" => '.',
                _ => ',',
            },
            Encoding = this["encoding"] is { } name ? TextSource.Named(name) : null,
        };

    public SimulationOptions Simulation() => new SimulationText(this["cycles"], this["seed"]).Read(RequestLimits.Cycles);

    public ScheduleOptions Calendar() =>
        Many("holidays").SelectMany(dates => Holidays.FromList(dates)).Take(MostHolidays + 1).ToList()
            is { Count: <= MostHolidays } closed
            ? new CalendarText(this["start"], this["until"], this["working_days"], this["working_hours"]).Read() with
            {
                Holidays = closed,
            }
            : throw Wrong("holidays", $"at most {Words.Count(MostHolidays)} days");

    private static ProblemException Problem(string name, string detail) =>
        new(StatusCodes.Status400BadRequest, detail) { Errors = new Dictionary<string, string> { [name] = detail } };

    private ProblemException Wrong(string name, string accepts) =>
        Problem(name, $"{name} is {Words.Quote(this[name] ?? "")}. Enter {accepts}.");
}
