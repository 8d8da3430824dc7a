using System.Globalization;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace Lotwise.Web.Server;

/// <summary>
/// The parameters of a request. They are the options of the command line, and are typed in the same way.
/// </summary>
internal sealed class Parameters(IReadOnlyDictionary<string, StringValues> given)
{
    /// <summary>All parameters of the API, by name.</summary>
    public static readonly OrderedDictionary<string, ParameterDescription> All = new()
    {
        ["format"] = new("How to write the answer."),
        ["work_limit"] = new("Steps before a result is feasible instead of optimal; at most the default, 40000000."),
        ["set"] = new("field=value, for every item.", IsRepeatable: true),
        ["map"] = new("header=field: reads a table's column as a field.", IsRepeatable: true),
        ["ignore"] = new("A header whose column takes no part.", IsRepeatable: true),
        ["name"] = new("What to call the body in messages and reports."),
        ["sheet"] = new("The sheet of a workbook."),
        ["skip_hidden"] = new("rows, columns or all: leaves out what a sheet hides, by hand or with a filter."),
        ["decimal"] = new("point or comma, where a table's numbers do not show it."),
        ["encoding"] = new("The encoding of a table that is neither Unicode nor Western."),
        ["vary"] = new(
            "field=values, as in returns=400..1100:100, setup_cost=50,200,800 or demand=±20%. "
                + "Without it, the inputs are ranked.",
            IsRepeatable: true
        ),
        ["by"] = new("How far each input is lowered and raised for the ranking; 20% by default."),
        ["only"] = new($"Some of {string.Join(", ", Topics.Words)}, with commas between them."),
        ["with"] = new("field=value: compares a second scenario that differs in this field.", IsRepeatable: true),
        ["cycles"] = new($"The cycles to simulate; 20000 by default, and at most {RequestLimits.Cycles}."),
        ["seed"] = new("The same seed gives the same figures; 1 by default."),
        ["start"] = new("The first day, such as 2027-01-04; today by default."),
        ["until"] = new("The last day, or a length such as '6 months'; a year by default."),
        ["working_days"] = new("Such as mon-fri, the default, or all."),
        ["working_hours"] = new("Such as 08:00-16:00, the default, or 24."),
        ["holidays"] = new("Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20.", IsRepeatable: true),
        ["look_ahead"] = new("How far beyond until to plan, such as '3 months'. With 0, demand ends on the last day."),
        ["freeze"] = new("How much of the body's previous schedule is firm, from start on, such as '2 weeks'."),
        ["as_planned"] = new("On a new day, takes the expected stocks, and what is under way.", IsFlag: true),
        ["afresh"] = new("Plans all lines, and does not stay close to their last schedules.", IsFlag: true),
        ["table"] = new("items, forecast, firm, lines or holidays, where the file's columns do not show it."),
        ["remove_missing"] = new("Removes the items, buyers and confirmed events that the file lacks.", IsFlag: true),
        ["dry_run"] = new("Tells what would change, and saves nothing.", IsFlag: true),
    };

    /// <summary>The names of those that every route takes.</summary>
    public static readonly string[] Common =
    [
        "format",
        "work_limit",
        "set",
        "map",
        "ignore",
        "name",
        "sheet",
        "skip_hidden",
        "decimal",
        "encoding",
        "working_days",
        "working_hours",
    ];

    /// <summary>The names of those that only a schedule needs.</summary>
    public static readonly string[] OfSchedule = ["start", "until", "holidays", "look_ahead", "freeze"];

    public Parameters(IQueryCollection query)
        : this(query.ToDictionary()) { }

    /// <summary>All names and values, as they were sent.</summary>
    public IReadOnlyDictionary<string, StringValues> Given => given;

    /// <summary>Whether any parameter of a schedule has a value.</summary>
    public bool AsksForSchedule => OfSchedule.Any(name => this[name] is not null);

    /// <summary>The working days and hours as they were typed.</summary>
    public CalendarText WorkingWeek => new(Start: null, Until: null, this["working_days"], this["working_hours"]);

    /// <summary>A parameter's last value that is not blank, or null.</summary>
    public string? this[string name] => Many(name).LastOrDefault();

    /// <summary>All the values of a parameter that are not blank, trimmed.</summary>
    public string[] Many(string name)
    {
        if (!given.TryGetValue(name, out var values))
        {
            return [];
        }

        return [.. values.Select(value => value?.Trim() ?? "").Where(value => value != "")];
    }

    /// <summary>A parameter's value, which must be one of some choices. Null if it is not given.</summary>
    public string? Choice(string name, params string[] choices)
    {
        string? value = this[name];
        if (value is null || choices.Contains(value))
        {
            return value;
        }

        throw Refuse(name, "invalid-choice", Words.List(choices, "or"));
    }

    /// <summary>Refuses any parameter but those named, since it would be ignored in silence.</summary>
    public void AllowOnly(IReadOnlyList<string> names)
    {
        if (given.Keys.FirstOrDefault(name => !names.Contains(name)) is not { } unknown)
        {
            return;
        }

        var diagnostic = new Diagnostic("unknown-parameter", $"{Words.Quote(unknown)} is not a parameter here.");
        if (names.Count == 0)
        {
            throw Refuse(unknown, diagnostic.WithRemedy($"This route has none."));
        }

        throw Refuse(unknown, diagnostic.WithRemedy($"They are {Words.List(names, "and")}; fields go in the body."));
    }

    /// <summary>Some options with the request's work limit, which may be lower than theirs but not higher.</summary>
    public SolveOptions WithWorkLimit(SolveOptions options)
    {
        if (this["work_limit"] is not { } text)
        {
            return options;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double steps);
        if (isNumber && steps >= 1 && steps <= options.WorkLimit)
        {
            return options with { WorkLimit = (long)steps };
        }

        throw Refuse(
            "work_limit",
            "invalid-whole-number",
            $"a whole number from 1 to {Words.Count(options.WorkLimit)}"
        );
    }

    /// <summary>How to read the body.</summary>
    /// <param name="isJson">Whether its content type says that it is JSON.</param>
    public ReadOptions Reading(bool isJson) =>
        new()
        {
            IsJson = isJson,
            // Calculating a workbook's formulas cannot be interrupted, so it could not keep to the time limit.
            MayCalculate = false,
            Settings = Many("set"),
            Maps = Many("map"),
            Ignored = Many("ignore"),
            Sheet = this["sheet"],
            SkipsHidden = HiddenPartWords.Parse(Choice("skip_hidden", HiddenPartWords.All)),
            DecimalMark = DecimalMarkWords.Parse(Choice("decimal", DecimalMarkWords.All)),
            Encoding = this["encoding"] is { } name ? TextSource.Named(name) : null,
            Calendar = WorkingWeek.ReadWeekIfGiven(),
        };

    /// <summary>The cycles and the seed of a simulation.</summary>
    public SimulationOptions Simulation() =>
        new SimulationText(this["cycles"], this["seed"]).Read(RequestLimits.Cycles);

    /// <summary>The horizon and the working time of a schedule.</summary>
    /// <param name="warn">Takes a warning about the holidays.</param>
    /// <param name="settings">Those of a workbook, which hold where no parameter is given.</param>
    public ScheduleOptions Calendar(Action<Diagnostic>? warn = null, CalendarText? settings = null)
    {
        var text = WorkingWeek with
        {
            Start = this["start"],
            Until = this["until"],
            LookAhead = this["look_ahead"],
            Freeze = this["freeze"],
        };
        return WithHolidays(text.Or(settings).Read(), warn ?? (_ => { }));
    }

    /// <summary>The same for a route that reads its body as a plant.</summary>
    public PlantRequest Plant() => new(Calendar);

    private static ProblemException Refuse(string name, Diagnostic diagnostic) =>
        new(StatusCodes.Status400BadRequest, diagnostic.WithValue("parameter", name))
        {
            Errors = new Dictionary<string, string> { [name] = diagnostic.Message },
        };

    private ProblemException Refuse(string name, string code, string accepts)
    {
        string text = this[name] ?? "";
        var diagnostic = new Diagnostic(code, $"{name} is {Words.Quote(text)}.")
            .WithValue("text", text)
            .WithRemedy($"Enter {accepts}.");
        return Refuse(name, diagnostic);
    }

    private ScheduleOptions WithHolidays(ScheduleOptions options, Action<Diagnostic> warn)
    {
        try
        {
            return ClosedTimes.Apply([Holidays.FromList(string.Join(';', Many("holidays")))], options, warn);
        }
        catch (UnreadableException unreadable) when (unreadable.Diagnostics[0].Code == "too-many-holidays")
        {
            throw Refuse("holidays", "too-many-holidays", $"at most {Words.Count(RequestLimits.Holidays)} days");
        }
    }
}
