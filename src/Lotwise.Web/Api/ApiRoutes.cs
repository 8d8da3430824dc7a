using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Api.Routes;
using Lotwise.Web.Server;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lotwise.Web.Api;

/// <summary>
/// The list of the API's routes. A route that is added here is also described in the OpenAPI document.
/// </summary>
internal static class ApiRoutes
{
    public const string HealthPath = "/health";

    public static readonly ApiRoute[] All =
    [
        new SolveRoute(),
        new ScheduleRoute(),
        new SweepRoute(),
        new CompareRoute(),
        new SimulateRoute(),
        new ReportRoute(),
    ];

    /// <summary>Adds the API to a server.</summary>
    public static void Map(IEndpointRouteBuilder routes, RequestScheduler scheduler)
    {
        routes.MapMethods(HealthPath, [HttpMethods.Get, HttpMethods.Head], SendHealth);
        routes.MapGet(ApiWording.OpenApiPath, SendDescription);
        routes.MapPost(HolidaysRoute.Path, context => HolidaysRoute.Handle(context, scheduler, ApiWording.Of));
        foreach (var route in All)
        {
            routes.MapPost(route.Path, new ApiRequestHandler(route, scheduler).Handle);
            routes.MapPost(route.ListPath, new ApiRequestHandler(route, scheduler) { AnswersWithList = true }.Handle);
        }
    }

    private static Task SendHealth(HttpContext context) =>
        Reply.Json(json => json.WriteString("status", "ok")).Send(context.Response);

    private static Task SendDescription(HttpContext context)
    {
        var document = OpenApiDocument.Create(All, AddressOf(context.Request));
        return Reply.JsonValue(json => document.WriteTo(json)).Send(context.Response);
    }

    /// <summary>The address at which the client sees this server. A proxy in between may add encryption.</summary>
    private static string AddressOf(HttpRequest request)
    {
        bool isEncrypted = request.Headers["X-Forwarded-Proto"] == Uri.UriSchemeHttps;
        return $"{(isEncrypted ? Uri.UriSchemeHttps : request.Scheme)}://{request.Host}";
    }
}
