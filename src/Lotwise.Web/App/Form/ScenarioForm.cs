using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Web.Server;
using Microsoft.AspNetCore.WebUtilities;

namespace Lotwise.Web.App.Form;

/// <summary>
/// The app's form as a link holds it: each field as it was typed, and the other controls. It is read like a table with
/// a column for each field and a row for each buyer, so it takes whatever a file may hold.
/// </summary>
internal sealed class ScenarioForm
{
    private const string ExampleLink =
        "item=Example+gearbox&demand=2000&shipment_cost=100&buyer_holding_cost=4"
        + "&production_rate=4000&setup_cost=200&vendor_holding_cost=3"
        + "&material_order_cost=200&material_holding_cost=2"
        + "&returns=40%25&remanufacturing_rate=2000&remanufacturing_setup_cost=250&returns_holding_cost=1";

    private static readonly Column[] Columns =
    [
        .. Fields.All.Select(each => new Column(each.Name, each, NumberStyle.Usual)),
    ];

    private static readonly ScenarioReader ReaderWithoutCalendar = new(Columns);

    private readonly ScenarioReader reader;
    private readonly Row row;

    private ScenarioForm(Parameters parameters, ScenarioReader reader, Row row)
    {
        Parameters = parameters;
        this.reader = reader;
        this.row = row;
    }

    /// <summary>What each box holds.</summary>
    public Parameters Parameters { get; }

    /// <summary>The numbers of the buyers after the first, in rising order. A link may skip some.</summary>
    public IReadOnlyList<int> FurtherBuyers { get; private init; } = [];

    /// <summary>Null if there are <see cref="Faults"/>.</summary>
    public Scenario? Scenario { get; private init; }

    /// <summary>What keeps the form from being planned.</summary>
    public IReadOnlyList<Fault> Faults { get; private init; } = [];

    /// <summary>What deserves a look, though the form can be planned.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; private init; } = [];

    public bool IsBlank => Array.TrueForAll(row.Cells, cell => cell == "");

    /// <summary>Whether working time is read by the working days and hours of the schedule's controls.</summary>
    public bool HasWorkingWeek => reader.Calendar is not null;

    /// <summary>The rest of the plant, if the form holds one of its items. It is null in the calculator.</summary>
    public ItemSurroundings? Plant { get; private init; }

    public AppView View => AppView.Named(Parameters[Controls.View]);

    public static ScenarioForm Read(string query) => Read(new Parameters(QueryHelpers.ParseQuery(query)));

    /// <summary>Reads an item of a plant, with its forecast and its line's working time.</summary>
    public static ScenarioForm Read(Parameters parameters, ItemSurroundings plant) =>
        Read(parameters, new(Columns) { Calendar = plant.Calendar, Forecasts = plant.Forecasts }, plant);

    /// <summary>Reads the link with which the app is opened. A link without any field opens the example.</summary>
    public static ScenarioForm ReadOrExample(Parameters link)
    {
        if (Fields.All.Any(each => link.Given.ContainsKey(each.Name)))
        {
            return Read(link);
        }

        return Read(new Parameters(QueryHelpers.ParseQuery(ExampleLink).Concat(link.Given).ToDictionary()));
    }

    /// <summary>The scenario that is pinned, if there is one and it can be read.</summary>
    public Scenario? ReadPinned() =>
        Parameters[Controls.Pin] is { } link ? Read(new(QueryHelpers.ParseQuery(link)), reader, Plant).Scenario : null;

    public Item ToItem(Scenario scenario, SolveOptions options, CancellationToken cancellation) =>
        new(scenario, SavedPlan: null, options, reader, row, cancellation);

    /// <summary>The form as the only scenario of an input, for a job that reads it by itself.</summary>
    public Input ToInput() =>
        new(Name: "", Columns, [row], [row], RowWord: null)
        {
            Calendar = reader.Calendar,
            Forecasts = reader.Forecasts,
        };

    private static ScenarioForm Read(Parameters parameters) => Read(parameters, ReaderFor(parameters), plant: null);

    private static ScenarioReader ReaderFor(Parameters parameters)
    {
        try
        {
            // The schedule's view shows its working hours, so it needs no warning that they were assumed.
            var text = parameters.WorkingWeek;
            bool showsHours = AppView.Named(parameters[Controls.View]) == AppView.Schedule;
            var week = showsHours ? text.Read().Calendar : text.ReadWeekIfGiven();
            return week is null ? ReaderWithoutCalendar : new(Columns) { Calendar = week };
        }
        catch (UnreadableException)
        {
            // The schedule's view marks the box. The other views warn if they assume working hours.
            return ReaderWithoutCalendar;
        }
    }

    private static ScenarioForm Read(Parameters parameters, ScenarioReader reader, ItemSurroundings? plant)
    {
        var buyersInLink = parameters.Given.Keys.Select(BuyerBoxes.BuyerOf);
        int[] buyers = [.. buyersInLink.Append(BuyerBoxes.FirstBuyer).Distinct().Order()];
        var rows = Array.ConvertAll(buyers, buyer => RowOf(parameters, buyer, needsName: buyers.Length > 1, plant));
        var row = rows[0] with { More = rows[1..], Problem = plant?.Problem };

        var scenario = reader.Read(row, out var remarks);
        var problems = remarks?.Where(remark => !remark.IsWarning) ?? [];
        return new ScenarioForm(parameters, reader, row)
        {
            Plant = plant,
            FurtherBuyers = buyers[1..],
            Scenario = scenario,
            Faults = [.. problems.Select(problem => new Fault(problem.Diagnostic, buyers[problem.Buyer]))],
            Warnings = [.. Remark.Warnings(remarks), .. WarnOfUnknownNames(parameters)],
        };
    }

    /// <summary>The first buyer's row has the fields of the chain too. Each of several buyers needs a name.</summary>
    private static Row RowOf(Parameters parameters, int buyer, bool needsName, ItemSurroundings? plant)
    {
        return new Row(1, [.. Fields.All.Select(CellOf)]);

        string CellOf(Field field)
        {
            if (buyer != BuyerBoxes.FirstBuyer && !BuyerBoxes.OwnFields.Contains(field))
            {
                return "";
            }

            string blank = needsName && field == Fields.Buyer ? $"Buyer {buyer}" : "";
            string text = parameters[BuyerBoxes.NameOf(field, buyer)] ?? blank;
            return plant is null ? text : plant.AsSaved(field, text);
        }
    }

    private static Diagnostic[] WarnOfUnknownNames(Parameters parameters)
    {
        string[] unknown = [.. parameters.Given.Keys.Where(name => !IsKnown(name))];
        if (unknown.Length == 0)
        {
            return [];
        }

        Phrase problem = $"The link also has {Headers.Quoted(unknown)}, which takes no part in the plan.";
        return [new Diagnostic("unknown-link-parameters", problem).WithValue("names", unknown)];
    }

    private static bool IsKnown(string name) =>
        Controls.Has(name)
        || Fields.All.Any(each => each.Name == name)
        || BuyerBoxes.BuyerOf(name) != BuyerBoxes.FirstBuyer;
}
