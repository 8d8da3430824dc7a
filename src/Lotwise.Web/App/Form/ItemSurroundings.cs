using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;

namespace Lotwise.Web.App.Form;

/// <summary>What a plant adds to the form that holds one of its items.</summary>
/// <param name="Calendar">When the item's line works.</param>
/// <param name="Forecasts">The item's forecast.</param>
/// <param name="Habits">How the planner writes numbers.</param>
/// <param name="Problem">What keeps the item's rows in other tables from being used, or null.</param>
internal sealed record ItemSurroundings(
    WorkingCalendar Calendar,
    ForecastSource Forecasts,
    TypingHabits Habits,
    Diagnostic? Problem
)
{
    /// <summary>The text that the plant gets when a box is saved.</summary>
    public string AsSaved(Field field, string typed) => Habits.Clean(PlantTable.Items, field.Name, typed);
}
