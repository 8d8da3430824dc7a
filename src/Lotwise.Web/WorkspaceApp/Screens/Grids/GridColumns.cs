using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Web.App.Form;
using Lotwise.Workspaces.Data;

namespace Lotwise.Web.WorkspaceApp.Screens.Grids;

/// <summary>The columns of each table. The browser adds the periods of the forecast.</summary>
internal static class GridColumns
{
    private const string DaysHelp = "Such as mon-fri.";
    private const string HoursHelp = "Such as 6-14, 14-22 or mon-thu 8-17, fri 8-12.";

    /// <summary>The first columns of the items. They are always shown.</summary>
    private static readonly string[] Leading = [Columns.Item, Columns.Description, Columns.Line];

    /// <summary>The columns that a header can stand for, beside the fields of the items.</summary>
    private static readonly string[] OtherMappedColumns =
    [
        Columns.From,
        Columns.To,
        Columns.Quantity,
        Columns.Kind,
        Columns.Event,
        Columns.Start,
        Columns.End,
        Columns.Holidays,
        Columns.Overtime,
    ];

    private static readonly GridColumn Item = new(Columns.Item, "Item", "The item's code, as it stands under Items.");

    private static readonly GridColumn Buyer = new(Columns.Buyer, "Buyer", "Needed if the item has several buyers.");

    public static List<GridColumn> Of(PlantTable table) =>
        Describe(table).ConvertAll(column => column with { Kind = Columns.KindOf(table, column.Name) });

    private static List<GridColumn> Describe(PlantTable table) =>
        table switch
        {
            PlantTable.Items => [.. ItemFields().Select(OfField)],
            PlantTable.Forecast => OfForecast(),
            PlantTable.Firm => OfFirm(),
            PlantTable.Lines => OfLines(),
            PlantTable.Holidays => OfHolidays(),
            PlantTable.Settings => OfSettings(),
            _ => OfMappings(),
        };

    private static IEnumerable<Field> ItemFields() =>
        Leading.Append(Columns.Buyer).Union(Columns.Of(PlantTable.Items)).Select(name => Columns.FieldOf(name)!);

    private static GridColumn OfField(Field field)
    {
        bool isAlwaysShown = Leading.Contains(field.Name) || Template.IsEssential(field);
        string group = FormSection.All.FirstOrDefault(section => section.Group == field.Group)?.Title ?? "Other";
        var yearly = Template.Example with { TimeUnit = TimeUnit.Year, Currency = null };
        return new(field.Name, PlannerVocabulary.Instance.NameOf(field), PlannerVocabulary.HelpFor(field))
        {
            Unit = (field as NumberField)?.UnitIn(yearly) ?? "",
            Group = isAlwaysShown ? null : group,
            Choices = ChoicesOf((field as ChoiceField)?.Choices ?? []),
        };
    }

    private static List<GridColumn.Choice> ChoicesOf(IReadOnlyList<string> values) =>
        [
            .. values.Select(value => new GridColumn.Choice(
                value,
                Words.Capital(value.Replace('_', ' ').Replace('-', ' '))
            )),
        ];

    private static List<GridColumn> OfForecast() =>
        [
            Item,
            Buyer,
            new(Columns.Kind, "Kind", "What the row forecasts. Blank means demand.")
            {
                Choices = ChoicesOf(["demand", "returns"]),
            },
        ];

    private static List<GridColumn> OfFirm() =>
        [
            Item,
            new(Columns.Event, "Event", "What is ordered or under way.")
            {
                Choices = ChoicesOf(["material_order", "shipment", "run"]),
            },
            new(Columns.Kind, "Kind", "Whether the units are new or remanufactured.")
            {
                Choices = ChoicesOf(["new", "remanufactured"]),
            },
            new(Columns.Start, "Start", "When it is ordered, leaves or starts: a date, perhaps with a time."),
            new(Columns.End, "End", "When it arrives or ends. One of start and end is enough."),
            new(Columns.Quantity, "Quantity", "The number of units.") { Unit = "units" },
            Buyer,
            new(Columns.Done, "Done", "Whether it has happened. It counts until a new day's stocks hold it.")
            {
                Choices = [new("", "No"), new(Columns.Yes, "Yes")],
            },
            new(Columns.Note, "Note", "Anything you want to remember, such as the order's number."),
        ];

    private static List<GridColumn> OfLines() =>
        [
            new(Columns.Line, "Line", "The line's name, as it stands under Items."),
            new(Columns.WorkingDays, "Working days", $"{DaysHelp} Blank takes those of the settings."),
            new(Columns.WorkingHours, "Working hours", $"{HoursHelp} Blank takes those of the settings."),
            new(Columns.Holidays, "Closed", "When only this line is closed, such as 2027-02-18..2027-02-19."),
            new(Columns.Overtime, "Overtime", "Extra working time, such as 2027-01-09 06:00-14:00."),
        ];

    private static List<GridColumn> OfHolidays() =>
        [
            new(Columns.From, "First day", "The first day on which all lines are closed."),
            new(Columns.To, "Last day", "The last closed day. Leave it blank for a single day."),
            new(Columns.Name, "Name", "What the holiday is called."),
        ];

    private static List<GridColumn> OfSettings() =>
        [
            new(Columns.Name, "Name", "What this workspace is called."),
            new(Columns.Start, "First day", "The stocks on hand are those at its start. New day moves them along too."),
            new(Columns.Until, "Horizon", $"A length or a last day. Blank means {SettingsSheet.UsualHorizon}."),
            new(Columns.Freeze, "Frozen days", "How much of the last schedule stays as it is, such as 5 days."),
            new(Columns.WorkingDays, "Working days", $"{DaysHelp} They hold for lines without their own."),
            new(Columns.WorkingHours, "Working hours", $"{HoursHelp} They hold for lines without their own."),
        ];

    private static List<GridColumn> OfMappings()
    {
        var fields = ItemFields()
            .Select(field => new GridColumn.Choice(field.Name, PlannerVocabulary.Instance.NameOf(field)));
        GridColumn.Choice[] meanings = [.. fields, .. ChoicesOf(OtherMappedColumns)];
        return
        [
            new(Columns.Header, "Header in your file", "A column's header, as your files spell it."),
            new(Columns.Field, "Is read as", "What an import takes that column for. Blank means not used.")
            {
                Choices = [new("", "Not used"), .. meanings.OrderBy(choice => choice.Label, StringComparer.Ordinal)],
            },
        ];
    }
}
