using System.Text;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Web.Server;
using Lotwise.Web.Views;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;

namespace Lotwise.Web.App;

/// <summary>The app's page, and the parts of it that its script asks for. These routes are no API: they change with the script.</summary>
internal static class AppRoutes
{
    /// <summary>A first pass may go past its work limit to find a bound, and should still count as light.</summary>
    private const int FirstPassSteps = 400_000;

    private static readonly Lazy<Reply> Workbook = new(() =>
        Reply.Of(Template.WriteWorkbook, Writers.MediaType("xlsx"))
    );

    public static void Map(IEndpointRouteBuilder routes, RequestScheduler scheduler)
    {
        routes.MapMethods("/", [HttpMethods.Get, HttpMethods.Head], async context =>
            await (
                await scheduler.Run(context, 0, work => Page(new(context.Request.Query), work), FirstPassSteps)
            ).Send(context.Response)
        );
        routes.MapPost("/app/view", async context =>
            await (await scheduler.Run(context, RequestLimits.UrlBytes, View, FirstPassSteps)).Send(context.Response)
        );
        routes.MapPost("/app/columns", async context =>
            await (
                await scheduler.Run(context, RequestLimits.UploadBytes, work =>
                    Columns(new(context.Request.Query), work)
                )
            ).Send(context.Response)
        );
        routes.MapPost("/app/items", context => Items(context, scheduler));
        routes.MapGet("/template.xlsx", context => Workbook.Value.Send(context.Response));
        foreach (string name in Asset.Names)
        {
            var reply = new Lazy<Reply>(() => new(Encoding.UTF8.GetBytes(Asset.Text(name)), Asset.MediaType(name)));
            routes.MapGet($"/assets/{name}", context =>
            {
                // The page asks for it under the version of this build.
                context.Response.Headers.CacheControl = "max-age=31536000, immutable";
                return reply.Value.Send(context.Response);
            });
        }
    }

    private static Reply Page(Parameters link, RequestWork work)
    {
        var form = ScenarioForm.OfLink(link);
        return Reply.Of(
            stream =>
                Html.Write<AppPage>(
                    stream,
                    new() { [nameof(AppPage.Screen)] = new Screen(form, "plan", pass: 0, work) }
                ),
            Reply.HtmlType
        );
    }

    private static Reply View(RequestWork work)
    {
        var form = new ScenarioForm(new Parameters(QueryHelpers.ParseQuery(Encoding.UTF8.GetString(work.Body))));
        var screen = new Screen(
            form,
            form.View,
            form.Parameters["pass"] switch
            {
                "2" => 2,
                "1" => 1,
                _ => 0,
            },
            work
        );
        return Reply.Json(json =>
        {
            json.WriteString(
                "html",
                screen.Answer is null ? null : Html.Text<ScreenView>(new() { [nameof(ScreenView.Screen)] = screen })
            );
            json.WriteString("headline", screen.Headline);
            json.WriteString("message", screen.Problem);
            json.WriteValue("nextPass", screen.NextPass);
            json.WriteObject("errors", screen.Errors);
            json.WriteObject("units", form.Units);
        });
    }

    /// <summary>A table gets its columns to match. One JSON scenario is opened in the form, and a list needs no matching.</summary>
    private static Reply Columns(Parameters parameters, RequestWork work) =>
        InAppWords(() =>
        {
            string name = parameters["name"] ?? "The file";
            var matching = ColumnMatching.Of(work, name, parameters.Reading(isJson: false));
            var input = matching is null ? ItemList.Read(work, name, new(), RequestLimits.Items).Input : null;
            return Reply.Json(json =>
            {
                json.WriteString(
                    "html",
                    matching is null ? "" : Html.Text<ColumnsView>(new() { [nameof(ColumnsView.Matching)] = matching })
                );
                json.WriteBoolean("isReady", matching?.IsPlain ?? true);
                json.WriteString(
                    "link",
                    input is not { IsList: false, Preview: [var only] } ? null
                        : only.Problem is null ? ScenarioForm.Link(input.Columns, only)
                        : throw new UnreadableException($"{name}: {only.Problem}")
                );
            });
        });

    /// <summary>Answers with a JSON object on each line: the progress so far, and at last the overview or a problem.</summary>
    private static async Task Items(HttpContext context, RequestScheduler scheduler)
    {
        var parameters = new Parameters(context.Request.Query);
        (int Done, int Total) progress = default;
        var solving = scheduler.Run(
            context,
            RequestLimits.UploadBytes,
            work =>
                InAppWords(() =>
                {
                    var items = ItemList.Read(
                        work,
                        parameters["name"] ?? "The file",
                        parameters.Reading(isJson: false),
                        RequestLimits.Items
                    );
                    progress.Total = items.Count;
                    items.Notes.AddRange(
                        parameters.Many("ignore") is { Length: > 0 } unused
                            ?
                            [
                                new Model.Diagnostic(
                                    "ignored-columns",
                                    $"Not used in the plans: {Headers.Quoted(unused)}."
                                ),
                            ]
                            : []
                    );
                    string html = "";
                    items.Write(
                        items.Solve(work.Options, new SolveJob(), index =>
                            progress.Done = Math.Max(index, progress.Done)
                        ),
                        new KeptResults(RequestLimits.Items, (outcomes, tally) => html = Html.Text<ItemsView>(
                                new()
                                {
                                    [nameof(ItemsView.Catalogue)] = new Catalogue(
                                        items.Input.Name,
                                        outcomes.ConvertAll(InAppWords),
                                        tally
                                    )
                                    {
                                        Columns = items.Input.Columns,
                                    },
                                    [nameof(ItemsView.Notes)] = items
                                        .Notes.Select(note => note.Message)
                                        .Where(note => !note.Contains("--map", StringComparison.Ordinal))
                                        .Select(Wording.ForApp)
                                        .ToArray(),
                                }
                            ))
                    );
                    return html;
                }),
            lightSteps: 0
        );

        context.Response.ContentType = "application/x-ndjson; charset=utf-8";
        while (
            await Task.WhenAny(solving, Task.Delay(100)) != solving && !context.RequestAborted.IsCancellationRequested
        )
        {
            // Nothing is sent until the body is read, which some browsers would not wait for.
            await (
                progress.Total > 0 ? Line(new { done = progress.Done, total = progress.Total }) : Task.CompletedTask
            );
        }

        try
        {
            await Line(new { html = await solving });
        }
        catch (Exception error) when (context.Response.HasStarted && ProblemException.From(error) is { } refusal)
        {
            await Line(new { detail = refusal.Message });
        }

        Task Line(object line) =>
            context.Response.WriteAsync(System.Text.Json.JsonSerializer.Serialize(line, Json.Compact) + "\n");
    }

    private static Outcome InAppWords(Outcome outcome) =>
        outcome.Result.Message is not { } message
            ? outcome
            : outcome with
            {
                Answer = new(outcome.Result with { Message = Wording.ForApp(message) }),
            };

    private static T InAppWords<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableException error)
        {
            throw new ProblemException(StatusCodes.Status400BadRequest, error.Diagnostics)
            {
                Detail = Wording.ForApp(error.Message),
            };
        }
    }
}
