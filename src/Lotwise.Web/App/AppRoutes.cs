using System.Text;
using Lotwise.Files.Writing;
using Lotwise.Web.Api.Routes;
using Lotwise.Web.App.Form;
using Lotwise.Web.App.Results;
using Lotwise.Web.App.Upload;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp.Screens;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lotwise.Web.App;

/// <summary>
/// The app's page, and the parts of it that its scripts ask for. These routes are no API: they change with the scripts.
/// </summary>
internal static class AppRoutes
{
    /// <summary>
    /// A first pass may go past its work limit to find a bound, and should still count as a light request.
    /// </summary>
    private const int FirstPassSteps = 400_000;

    /// <summary>
    /// The page asks for an asset under the version of this build, so a browser may keep it for a year.
    /// </summary>
    private const string AssetCaching = "max-age=31536000, immutable";

    private static readonly Lazy<Reply> TemplateWorkbook = new(() =>
        Reply.Of(Template.WriteWorkbook, Writers.MediaType("xlsx"))
    );

    public static void Map(IEndpointRouteBuilder routes, RequestScheduler scheduler, bool hasWorkspaces)
    {
        string[] reading = [HttpMethods.Get, HttpMethods.Head];
        routes.MapMethods("/", reading, context => SendFirstPage(context, scheduler, hasWorkspaces));
        routes.MapMethods("/calculator", reading, context => SendPage(context, scheduler, hasWorkspaces));
        routes.MapPost("/app/view", context => SendView(context, scheduler));
        routes.MapPost("/app/columns", context => UploadRoutes.SendColumns(context, scheduler));
        routes.MapPost("/app/items", context => UploadRoutes.SendItems(context, scheduler));
        routes.MapPost("/app/holidays", context =>
            HolidaysRoute.Handle(context, scheduler, PlannerVocabulary.Instance.Say)
        );
        routes.MapGet("/template.xlsx", context => TemplateWorkbook.Value.Send(context.Response));
        foreach (string name in Asset.Names)
        {
            MapAsset(routes, name);
        }
    }

    private static void MapAsset(IEndpointRouteBuilder routes, string name)
    {
        var reply = new Lazy<Reply>(() => new Reply(Encoding.UTF8.GetBytes(Asset.Text(name)), Asset.MediaType(name)));
        routes.MapGet(Asset.Route(name), context =>
        {
            context.Response.Headers.CacheControl = AssetCaching;
            return reply.Value.Send(context.Response);
        });
    }

    /// <summary>An address with a query is a link to the calculator. The bare one opens the workspace.</summary>
    private static Task SendFirstPage(HttpContext context, RequestScheduler scheduler, bool hasWorkspaces)
    {
        bool opensWorkspace = hasWorkspaces && context.Request.Query.Count == 0;
        if (opensWorkspace)
        {
            return TodayScreen.Page.Render().Send(context.Response);
        }

        return SendPage(context, scheduler, hasWorkspaces);
    }

    private static async Task SendPage(HttpContext context, RequestScheduler scheduler, bool hasWorkspaces)
    {
        const int NoBody = 0;
        var link = new Parameters(context.Request.Query);
        var reply = await scheduler.Run(context, NoBody, work => Page(link, work, hasWorkspaces), FirstPassSteps);
        await reply.Send(context.Response);
    }

    private static async Task SendView(HttpContext context, RequestScheduler scheduler)
    {
        var reply = await scheduler.Run(context, RequestLimits.UrlBytes, View, FirstPassSteps);
        await reply.Send(context.Response);
    }

    /// <summary>The page always comes with the plan, which is quick. Its script asks for any other view.</summary>
    private static Reply Page(Parameters link, RequestWork work, bool hasWorkspaces)
    {
        var screen = Screens.For(ScenarioForm.ReadOrExample(link), AppView.Plan, Screens.FirstPass, work);
        Dictionary<string, object?> parameters = new()
        {
            [nameof(AppPage.Screen)] = screen,
            [nameof(AppPage.HasWorkspaces)] = hasWorkspaces,
        };
        return Reply.Of(output => Html.ForApp.Write<AppPage>(output, parameters), Reply.HtmlType);
    }

    /// <summary>The body is the form as a query.</summary>
    private static Reply View(RequestWork work)
    {
        var form = ScenarioForm.Read(Encoding.UTF8.GetString(work.Body));
        return ViewReply.Of(Screens.For(form, form.View, Screens.PassOf(form), work));
    }
}
