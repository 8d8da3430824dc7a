using Lotwise.Model;

namespace Lotwise.Web.App.Form;

/// <summary>A part of the form that folds, with the boxes of one group of fields.</summary>
/// <param name="Group">Its fields.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Note">A line under the heading, or null.</param>
/// <param name="IsBasic">Whether it is open from the start, even while it is blank.</param>
internal sealed record FormSection(FieldGroup Group, string Title, string? Note = null, bool IsBasic = false)
{
    /// <summary>The sections from top to bottom.</summary>
    public static IReadOnlyList<FormSection> All { get; } =
    [
        new(FieldGroup.Item, "Name, time unit and currency"),
        new(FieldGroup.Buyer, "Buyer", IsBasic: true),
        new(FieldGroup.Vendor, "Vendor", IsBasic: true),
        new(FieldGroup.Supplier, "Supplier", "Leave blank to plan without material.", IsBasic: true),
        new(FieldGroup.Returns, "Returns", "Leave blank if nothing comes back.", IsBasic: true),
        new(FieldGroup.Values, "Unit costs and who pays"),
        new(FieldGroup.Limits, "Limits", "Those on stock and shipments are the first buyer's."),
        new(FieldGroup.Line, "Pauses, setup times, deliveries"),
        new(FieldGroup.Carbon, "Carbon", "Use one unit for all emissions, such as kg of CO₂."),
        new(
            FieldGroup.Uncertainty,
            "Uncertain demand and returns",
            "Safety stock is an approximation; Simulate checks it. "
                + "Further buyers have their own demand sd and fill rate."
        ),
        new(FieldGroup.Schedule, "Packs, lead times, stocks and forecast", "These shape the dated schedule."),
        new(
            FieldGroup.Decisions,
            "Today's plan",
            "Enter what you do now, to see what the best plan saves. Blanks are chosen at their best. "
                + "Here it is only compared. In a saved file or a plant, it binds."
        ),
    ];

    /// <summary>
    /// The sections for an item of a plant. Its forecast has a table of its own, and its decisions bind.
    /// </summary>
    public static IReadOnlyList<FormSection> OfPlantItem { get; } = [.. All.Select(InPlant)];

    /// <summary>Its fields, with the buyer's name ahead of the buyer's figures.</summary>
    public IEnumerable<Field> Members =>
        Fields.All.Where(each => each.Group == Group).OrderByDescending(each => each == Fields.Buyer);

    /// <summary>A section that holds a value is open too, unless it only labels the item.</summary>
    public bool IsOpenIn(ScenarioForm form)
    {
        bool isFilled = Members.Any(each => form.Parameters[each.Name] is not null);
        return IsBasic || (isFilled && Group != FieldGroup.Item);
    }

    private static FormSection InPlant(FormSection section) =>
        section.Group switch
        {
            FieldGroup.Item => section with { Title = "Name, line, time unit and currency" },
            FieldGroup.Schedule => section with { Title = "Packs, lead times and stocks" },
            FieldGroup.Decisions => section with
            {
                Title = "Fixed decisions",
                Note =
                    "These bind the cycle and the schedule. Blanks are chosen at their best. "
                    + "To only compare with what you do today, use the calculator.",
            },
            _ => section,
        };
}
