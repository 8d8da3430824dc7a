using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>
/// Maps the routes that the workspace's screens ask for. They are no API: they change with the scripts. A handler
/// gives either a <see cref="Reply"/>, or a value that is sent as <see cref="ScreenJson"/>.
/// </summary>
internal sealed class ScreenRoutes(IEndpointRouteBuilder routes, RequestScheduler scheduler, ServedWorkspaces served)
{
    /// <summary>What the paths of these routes start with.</summary>
    public const string Root = "/app/workspace";

    private const string RequestHeader = "Lotwise-Request";
    private const int LongestRequestId = 100;

    /// <summary>The address of a screen's page.</summary>
    public void Page(ScreenPage page)
    {
        var reply = new Lazy<Reply>(page.Render);
        routes.MapMethods($"/{page.Path}", [HttpMethods.Get, HttpMethods.Head], context =>
            reply.Value.Send(context.Response)
        );
    }

    /// <summary>A route that changes nothing.</summary>
    public void Get(string path, Func<ScreenRequest, object> handle) =>
        routes.MapGet($"{Root}/{path}", context => Send(context, mostBytes: 0, (request, _) => handle(request)));

    /// <summary>A route with a JSON body.</summary>
    public void Post<TBody>(string path, Func<ScreenRequest, TBody, object> handle) =>
        routes.MapPost($"{Root}/{path}", context =>
            Send(context, RequestLimits.UploadBytes, (request, body) => handle(request, ScreenJson.Read<TBody>(body)))
        );

    /// <summary>A route that makes a change. It answers with the workspace's status once that is saved.</summary>
    public void Change<TBody>(string path, Func<Snapshot, TBody, Change> decide) => Post<TBody>(path, (request, body) =>
        {
            request.Apply(snapshot => decide(snapshot, body));
            return WorkspaceStatus.Of(request);
        });

    private static ProblemException InPlannerWords(int status, IReadOnlyList<Diagnostic> diagnostics) =>
        new(status, diagnostics) { Detail = PlannerVocabulary.Instance.Say(diagnostics) };

    private async Task Send(HttpContext context, int mostBytes, Func<ScreenRequest, ArraySegment<byte>, object> handle)
    {
        var parameters = new Parameters(context.Request.Query);
        string? requestId = context.Request.Headers[RequestHeader].FirstOrDefault();
        requestId = requestId is null ? null : Words.Cut(requestId, LongestRequestId);
        try
        {
            var reply = await scheduler.Run(context, mostBytes, Answer);
            await reply.Send(context.Response);
        }
        catch (UnreadableException error)
        {
            throw InPlannerWords(StatusCodes.Status400BadRequest, error.Diagnostics);
        }
        catch (Exception error) when (WorkspaceException.In(error) is { } refusal)
        {
            throw InPlannerWords(ProblemException.StatusOf(refusal.Fault), [refusal.Diagnostic]);
        }

        Reply Answer(RequestWork work)
        {
            var request = new ScreenRequest(served, parameters, requestId, work.Cancellation)
            {
                SearchOptions = work.Options,
            };
            return ScreenJson.ToReply(handle(request, work.Body));
        }
    }
}
