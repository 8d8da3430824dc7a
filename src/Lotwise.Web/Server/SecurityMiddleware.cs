using System.Net;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>
/// Runs before every route. It sets the security headers, and keeps other sites from using the server through the
/// user's browser. A foreign Host header is how a site gets a browser to read from loopback (DNS rebinding). A foreign
/// Origin header is how it gets a browser to send there (cross-site request forgery).
/// </summary>
/// <param name="isLocal">Whether the server listens on loopback only.</param>
/// <param name="allowedHosts">Host names to accept besides loopback.</param>
internal sealed class SecurityMiddleware(bool isLocal, IReadOnlyList<string> allowedHosts)
{
    /// <summary>Styles may be inline and pictures may be blobs, because plotly.js needs both.</summary>
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>The routes that read or change workspaces. They are guarded wherever the server listens.</summary>
    private static readonly PathString[] PathsOfStoredData = ["/app/workspace", "/api/v1/workspaces"];

    public Task Invoke(HttpContext context, RequestDelegate next)
    {
        SetHeaders(context.Response.Headers);

        // A server that is open to the network cannot tell which names are its own, unless it is given them.
        bool knowsOwnNames = isLocal || allowedHosts.Count > 0;
        bool reachesStoredData = Array.Exists(PathsOfStoredData, context.Request.Path.StartsWithSegments);
        if (knowsOwnNames || reachesStoredData)
        {
            CheckSender(context.Request, takesAnyAddress: !knowsOwnNames);
        }

        if (reachesStoredData && IsFromOtherSite(context.Request))
        {
            throw ForeignOrigin();
        }

        return next(context);
    }

    private static void SetHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
    }

    private static ProblemException Forbidden(string code, Phrase problem)
    {
        var diagnostic = new Diagnostic(code, problem).WithRemedy($"Behind a proxy, start it with --allow-host NAME.");
        return new ProblemException(StatusCodes.Status403Forbidden, diagnostic);
    }

    private static ProblemException ForeignOrigin() =>
        Forbidden("foreign-origin", $"Pages from other sites may not use this server.");

    /// <summary>A browser says so even where it sends no Origin header, as for a picture or a link.</summary>
    private static bool IsFromOtherSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";

    /// <summary>
    /// Another site can point a name of its own at this computer, but neither an address nor this name.
    /// </summary>
    private static bool NamesThisComputer(string host) =>
        IPAddress.TryParse(host, out _) || host.Equals(Environment.MachineName, StringComparison.OrdinalIgnoreCase);

    private void CheckSender(HttpRequest request, bool takesAnyAddress)
    {
        string host = request.Host.Host;
        bool isOwn =
            ServerAddresses.IsLoopback(host) || IsAllowed(host) || (takesAnyAddress && NamesThisComputer(host));
        if (!isOwn)
        {
            throw Forbidden("foreign-host", $"This server answers only under its own address.");
        }

        if (HasForeignOrigin(request))
        {
            throw ForeignOrigin();
        }
    }

    private bool HasForeignOrigin(HttpRequest request)
    {
        if (request.Headers.Origin.Count == 0)
        {
            return false;
        }

        if (!Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin))
        {
            return true;
        }

        bool isSameOrigin = origin.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
        return !isSameOrigin && !IsAllowed(origin.Host);
    }

    private bool IsAllowed(string host) => allowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase);
}
