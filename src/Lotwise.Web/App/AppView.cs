namespace Lotwise.Web.App;

/// <summary>One of the app's tabs.</summary>
/// <param name="Name">What a link calls it.</param>
/// <param name="Title">What its tab says.</param>
internal sealed record AppView(string Name, string Title)
{
    public static AppView Plan { get; } = new("plan", "Plan");

    public static AppView Compare { get; } = new("compare", "Compare");

    public static AppView Sweep { get; } = new("sweep", "What if");

    public static AppView Simulate { get; } = new("simulate", "Simulate");

    public static AppView Schedule { get; } = new("schedule", "Schedule");

    public static AppView Items { get; } = new("items", "Spreadsheet");

    public static IReadOnlyList<AppView> All { get; } = [Plan, Compare, Sweep, Simulate, Schedule, Items];

    /// <summary>
    /// The scripts of the form and the views. They share one scope. While it loads, each may use only those before it.
    /// </summary>
    public static IReadOnlyList<string> Scripts { get; } =
    ["plotly.js", "timeline.js", "charts.js", "tables.js", "page.js", "form.js", "sliders.js", "buyers.js", "views.js"];

    /// <summary>The view with a name, or the plan if there is none.</summary>
    public static AppView Named(string? name) => All.FirstOrDefault(view => view.Name == name) ?? Plan;
}
