using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>Runs around every route, and turns whatever stops a request into a problem document.</summary>
/// <param name="warn">Takes faults of the server's own, whose details the client does not get.</param>
internal sealed class ProblemMiddleware(Action<string> warn)
{
    private const int LongestQuotedPath = 100;

    public async Task Invoke(HttpContext context, RequestDelegate next)
    {
        var response = context.Response;
        try
        {
            await next(context);

            // Routing sets one of these statuses, and writes nothing, if no route matches.
            bool isUnrouted =
                response.StatusCode is StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed;
            if (isUnrouted && !response.HasStarted)
            {
                throw new ProblemException(response.StatusCode, NoSuchRoute(context.Request));
            }
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !response.HasStarted)
        {
            var problem = ProblemException.From(error) ?? ReportFault(error);
            await ProblemDocument.Send(problem, response);
        }
    }

    private static Diagnostic NoSuchRoute(HttpRequest request)
    {
        string path = Words.Cut(request.Path, LongestQuotedPath);
        return new Diagnostic("unknown-route", $"There is no {request.Method} {path}.")
            .WithValue("method", request.Method)
            .WithValue("path", path)
            .WithRemedy($"{ApiWording.OpenApiPath} lists the routes.");
    }

    private ProblemException ReportFault(Exception error)
    {
        warn($"a request failed; please report this. {error}");
        var diagnostic = new Diagnostic("server-fault", $"Lotwise failed on this request.");
        return new ProblemException(
            StatusCodes.Status500InternalServerError,
            diagnostic.WithRemedy($"Its window has the details; please report them.")
        );
    }
}
