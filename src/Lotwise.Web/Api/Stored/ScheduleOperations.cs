using Lotwise.Model;
using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Jobs;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Api.Stored;

/// <summary>The routes that run the <see cref="PlanningJob"/>, and that give its schedule.</summary>
internal static class ScheduleOperations
{
    private const string Suffix = "/{id}/schedule";
    private const string SchemaName = "WorkspaceSchedule";

    private static readonly string[] Formats = ["json", "csv", "xlsx", "ics"];

    public static WorkspaceOperation Plan { get; } =
        new(HttpMethods.Post, Suffix, "scheduleWorkspace", "Plans the lines that are not finished for their rows.")
        {
            Handle = PlanAndWait,
            Parameters = ["start", "as_planned", "afresh"],
            Answer = () => OpenApiDocument.JsonContent(Schema.Named(SchemaName)),
            Successes = new()
            {
                [StatusCodes.Status200OK] = "The searches have ended. The answer has all but the events.",
                [StatusCodes.Status202Accepted] = "They go on. Get the schedule until its status is not planning.",
            },
        };

    public static WorkspaceOperation Read { get; } =
        new(HttpMethods.Get, Suffix, "getWorkspaceSchedule", "Gives the newest schedule, with its problems.")
        {
            Handle = call => call.Send(_ => Schedule(call)),
            Parameters = ["format"],
            Formats = Formats,
            Answer = () => OpenApiDocument.Content(Formats, Schema.Named(SchemaName)),
        };

    /// <summary>The searches have threads of their own, so the request holds no slot while it waits.</summary>
    private static async Task PlanAndWait(WorkspaceCall call)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(call.Context.RequestAborted);
        patience.CancelAfter(call.Served.LongestWait);
        var move = call.ReadMove();
        bool isAfresh = call.Flag("afresh");
        var warnings = await call.Run(_ => move?.Run(call.Workspace) ?? []);

        var job = new PlanningJob(call.Workspace, call.Served.PlannerOf(call.Workspace));
        job.Start(isAfresh);
        bool hasEnded = await job.Wait(patience.Token);

        var reply = Summary(call.Workspace.Read(), isPlanning: !hasEnded, warnings);
        call.Context.Response.StatusCode = hasEnded ? StatusCodes.Status200OK : StatusCodes.Status202Accepted;
        await reply.Send(call.Context.Response);
    }

    private static Reply Summary(Snapshot snapshot, bool isPlanning, IReadOnlyList<Diagnostic> warnings) =>
        Reply.Json(json =>
        {
            new ScheduleReportJson(json).WriteSummary(new(snapshot), isPlanning);
            json.WriteDiagnostics("warnings", warnings);
        });

    /// <summary>As on a screen, asking starts the planning of the lines that have no schedule for their rows.</summary>
    private static Reply Schedule(WorkspaceCall call)
    {
        string format = call.Parameters.Choice("format", Formats) ?? Formats[0];
        bool isPlanning = call.Served.PlannerOf(call.Workspace).Update().IsRunning;
        var snapshot = call.Workspace.Read();
        if (format == "json")
        {
            return Reply.Of(output => ScheduleReportJson.WriteWhole(output, new(snapshot), isPlanning), Reply.JsonType);
        }

        var orders = OrderList.Of(snapshot).Where(new());
        var reply = Reply.Of(
            output => OrderExport.Write(output, format, orders),
            ApiRequestHandler.ContentTypeOf(format),
            $"lotwise-orders.{format}"
        );
        return reply with { Notes = [.. orders.Warnings.Select(ApiWording.Of)] };
    }
}
