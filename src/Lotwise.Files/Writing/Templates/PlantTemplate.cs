using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>The sheets that a plant's workbook has beside its items.</summary>
/// <remarks>
/// They have only their headers, and their examples stand in the help. An example that was left in by mistake would
/// order material or close the plant.
/// </remarks>
internal static class PlantTemplate
{
    private const int NameWidth = 24;
    private const int DateWidth = 18;
    private const int ListWidth = 40;

    private static readonly Entry Item = new("item", "The item's name, as on the sheet Items.", "example, simple")
    {
        IsRequired = true,
        Width = NameWidth,
    };

    private static readonly Part Forecast = new(
        "Forecast",
        "Demand and returns by period. Where it gives none, the item's steady rate holds. "
            + "You may also paste a table with an item on each row and a day, week or month over each column.",
        [
            Item,
            new("buyer", "Whose demand it is, if the item has several buyers."),
            Date("from", "The period's first day.", "2027-01-04") with
            {
                IsRequired = true,
            },
            Date("to", "The period's last day, which counts too.", "2027-01-10") with
            {
                IsRequired = true,
            },
            Number("demand", "The units used in the whole period. A blank means not given, which is not 0.", "20"),
            Number("returns", "The units that come back in the whole period."),
        ]
    );

    private static readonly Part Firm = new(
        "Firm",
        "Open orders, shipments on the road, and runs that are under way or pinned. The schedule does not move them.",
        [
            Item,
            new("event", "material_order, shipment or run.", "shipment")
            {
                IsRequired = true,
                Width = DateWidth,
                Choices = ["material_order", "shipment", "run"],
            },
            new("kind", "What a run makes, if the item has both kinds: new or remanufactured.")
            {
                Width = DateWidth,
                Choices = ["new", "remanufactured"],
            },
            Date("start", "When a run starts. Leave it blank for an order or a shipment that is on its way."),
            Date("end", "When an order or a shipment arrives. A date alone means the start of that day.", "2027-01-06"),
            Number("quantity", "The units. For a run under way, those of the whole run.", "60") with
            {
                IsRequired = true,
            },
            new("buyer", "Who gets a shipment, if the item has several buyers."),
            new("note", "Anything that you want to remember, such as the number of an order.") { Width = ListWidth },
        ]
    );

    private static readonly Part Lines = new(
        "Lines",
        "The lines that have a calendar of their own. A blank takes the plant's days or hours.",
        [
            new("line", "The line's name, as in the column line of the sheet Items.", "Press")
            {
                IsRequired = true,
                Width = NameWidth,
            },
            new("working_days", "Days such as mon-fri, sun-thu or all.", "mon-fri"),
            new("working_hours", "Such as 06:00-22:00, or mon-thu 08:00-17:00, fri 08:00-12:00.", "06:00-22:00")
            {
                Width = ListWidth,
            },
            new("holidays", "Dates and ranges on which only this line is closed.", "2027-03-15..2027-03-19")
            {
                Width = ListWidth,
            },
            new("overtime", "Dates with the hours in which this line works extra.", "2027-01-09 06:00-14:00")
            {
                Width = ListWidth,
            },
        ]
    );

    private static readonly Part Holidays = new(
        "Holidays",
        "The days on which all lines are closed.",
        [
            Date("from", "The day, or the first of several.", "2027-08-02") with
            {
                IsRequired = true,
            },
            Date("to", "The last day, if there are several.", "2027-08-13"),
            new("name", "What it is called.", "Summer closure") { Width = NameWidth },
        ]
    );

    private static readonly Part[] Parts = [Forecast, Firm, Lines, Holidays];

    /// <summary>The sheets to fill in.</summary>
    public static IEnumerable<Sheet> Sheets =>
        Parts.Select(part => new Sheet(part.Name, Array.ConvertAll(part.Entries, ColumnOf), Rows: []));

    /// <summary>What each of those sheets and its columns are for.</summary>
    public static Sheet HelpSheet()
    {
        SheetColumn[] columns =
        [
            new("sheet", Width: 12),
            new("column", Width: 16),
            new("needed"),
            new("example", Width: NameWidth),
            new("meaning", Width: 120),
        ];
        object?[] introduction = [null, null, null, null, "These sheets are for a schedule. Each may stay empty."];
        return new("Help for schedules", columns, [introduction, .. Parts.SelectMany(HelpRows)]);
    }

    private static IEnumerable<object?[]> HelpRows(Part part)
    {
        yield return [part.Name, null, null, null, part.Help];
        foreach (var entry in part.Entries)
        {
            yield return [null, entry.Name, entry.IsRequired ? "yes" : null, entry.Example, entry.Help];
        }
    }

    private static SheetColumn ColumnOf(Entry entry) =>
        new(entry.Name, entry.Look, entry.Width)
        {
            Prompt = entry.Help,
            Choices = entry.Choices,
            IsRequired = entry.IsRequired,
        };

    /// <summary>The spreadsheet chooses the format, so a date that is typed without a time shows none.</summary>
    private static Entry Date(string name, string help, string? example = null) =>
        new(name, help, example) { Look = Look.Number, Width = DateWidth };

    private static Entry Number(string name, string help, string? example = null) =>
        new(name, help, example) { Look = Look.Number };

    /// <summary>A sheet, with what it is for and its columns.</summary>
    private sealed record Part(string Name, string Help, Entry[] Entries);

    /// <summary>A column, with what to enter in it.</summary>
    private sealed record Entry(string Name, string Help, string? Example = null)
    {
        public Look Look { get; init; } = Look.Text;

        public int Width { get; init; }

        public bool IsRequired { get; init; }

        public string[]? Choices { get; init; }
    }
}
