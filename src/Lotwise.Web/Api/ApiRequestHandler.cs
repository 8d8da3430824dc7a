using Lotwise.Files.Writing;
using Lotwise.Web.Server;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Api;

/// <summary>Does what is the same for all routes: it reads a request, runs its route, and sends the answer.</summary>
internal sealed class ApiRequestHandler(ApiRoute route, RequestScheduler scheduler)
{
    private readonly string[] formats = route.Formats;
    private readonly string[] parameterNames = [.. Parameters.Common, .. route.OwnParameters];

    /// <summary>Whether a single scenario is taken as a list of one.</summary>
    public bool AnswersWithList { get; init; }

    public async Task Handle(HttpContext context)
    {
        var parameters = new Parameters(context.Request.Query);
        parameters.AllowOnly(parameterNames);
        string format = parameters.Choice("format", formats) ?? formats[0];

        bool isJson = context.Request.HasJsonContentType();
        int mostBytes = isJson ? RequestLimits.JsonBytes : RequestLimits.UploadBytes;

        // Writing a workbook or a page is slow, however few steps the search takes.
        long lightSteps = format is "xlsx" or "html" ? 0 : RequestLimits.LightSteps;
        var reply = await scheduler.Run(context, mostBytes, Work, lightSteps);
        await reply.Send(context.Response);

        Reply Work(RequestWork work)
        {
            string bodyName = parameters["name"] ?? "the request";
            var reading = parameters.Reading(isJson);
            var items = route.ReadPlantRequest(parameters) is { } plant
                ? ItemList.ReadPlant(work, bodyName, reading, plant)
                : ItemList.Read(work, bodyName, reading, route.MostItems);
            if (AnswersWithList)
            {
                items.TreatAsList(bodyName);
            }

            var options = parameters.WithWorkLimit(work.Options);
            return Answer(route, new ApiRequest(items, parameters, format, options, work.Cancellation));
        }
    }

    /// <summary>Runs a route on a request that has been read.</summary>
    public static Reply Answer(ApiRoute route, ApiRequest request)
    {
        var items = request.Items;
        var output = route.Run(request);
        var outcomes = output.Outcomes;

        // A single scenario that is invalid is a problem. In a list, it is only a result with that status.
        if (!items.Input.IsList)
        {
            var only = outcomes.First();
            RefuseIfInvalid(only);
            outcomes = [only];
        }

        var reply = Reply.Of(
            stream => items.Write(outcomes, output.CreateWriter(stream)),
            ContentTypeOf(request.Format),
            FileNameOf(route, request.Format)
        );
        return reply with { Notes = [.. items.Notes.Select(ApiWording.Of)] };
    }

    /// <summary>A sweep with invalid points is still an answer, since each point has its own status.</summary>
    private static void RefuseIfInvalid(in Outcome outcome)
    {
        if (outcome.Result.Status == Status.Invalid && outcome.Answer.Sweep is null)
        {
            throw ProblemException.OfInput(StatusCodes.Status422UnprocessableEntity, outcome.Result.Diagnostics);
        }
    }

    public static string ContentTypeOf(string format)
    {
        string mediaType = Writers.MediaType(format);
        return format == "xlsx" ? mediaType : $"{mediaType}; charset=utf-8";
    }

    /// <summary>JSON and plain text are for showing. Every other format is for saving, under this name.</summary>
    private static string? FileNameOf(ApiRoute route, string format) =>
        format is "json" or "table" ? null : $"lotwise-{route.Name}.{format}";
}
