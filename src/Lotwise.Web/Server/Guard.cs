using System.Net;
using Lotwise.Files;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Lotwise.Web.Server;

/// <summary>Stands before every route. It keeps other sites out, sets the security headers, and turns whatever stops a request into a problem document.</summary>
/// <param name="isLocal">Whether the server listens on loopback only.</param>
/// <param name="allowedHosts">Host names to accept besides loopback.</param>
/// <param name="warn">Takes faults of the server's own.</param>
internal sealed class Guard(bool isLocal, IReadOnlyList<string> allowedHosts, Action<string> warn)
{
    /// <summary>plotly.js sets styles inline, and makes pictures from blobs.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public async Task Pass(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        (response.Headers.ContentSecurityPolicy, response.Headers.XContentTypeOptions, response.Headers.CacheControl) =
            (Policy, "nosniff", "no-store");
        response.Headers["Referrer-Policy"] = "same-origin";
        try
        {
            CheckSender(request);
            await next(context);
            if (!response.HasStarted && response.StatusCode is Status404NotFound or Status405MethodNotAllowed)
            {
                throw new ProblemException(
                    response.StatusCode,
                    $"There is no {request.Method} {Words.Cut(request.Path, 100)}. /openapi/v1.json lists the routes."
                );
            }
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested && !response.HasStarted)
        {
            await Explain(error).Send(response);
        }
    }

    /// <summary>What to tell the sender about an exception.</summary>
    public static ProblemException? Expected(Exception error) =>
        error switch
        {
            ProblemException refusal => refusal,
            UnreadableException => new(Status400BadRequest, Wording.ForApi(error.Message))
            {
                Errors = FieldErrors.Of(Wording.ForApi(error.Message)),
            },
            BadHttpRequestException bad => new(bad.StatusCode, bad.Message),
            InvalidDataException => new(Status400BadRequest, error.Message),
            OperationCanceledException => new(
                Status422UnprocessableEntity,
                $"The work was not done within {RequestLimits.Seconds} s, which is the limit. Send less at a time, or use the command line."
            ),
            _ => null,
        };

    private ProblemException Explain(Exception error)
    {
        if (Expected(error) is { } refusal)
        {
            return refusal;
        }

        warn($"a request failed; please report this. {error}");
        return new(
            Status500InternalServerError,
            "Lotwise failed on this request. Its window has the details; please report them."
        );
    }

    /// <summary>A foreign Host is how a site gets a browser to read from loopback, and a foreign Origin how it gets it to send there.</summary>
    private void CheckSender(HttpRequest request)
    {
        bool Allowed(string host) => allowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase);
        if (isLocal || allowedHosts.Count > 0)
        {
            ProblemException.If(
                !IsLoopback(request.Host.Host) && !Allowed(request.Host.Host),
                Status403Forbidden,
                "This server answers only under its own address. Behind a proxy, start it with --allow-host NAME."
            );
            ProblemException.If(
                request.Headers.Origin.Count > 0
                    && !(
                        Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
                        && (
                            Allowed(origin.Host)
                            || origin.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase)
                        )
                    ),
                Status403Forbidden,
                "Pages from other sites may not use this server. Behind a proxy, start it with --allow-host NAME."
            );
        }
    }
}
