using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Web.Api;
using Lotwise.Web.App;
using Lotwise.Web.App.Form;
using Lotwise.Web.App.Results;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Microsoft.AspNetCore.WebUtilities;
using AppScreens = Lotwise.Web.App.Results.Screens;

namespace Lotwise.Web.WorkspaceApp.Items;

/// <summary>
/// The calculator's views for an item of the plant, with its form as it is being typed. Nothing is saved.
/// </summary>
internal static class ItemTabs
{
    /// <summary>The name of the first tab, which the browser draws by itself.</summary>
    public const string Stocks = "stocks";

    private static readonly string[] RoutesOfFiles = ["solve", "report", "compare", "sweep", "simulate"];

    public static IReadOnlyList<Choice> All { get; } =
    [
        new(Stocks, "Stocks"),
        new(AppView.Plan.Name, "Cycle"),
        new(AppView.Compare.Name, AppView.Compare.Title),
        new(AppView.Sweep.Name, "Sensitivity"),
        new(AppView.Simulate.Name, AppView.Simulate.Title),
    ];

    public static Reply Answer(ScreenRequest request, Question question)
    {
        var form = FormOf(request.Workspace.Read(), question);
        if (form.Parameters[Controls.View] == Stocks)
        {
            return ViewReply.Of(AppScreens.Check(form));
        }

        var work = new RequestWork(Body: default, request.SearchOptions, request.Cancellation);
        int pass = AppScreens.PassOf(form);
        return ViewReply.Of(AppScreens.For(form, form.View, pass, work));
    }

    /// <summary>
    /// A tab as a file. The query names the route of the API that writes it, and holds its parameters.
    /// </summary>
    public static Reply File(ScreenRequest request, Question question)
    {
        var parameters = request.Parameters;
        string? routeName = parameters.Choice("route", RoutesOfFiles);
        var route = ApiRoutes.All.First(each => each.Name == (routeName ?? RoutesOfFiles[0]));
        string format = parameters.Choice("format", route.Formats) ?? route.Formats[0];
        var items = ItemList.OfOne(FormOf(request.Workspace.Read(), question).ToInput(), request.Cancellation);
        return ApiRequestHandler.Answer(
            route,
            new(items, parameters, format, request.SearchOptions, request.Cancellation)
        );
    }

    /// <summary>The form of a question, read with the item's forecast and its line's working time.</summary>
    public static ScenarioForm FormOf(Snapshot snapshot, Question question)
    {
        var item = question.Item.In(snapshot);
        var boxes = new Parameters(QueryHelpers.ParseQuery(question.Form));
        var line = item.Line.Input.Reading;
        var problems = item.Reading.Problems;
        var elsewhere = problems.FirstOrDefault(problem =>
            problem is { IsWarning: false, Table: not PlantTable.Items }
        );
        var forecasts = ForecastsOf(item.Input, line, boxes);
        return ScenarioForm.Read(boxes, new(line.Calendar, forecasts, question.Habits, elsewhere?.Diagnostic));
    }

    /// <summary>The forecast stands under the saved names, also while the item or a buyer is being renamed.</summary>
    private static ForecastSource ForecastsOf(ItemInput item, LineReading line, Parameters boxes) =>
        (_, buyer) =>
        {
            string? savedName = buyer is null ? null : SavedNameOf(buyer, item, boxes);
            return savedName == "" ? null : line.Forecasts?.Invoke(item.Name, savedName);
        };

    /// <summary>It is empty for a buyer that has no saved name.</summary>
    private static string SavedNameOf(string buyer, ItemInput item, Parameters boxes)
    {
        var names = item.Rows.ConvertAll(row => row[Columns.Buyer]);
        if (names.Find(name => SameLabel.Comparer.Equals(name, buyer)) is { } unchanged)
        {
            return unchanged;
        }

        return names.Where((_, index) => NameInBox(index) == buyer).FirstOrDefault("");

        string? NameInBox(int index) => boxes[BuyerBoxes.NameOf(Fields.Buyer, BuyerBoxes.FirstBuyer + index)];
    }

    /// <param name="Item">The item.</param>
    /// <param name="Form">Its boxes and the chosen tab, as a query.</param>
    /// <param name="Habits">How the planner writes numbers.</param>
    internal sealed record Question(ItemKey Item, string Form, TypingHabits Habits);
}
