using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;
using Lotwise.Web.Server;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lotwise.Web.Api;

/// <summary>What a request to a route has come to, once it is read.</summary>
internal sealed record ApiCall(
    ItemList Items,
    Parameters Parameters,
    string Format,
    SolveOptions Options,
    CancellationToken Cancellation
);

/// <summary>A route of the API: a command of the tool, with the file as its body and the options as its parameters.</summary>
/// <param name="Name">The last part of its path.</param>
/// <param name="Summary">What it does.</param>
/// <param name="Formats">What it can write. The first is the default.</param>
/// <param name="MostItems">The longest list.</param>
/// <param name="OwnParameters">Its parameters beyond the common ones.</param>
/// <param name="Run">Gives the outcomes, and what writes them to a stream.</param>
internal sealed record ApiRoute(
    string Name,
    string Summary,
    string[] Formats,
    int MostItems,
    string[] OwnParameters,
    Func<ApiCall, (IEnumerable<Outcome> Outcomes, Func<Stream, IResultWriter> Writer)> Run
);

internal static class ApiRoutes
{
    public static readonly ApiRoute[] All =
    [
        new(
            "solve",
            "Finds each item's cheapest plan.",
            JsonFirst(Writers.PlanFormats),
            RequestLimits.Items,
            [],
            call =>
                (call.Items.Solve(call.Options, new SolveJob()), stream =>
                    Writers.ForPlans(call.Format, stream, call.Items.Input)
                )
        ),
        new(
            "schedule",
            "Lays each item's plan on a calendar.",
            JsonFirst(Writers.ScheduleFormats),
            RequestLimits.ScheduledItems,
            ["start", "until", "working_days", "working_hours", "holidays"],
            Schedule
        ),
        new(
            "sweep",
            "Solves over ranges of values, or ranks the inputs by their effect.",
            JsonFirst(Documents.StudyFormats),
            RequestLimits.StudiedItems,
            ["vary", "by"],
            Sweep
        ),
        new(
            "compare",
            "Sets the best plan beside its alternatives. fix_ fields describe the current plan.",
            JsonFirst(Documents.StudyFormats),
            RequestLimits.StudiedItems,
            ["only", "with"],
            Compare
        ),
        new(
            "simulate",
            "Runs each item's plan under random demand and returns.",
            JsonFirst(Documents.StudyFormats),
            RequestLimits.StudiedItems,
            ["cycles", "seed"],
            call => Study(call, new SimulateJob(call.Parameters.Simulation()), new SimulationFormat())
        ),
        new("report", "Writes one HTML file with plans, charts and studies.", ["html"], RequestLimits.Items, [], call =>
            (call.Items.Solve(call.Options, new SolveJob()), stream =>
                Documents.ForReport(
                    stream,
                    call.Items.Input,
                    new(call.Items.Input, call.Options, new ReportJob()),
                    call.Cancellation
                )
            )
        ),
    ];

    public static void Map(IEndpointRouteBuilder routes, RequestScheduler scheduler)
    {
        var description = new Lazy<Reply>(() =>
            Reply.Json(json =>
                OpenApi
                    .Document()
                    .ToList()
                    .ForEach(part =>
                    {
                        json.WritePropertyName(part.Key);
                        part.Value?.WriteTo(json);
                    })
            )
        );
        routes.MapMethods("/health", [HttpMethods.Get, HttpMethods.Head], context =>
            Reply.Json(json => json.WriteString("status", "ok")).Send(context.Response)
        );
        routes.MapGet("/openapi/v1.json", context => description.Value.Send(context.Response));
        foreach (var route in All)
        {
            routes.MapPost($"/api/v1/{route.Name}", async context =>
            {
                var parameters = new Parameters(context.Request.Query);
                parameters.Allow([.. Parameters.Common, .. route.OwnParameters]);
                bool isJson = context.Request.HasJsonContentType();
                string format = parameters.Choice("format", route.Formats) ?? route.Formats[0];
                var reply = await scheduler.Run(
                    context,
                    isJson ? RequestLimits.JsonBytes : RequestLimits.UploadBytes,
                    work => Answer(route, parameters, format, isJson, work),
                    format is "xlsx" or "html" ? 0 : RequestLimits.LightSteps
                );
                await reply.Send(context.Response);
            });
        }
    }

    /// <summary>One scenario that is invalid is a problem. In a list, it is a result with that status.</summary>
    private static Reply Answer(ApiRoute route, Parameters parameters, string format, bool isJson, RequestWork work)
    {
        var items = new ItemList(
            work,
            parameters["name"] ?? "the request",
            parameters.Reading(isJson),
            route.MostItems
        );
        var (outcomes, writer) = route.Run(
            new(items, parameters, format, parameters.Limit(work.Options), work.Cancellation)
        );
        if (
            !items.Input.IsList
            && (outcomes = [.. outcomes]).First()
                is { Answer.Sweep: null, Result: { Status: Status.Invalid, Message: { } message } }
        )
        {
            throw new ProblemException(StatusCodes.Status422UnprocessableEntity, Wording.ForApi(message))
            {
                Errors = FieldErrors.Of(Wording.ForApi(message)),
            };
        }

        return Reply.Of(
            stream => items.Write(outcomes, writer(stream)),
            Writers.MediaType(format) + (format == "xlsx" ? "" : "; charset=utf-8"),
            format is "json" or "table" ? null : $"lotwise-{route.Name}.{format}"
        ) with
        {
            Notes = [.. items.Notes.Select(note => Wording.ForApi(note.Message))],
        };
    }

    private static (IEnumerable<Outcome>, Func<Stream, IResultWriter>) Schedule(ApiCall call)
    {
        var calendar = call.Parameters.Calendar();
        return (call.Items.Study(call.Options, new ScheduleJob(calendar)), stream =>
            Writers.ForSchedules(call.Format, stream, call.Items.Input, calendar)
        );
    }

    private static (IEnumerable<Outcome>, Func<Stream, IResultWriter>) Sweep(ApiCall call) =>
        VariedField.Read(call.Parameters.Many("vary"), RequestLimits.Points / Math.Max(1, call.Items.Count))
            is { Length: > 0 } fields
            ? Study(call, new SweepJob(fields), new SweepFormat([.. fields.Select(each => each.Field)]))
            : Study(call, new SensitivityJob(VariedField.Change(call.Parameters["by"])), new SensitivityFormat());

    private static (IEnumerable<Outcome>, Func<Stream, IResultWriter>) Compare(ApiCall call) =>
        Study(
            call,
            new CompareJob(
                call.Parameters["only"] is { } only ? Topics.Read(only) : null,
                call.Parameters.Many("with") is { Length: > 0 } changes
                    ? new Jobs.Comparing.ChangedScenario(call.Items.Input, changes)
                    : null
            ),
            new ComparisonFormat()
        );

    private static (IEnumerable<Outcome>, Func<Stream, IResultWriter>) Study(
        ApiCall call,
        IJob task,
        StudyFormat study
    ) =>
        (call.Items.Study(call.Options, task), stream =>
            Documents.ForStudy(call.Format, stream, call.Items.Input, study)
        );

    private static string[] JsonFirst(string[] formats) => [.. formats.OrderBy(format => format != "json")];
}
