using System.Text.Json;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Web.Server;
using Lotwise.Web.Views;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.App.Upload;

/// <summary>
/// The two steps of an upload: matching its columns, and planning its items. Each gets the whole file.
/// </summary>
internal static class UploadRoutes
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);

    public static async Task SendColumns(HttpContext context, RequestScheduler scheduler)
    {
        var parameters = new Parameters(context.Request.Query);
        var reply = await scheduler.Run(context, RequestLimits.UploadBytes, work =>
            InPlannerWords(() => Columns(parameters, work))
        );
        await reply.Send(context.Response);
    }

    /// <summary>
    /// Answers with a JSON object on each line: the progress so far, and at last the overview or a problem.
    /// </summary>
    public static async Task SendItems(HttpContext context, RequestScheduler scheduler)
    {
        var parameters = new Parameters(context.Request.Query);
        var progress = new Progress();
        var planning = scheduler.Run(
            context,
            RequestLimits.UploadBytes,
            work => InPlannerWords(() => PlanItems(parameters, work, progress)),
            lightSteps: 0
        );

        context.Response.ContentType = "application/x-ndjson; charset=utf-8";
        await SendProgressUntilDone(context, planning, progress);
        try
        {
            await SendLine(context, new { html = await planning });
        }
        catch (Exception error) when (context.Response.HasStarted && ProblemException.From(error) is { } problem)
        {
            // It is too late for a status code.
            await SendLine(context, new { detail = problem.Message });
        }
    }

    private static async Task SendProgressUntilDone(HttpContext context, Task planning, Progress progress)
    {
        while (true)
        {
            await Task.WhenAny(planning, Task.Delay(ProgressInterval));
            if (planning.IsCompleted || context.RequestAborted.IsCancellationRequested)
            {
                return;
            }

            // Nothing is sent until the body is read, which some browsers would not wait for.
            if (progress.Total > 0)
            {
                await SendLine(context, new { done = progress.Done, total = progress.Total });
            }
        }
    }

    private static Task SendLine(HttpContext context, object line) =>
        context.Response.WriteAsync(JsonSerializer.Serialize(line, Json.Compact) + "\n");

    private static string FileName(Parameters parameters) => parameters["name"] ?? "The file";

    /// <summary>
    /// A table gets its columns to match. JSON needs no matching, and one scenario opens in the form.
    /// </summary>
    private static Reply Columns(Parameters parameters, RequestWork work)
    {
        string name = FileName(parameters);
        var matching = new ColumnMatcher(work, name, parameters.Reading(isJson: false)).Match();
        if (matching is null)
        {
            return ColumnsReply(html: "", isReady: true, LinkToOnlyScenario(work, name));
        }

        string html = Html.ForApp.Text<ColumnsView>(new() { [nameof(ColumnsView.Matching)] = matching });
        return ColumnsReply(html, matching.IsReady, link: null);
    }

    private static Reply ColumnsReply(string html, bool isReady, string? link) =>
        Reply.Json(json =>
        {
            json.WriteString("html", html);
            json.WriteBoolean("isReady", isReady);
            json.WriteString("link", link);
        });

    /// <summary>Null if the JSON is a list of scenarios.</summary>
    private static string? LinkToOnlyScenario(RequestWork work, string name)
    {
        var input = ItemList.Read(work, name, new ReadOptions(), RequestLimits.Items).Input;
        if (input is not { IsList: false, Preview: [var only] })
        {
            return null;
        }

        if (only.Problem is { } problem)
        {
            throw new UnreadableException([problem.WithPrefix($"{name}: "), .. only.FurtherProblems]);
        }

        return ScenarioLink.To(input.Columns, only);
    }

    /// <summary>Plans all items, and gives their overview as HTML.</summary>
    private static string PlanItems(Parameters parameters, RequestWork work, Progress progress)
    {
        var items = ItemList.Read(work, FileName(parameters), parameters.Reading(isJson: false), RequestLimits.Items);
        progress.Total = items.Count;
        var outcomes = items.Solve(work.Options, new SolveJob(), progress.Reach);

        string html = "";
        items.Write(outcomes, new KeptResults(RequestLimits.Items, Render));
        return html;

        void Render(List<Outcome> kept, Tally tally) =>
            html = Html.ForApp.Text<ItemsView>(
                new()
                {
                    [nameof(ItemsView.Catalogue)] = new Catalogue(items.Input.Name, kept, tally),
                    [nameof(ItemsView.Columns)] = items.Input.Columns,
                    [nameof(ItemsView.Notes)] = NotesOn(items, parameters),
                }
            );
    }

    /// <summary>
    /// Notes on what a column might hold are left out, since the planner has just matched the columns.
    /// </summary>
    private static List<Diagnostic> NotesOn(ItemList items, Parameters parameters)
    {
        var notes = items.Notes.Where(note => !PlannerVocabulary.SuggestsMatching(note.ToPhrase())).ToList();
        string[] ignored = parameters.Many("ignore");
        if (ignored.Length > 0)
        {
            notes.Add(new Diagnostic("ignored-columns", $"Not used in the plans: {Headers.Quoted(ignored)}."));
        }

        return notes;
    }

    /// <summary>
    /// Runs a step. If the file cannot be read, the refusal is worded for a planner and not for the API.
    /// </summary>
    private static T InPlannerWords<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (UnreadableException error)
        {
            throw new ProblemException(StatusCodes.Status400BadRequest, error.Diagnostics)
            {
                Detail = PlannerVocabulary.Instance.Say(error.Diagnostics),
            };
        }
    }

    /// <summary>
    /// How far the planning has come. Its threads share this without a lock, since it is only for show.
    /// </summary>
    private sealed class Progress
    {
        public int Done { get; private set; }

        /// <summary>It is 0 until the file is read.</summary>
        public int Total { get; set; }

        public void Reach(int index) => Done = Math.Max(Done, index);
    }
}
