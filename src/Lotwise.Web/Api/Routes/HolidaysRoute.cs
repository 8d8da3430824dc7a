using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.Server;
using Lotwise.Workspaces.Data;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Api.Routes;

/// <summary>
/// Reads a file of holidays, and answers with the entries that a schedule's parameter takes. A request has only one
/// body, and that of a schedule holds the items.
/// </summary>
internal static class HolidaysRoute
{
    public const string Path = "/api/v1/holidays";

    /// <summary>
    /// Unless a look-ahead is given, a schedule plans for at most about this many days beyond its last.
    /// </summary>
    private const int UsualDaysAhead = 366;

    public static readonly string[] OwnParameters = ["start", "until", "look_ahead", "name"];

    /// <param name="context">The request.</param>
    /// <param name="scheduler">Gives the request its turn.</param>
    /// <param name="say">Words a message for whoever asked.</param>
    public static async Task Handle(HttpContext context, RequestScheduler scheduler, Func<Phrase, string> say)
    {
        var parameters = new Parameters(context.Request.Query);
        parameters.AllowOnly(OwnParameters);
        try
        {
            var reply = await scheduler.Run(context, RequestLimits.UploadBytes, Read, lightSteps: 0);
            await reply.Send(context.Response);
        }
        catch (UnreadableException error)
        {
            string detail = say(Diagnostic.Join(error.Diagnostics));
            throw new ProblemException(StatusCodes.Status400BadRequest, error.Diagnostics) { Detail = detail };
        }

        Reply Read(RequestWork work)
        {
            List<Diagnostic> warnings = [];
            var horizon = parameters.Calendar();
            using var body = work.Open();
            var closed = Holidays.FromFile(body, parameters["name"] ?? "the body", horizon, warnings.Add);
            var entries = EntriesOf(ClosedTimes.Apply([closed], horizon, warnings.Add));
            return Reply.Json(json =>
            {
                json.WriteTexts("holidays", entries);
                json.WriteList("warnings", warnings, warning => DiagnosticJson.WriteMembers(json, warning, say));
            });
        }
    }

    /// <summary>
    /// The closed times that bear on a schedule. A whole national calendar would not fit into an address.
    /// </summary>
    private static List<string> EntriesOf(ScheduleOptions options)
    {
        // A night shift of the day before reaches into the first day.
        var first = options.Start.AddDays(-1);
        var last = options.LastDay.AddDays(options.LookAheadDays ?? UsualDaysAhead);
        var days = options.Holidays.Where(day => day >= first && day <= last).Order();
        var closures = options.Calendar.Closures.Where(closure =>
            DateOnly.FromDateTime(closure.End) >= first && DateOnly.FromDateTime(closure.Start) <= last
        );
        return
        [
            .. Ranges(days),
            .. closures.Select(closure => $"{CellText.Of(closure.Start)}..{CellText.Of(closure.End)}"),
        ];
    }

    /// <summary>Days in order, with those that follow one another as one range.</summary>
    private static IEnumerable<string> Ranges(IEnumerable<DateOnly> days)
    {
        foreach (var stretch in days.Index().GroupBy(day => day.Item.DayNumber - day.Index, day => day.Item))
        {
            string first = CellText.Of(stretch.First());
            string last = CellText.Of(stretch.Last());
            yield return first == last ? first : $"{first}..{last}";
        }
    }
}
