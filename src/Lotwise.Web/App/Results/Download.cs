using Lotwise.Model;
using Lotwise.Web.App.Form;

namespace Lotwise.Web.App.Results;

/// <summary>A button that saves what a view shows. The script posts the scenario to a route of the API.</summary>
/// <param name="Label">What the button says.</param>
/// <param name="Route">The name of the route.</param>
/// <param name="Format">The format of the file.</param>
internal sealed record Download(string Label, string Route, string Format)
{
    /// <summary>
    /// The buttons of a view. The routes of the studies and the schedule have the names of their views.
    /// </summary>
    public static Download[] For(AppView view)
    {
        if (view == AppView.Plan || view == AppView.Items)
        {
            return [new("Report", "report", "html"), new("Workbook", "solve", "xlsx")];
        }

        if (view == AppView.Schedule)
        {
            return [new("Workbook", view.Name, "xlsx"), new("Calendar", view.Name, "ics")];
        }

        return [new("Page", view.Name, "html"), new("Workbook", view.Name, "xlsx")];
    }

    /// <summary>
    /// The address that gives a screen's view as a file. For a plant's item, it is only the query for the workspace.
    /// </summary>
    public string Url(Screen screen)
    {
        var parameters = ControlValues(screen).Concat(WorkingWeek(screen)).Concat(ClearedDecisions(screen));
        string query = $"format={Format}{string.Concat(parameters)}";
        return screen.Form.Plant is null ? $"api/v1/{Route}?{query}" : $"route={Route}&{query}";
    }

    private static IEnumerable<string> ControlValues(Screen screen)
    {
        var typed = screen.Form.Parameters;
        if (screen.View == AppView.Sweep)
        {
            return Controls.OfSweep.Select(controls => Parameter("vary", controls.Read(typed)));
        }

        if (screen.View == AppView.Simulate)
        {
            return Controls.OfSimulation.Select(control => Parameter(control.Name, typed[control.Name]));
        }

        if (screen.View == AppView.Schedule)
        {
            return Controls.OfSchedule.Select(control => Parameter(control.Name, typed[control.Name]));
        }

        return [];
    }

    /// <summary>The schedule's view has the working week among its own controls.</summary>
    private static IEnumerable<string> WorkingWeek(Screen screen)
    {
        if (screen.View == AppView.Schedule || !screen.Form.HasWorkingWeek)
        {
            return [];
        }

        return Controls.OfWorkingWeek.Select(control => Parameter(control.Name, screen.Form.Parameters[control.Name]));
    }

    /// <summary>
    /// The API keeps to fixed decisions. So where the screen does not, they are cleared for the file too.
    /// </summary>
    private static IEnumerable<string> ClearedDecisions(Screen screen)
    {
        if (screen.View == AppView.Compare || screen.KeepsFixedDecisions)
        {
            return [];
        }

        var given = Fields.All.Where(field => field.IsDecision && screen.Form.Parameters[field.Name] is not null);
        return given.Select(field => Parameter("set", $"{field.Name}="));
    }

    /// <summary>A further part of a query. It is empty without a value.</summary>
    private static string Parameter(string name, string? value) =>
        value is null ? "" : $"&{name}={Uri.EscapeDataString(value)}";
}
