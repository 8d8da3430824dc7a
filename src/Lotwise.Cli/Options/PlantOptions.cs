using System.CommandLine;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Cli.Options;

/// <summary>The options that give a schedule its horizon, its holidays, and what has already been decided.</summary>
internal sealed class PlantOptions(Command command)
{
    private readonly Option<string?> start = command.AddText(
        "--start",
        "DATE",
        "The first day, such as 2027-01-04. The default is today."
    );

    private readonly Option<string?> until = command.AddText(
        "--until",
        "DATE|LENGTH",
        "The last day, or a length such as '6 months'. The default is a year."
    );

    private readonly Option<string[]> holidays = command.AddRepeatable(
        "--holidays",
        "DATES|FILE",
        "Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20, or a file of them. Repeatable."
    );

    private readonly Option<string?> lookAhead = command.AddText(
        "--look-ahead",
        "LENGTH",
        "How far beyond --until to plan, such as '3 months'. With 0, demand ends on the last day."
    );

    private readonly Option<string?> firm = command.AddText(
        "--firm",
        "FILE",
        "Open orders, shipments on the road, and runs that are under way or pinned, with the columns of the CSV."
    );

    private readonly Option<string?> previous = command.AddText(
        "--previous",
        "FILE",
        "An earlier schedule. The new one stays close to it, and lists what has changed."
    );

    private readonly Option<string?> freeze = command.AddText(
        "--freeze",
        "LENGTH",
        "How much of the previous schedule is firm, from --start on, such as '2 weeks'."
    );

    /// <summary>Whether any of these options was given.</summary>
    public bool AreGiven(Invocation invocation)
    {
        Option<string?>[] texts = [start, until, lookAhead, firm, previous, freeze];
        return texts.Any(option => invocation.Get(option) is not null) || invocation.GetAll(holidays).Length > 0;
    }

    /// <summary>Opens the items with all their facts. It keeps every item, whatever <c>--item</c> says.</summary>
    /// <param name="invocation">The use of the command.</param>
    /// <param name="input">The options that say how to read the items.</param>
    /// <param name="isUnasked">As <see cref="PlantSources.IsUnasked"/>.</param>
    public PlantFacts Read(Invocation invocation, InputOptions input, bool isUnasked = false)
    {
        var sources = new PlantSources
        {
            Firm = invocation.InputFiles.OpenSource(invocation.Get(firm)),
            Previous = invocation.InputFiles.OpenSource(invocation.Get(previous)),
            IsUnasked = isUnasked,
        };
        return input.ReadPlant(invocation, settings => ReadHorizon(invocation, input, settings), sources);
    }

    private ScheduleOptions ReadHorizon(Invocation invocation, InputOptions input, CalendarText? settings)
    {
        var text = input.GetWorkingWeek(invocation) with
        {
            Start = invocation.Get(start),
            Until = invocation.Get(until),
            LookAhead = invocation.Get(lookAhead),
            Freeze = invocation.Get(freeze),
        };
        var calendar = text.Or(settings).Read();

        var lists = Array.ConvertAll(invocation.GetAll(holidays), given =>
            ReadHolidays(invocation, input, given, calendar)
        );
        return ClosedTimes.Apply(lists, calendar, invocation.Warn);
    }

    private static ClosedTimes ReadHolidays(
        Invocation invocation,
        InputOptions input,
        string given,
        ScheduleOptions calendar
    )
    {
        if (!IsFileName(given))
        {
            return Holidays.FromList(given);
        }

        var file = invocation.InputFiles.Open(given);
        return Holidays.FromFile(file, given, calendar, invocation.Warn, input.GetReadOptions(invocation));
    }

    /// <summary>Dates may have full stops too, but only a file's extension begins with a letter.</summary>
    private static bool IsFileName(string text)
    {
        string extension = Path.GetExtension(text);
        return File.Exists(text) || (extension.Length > 1 && char.IsLetter(extension[1]));
    }
}
