using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Scenarios;
using Lotwise.Web.Server;
using Microsoft.AspNetCore.WebUtilities;

namespace Lotwise.Web.App;

/// <summary>The app's form as a link holds it: each field as it was typed, and the other controls.</summary>
internal sealed class ScenarioForm
{
    public static readonly (string Name, string Title)[] Views = [("plan", "Plan"), ("compare", "Compare"), ("sweep", "What if"), ("schedule", "Schedule"), ("items", "Spreadsheet")];

    private const string Example = "item=Example+gearbox&demand=2000&shipment_cost=100&buyer_holding_cost=4&production_rate=4000&setup_cost=200&vendor_holding_cost=3"
        + "&material_order_cost=200&material_holding_cost=2&returns=40%25&remanufacturing_rate=2000&remanufacturing_setup_cost=250&returns_holding_cost=1";

    private static readonly string[] Controls = ["view", "pass", "pin", "vary", "values", "vary2", "values2", "start", "until", "working_days", "working_hours", "holidays"];

    private static readonly Column[] Columns = [.. Fields.All.Select(each => new Column(each.Name, each, NumberStyle.Usual))];
    private static readonly ScenarioReader Reader = new(Columns);

    private readonly Row row;

    public ScenarioForm(Parameters parameters)
    {
        (Parameters, row) = (parameters, new(1, [.. Fields.All.Select(each => parameters[each.Name] ?? "")]));
        Scenario = Reader.Read(row, out var remarks);
        string[] unknown = [.. parameters.Given.Keys.Where(name => !Controls.Contains(name) && Fields.All.All(each => each.Name != name))];
        Problem = ScenarioReader.Join(remarks, warnings: false);
        Warning = Words.Join(ScenarioReader.Join(remarks, warnings: true), unknown.Length == 0 ? null : $"The link also has {Headers.Quoted(unknown)}, which takes no part in the plan.");
    }

    public Parameters Parameters { get; }

    /// <summary>Null if there is a <see cref="Problem"/>.</summary>
    public Scenario? Scenario { get; }

    public string? Problem { get; }

    public string? Warning { get; }

    public bool IsBlank => Array.TrueForAll(row.Cells, cell => cell == "");

    public string View => Parameters["view"] is { } view && Array.Exists(Views, known => known.Name == view) ? view : "plan";

    /// <summary>The scenario that was pinned, if it can be read.</summary>
    public Scenario? Pinned => Parameters["pin"] is { } link ? new ScenarioForm(new Parameters(QueryHelpers.ParseQuery(link))).Scenario : null;

    /// <summary>What each number counts, which follows the time unit and the currency even while another field is wrong.</summary>
    public IEnumerable<KeyValuePair<string, string>> Units
    {
        get
        {
            var basis = new Scenario { TimeUnit = Fields.TimeUnit.Parse<TimeUnit>(Parameters[Fields.TimeUnit.Name] ?? "") ?? default, Currency = Parameters[Fields.Currency.Name] };
            return Fields.All.OfType<NumberField>().Select(each => KeyValuePair.Create(
                each.Name, NumberStyle.Usual.Read(Parameters[each.Name] ?? "") is var typed && (typed.IsPercent || typed.Unit is not null) && Scenario is not null && each.Get(Scenario) is { } value
                    ? $"= {Words.Rounded(value)} {each.UnitIn(basis)}"
                    : each.UnitIn(basis)));
        }
    }

    /// <summary>A link without any field opens the example.</summary>
    public static ScenarioForm OfLink(Parameters link) =>
        new(Fields.All.Any(each => link.Given.ContainsKey(each.Name)) ? link : new(QueryHelpers.ParseQuery(Example).Concat(link.Given).ToDictionary()));

    /// <summary>The query that opens a row of a file in the form. Units in headers and decimal commas are written into each value.</summary>
    public static string Link(Column[] columns, Row row) => "?" + string.Join('&', columns.Select((column, index) =>
    {
        string text = row.Cells[index];
        if (column.Field is NumberField number && column.Read(row, index) is { Problem: null } typed)
        {
            string unit = typed.Unit is not null && Unit.Parse(typed.Unit, number)?.Days != 0 ? typed.Unit : new Unit(column.Unit.Days).Describe(number.Measure);
            bool isPercent = typed.IsPercent || column.Unit.IsPercent || Unit.Parse(typed.Unit ?? "", number)?.IsPercent == true;
            text = $"{Words.Shortest(typed.Value)}{(isPercent ? "%" : "")}{(unit is "" or ['/', ..] ? "" : " ")}{unit}";
        }

        return column.Field is null || text == "" ? null : $"{column.Field.Name}={Uri.EscapeDataString(Words.Cut(text, 2000))}";
    }).OfType<string>().DefaultIfEmpty("demand="));

    public Item ToItem(Scenario scenario, SolveOptions options, CancellationToken cancellation) => new(scenario, null, options, Reader, row, cancellation);
}
