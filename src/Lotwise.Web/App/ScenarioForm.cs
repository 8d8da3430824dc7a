using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Web.Server;
using Microsoft.AspNetCore.WebUtilities;

namespace Lotwise.Web.App;

/// <summary>The app's form as a link holds it: each field as it was typed, and the other controls.</summary>
internal sealed class ScenarioForm
{
    public static readonly (string Name, string Title)[] Views =
    [
        ("plan", "Plan"),
        ("compare", "Compare"),
        ("sweep", "What if"),
        ("simulate", "Simulate"),
        ("schedule", "Schedule"),
        ("items", "Spreadsheet"),
    ];

    /// <summary>The fields that each further buyer has, with its number after their names.</summary>
    public static readonly Field[] OfBuyer = [Fields.Buyer, .. Fields.PerBuyer];

    private const string Example =
        "item=Example+gearbox&demand=2000&shipment_cost=100&buyer_holding_cost=4&production_rate=4000&setup_cost=200&vendor_holding_cost=3"
        + "&material_order_cost=200&material_holding_cost=2&returns=40%25&remanufacturing_rate=2000&remanufacturing_setup_cost=250&returns_holding_cost=1";

    private static readonly string[] Controls =
    [
        "view",
        "pass",
        "pin",
        "vary",
        "values",
        "vary2",
        "values2",
        "cycles",
        "seed",
        "start",
        "until",
        "working_days",
        "working_hours",
        "holidays",
    ];

    private static readonly Column[] Columns =
    [
        .. Fields.All.Select(each => new Column(each.Name, each, NumberStyle.Usual)),
    ];
    private static readonly ScenarioReader Reader = new(Columns);

    private readonly Row row;

    public ScenarioForm(Parameters parameters)
    {
        var names = parameters.Given.Keys.ToLookup(BuyerOf);
        int[] others = [.. names.Select(name => name.Key).Where(number => number > 1).Order()];
        (Parameters, row) = (parameters, Typed(1) with { More = Array.ConvertAll(others, Typed) });
        Scenario = Reader.Read(row, out var remarks);
        string[] unknown =
        [
            .. names[1].Where(name => !Controls.Contains(name) && Fields.All.All(each => each.Name != name)),
        ];
        OfFurtherBuyers = remarks
            ?.FindAll(remark => remark is { Buyer: > 0, IsWarning: false })
            .DistinctBy(remark => (remark.Diagnostic.Fields.ElementAtOrDefault(0), remark.Buyer))
            .ToDictionary(remark => $"{remark.Diagnostic.Fields.ElementAtOrDefault(0)?.Name}_{others[remark.Buyer - 1]}", remark => remark.Diagnostic.Message)
            ?? [];
        Problem = Remark.Problems(remarks) is [_, ..] problems ? Diagnostic.Join(problems).ToString() : null;
        Warning = Words.Join(
            Remark.Warnings(remarks) is [_, ..] doubts ? Diagnostic.Join(doubts).ToString() : null,
            unknown.Length == 0
                ? null
                : $"The link also has {Headers.Quoted(unknown)}, which takes no part in the plan."
        );

        Row Typed(int number) =>
            new(
                1,
                [
                    .. Fields.All.Select(each =>
                        (
                            number == 1 ? parameters[each.Name]
                            : OfBuyer.Contains(each) ? parameters[$"{each.Name}_{number}"]
                            : null
                        ) ?? (each == Fields.Buyer && others.Length > 0 ? $"Buyer {number}" : "")
                    ),
                ]
            );
    }

    public Parameters Parameters { get; }

    /// <summary>Null if there is a <see cref="Problem"/>.</summary>
    public Scenario? Scenario { get; }

    public string? Problem { get; }

    /// <summary>The parts of the problem that are about a further buyer, by the name of their box.</summary>
    public Dictionary<string, string> OfFurtherBuyers { get; }

    public string? Warning { get; }

    public bool IsBlank => Array.TrueForAll(row.Cells, cell => cell == "");

    public string View =>
        Parameters["view"] is { } view && Array.Exists(Views, known => known.Name == view) ? view : "plan";

    /// <summary>The scenario that was pinned, if it can be read.</summary>
    public Scenario? Pinned =>
        Parameters["pin"] is { } link ? new ScenarioForm(new Parameters(QueryHelpers.ParseQuery(link))).Scenario : null;

    /// <summary>What each number counts, which follows the time unit and the currency even while another field is wrong.</summary>
    public IEnumerable<KeyValuePair<string, string>> Units
    {
        get
        {
            var basis = new Scenario
            {
                TimeUnit = Fields.TimeUnit.Parse<TimeUnit>(Parameters[Fields.TimeUnit.Name] ?? "") ?? default,
                Currency = Parameters[Fields.Currency.Name],
            };
            return from name in Fields
                    .All.Select(each => each.Name)
                    .Concat(
                        Parameters
                            .Given.Keys.Select(BuyerOf)
                            .Where(number => number > 1)
                            .Distinct()
                            .SelectMany(number => OfBuyer.Select(each => $"{each.Name}_{number}"))
                    )
                let number = FieldNames.Named(name.TrimEnd("_0123456789".ToCharArray())) as NumberField
                where number is not null
                let value = IsConverted(Parameters[name] ?? "")
                && Scenario is not null
                && (Scenario.Buyers is null || !number.IsPerBuyer)
                    ? number.Get(Scenario)
                    : null
                select KeyValuePair.Create(
                    name,
                    $"{(value is null ? "" : $"= {Words.Rounded(value.Value)} ")}{number.UnitIn(basis)}"
                );

            // 1.200 may have been meant as 1200.
            static bool IsConverted(string text) =>
                NumberStyle.Usual.Read(text) is { IsPercent: true } or { Unit: not null }
                || text is [not '0', .., '.', _, _, _];
        }
    }

    /// <summary>A link without any field opens the example.</summary>
    public static ScenarioForm OfLink(Parameters link) =>
        new(
            Fields.All.Any(each => link.Given.ContainsKey(each.Name))
                ? link
                : new(QueryHelpers.ParseQuery(Example).Concat(link.Given).ToDictionary())
        );

    /// <summary>The query that opens a row of a file in the form, or null if the row as a whole cannot be read.</summary>
    public static string? Link(Column[] columns, Row item) =>
        item.Buyers.Any(row => row.Problem is not null)
            ? null
            : "?"
                + string.Join(
                    '&',
                    (
                        from buyer in item.Buyers.Index()
                        from column in columns.Index()
                        where column.Item.Field is not null && (buyer.Index == 0 || OfBuyer.Contains(column.Item.Field))
                        let row = OfBuyer.Contains(column.Item.Field)
                            ? buyer.Item
                            : item.Buyers.FirstOrDefault(each => each.Cells[column.Index] != "") ?? item
                        where row.Cells[column.Index] != ""
                        select $"{column.Item.Field!.Name}{(buyer.Index == 0 ? "" : $"_{buyer.Index + 1}")}={Uri.EscapeDataString(Words.Cut(AsTyped(column.Item, row, column.Index), 2000))}"
                    ).DefaultIfEmpty("demand=")
                );

    public Item ToItem(Scenario scenario, SolveOptions options, CancellationToken cancellation) =>
        new(scenario, null, options, Reader, row, cancellation);

    /// <summary>The number of the buyer whose box has this name.</summary>
    private static int BuyerOf(string name) =>
        name.LastIndexOf('_') is > 0 and var cut
        && int.TryParse(name.AsSpan(cut + 1), out int number)
        && number is > 1 and <= SizeLimits.Buyers
        && Array.Exists(OfBuyer, each => name == $"{each.Name}_{number}")
            ? number
            : 1;

    /// <summary>Units in headers and decimal commas are written into each value. A number that the file left in doubt stays in doubt.</summary>
    private static string AsTyped(Column column, Row row, int index)
    {
        string text = row.Cells[index];
        if (column.Field is not NumberField number)
        {
            return text;
        }

        var typed = column.Read(row, index);
        string unit =
            typed.Unit is not null && Unit.Parse(typed.Unit, number)?.Days != 0
                ? typed.Unit
                : new Unit(column.Unit.Days).Describe(number.Measure);
        bool isPercent =
            typed.IsPercent || column.Unit.IsPercent || Unit.Parse(typed.Unit ?? "", number)?.IsPercent == true;
        return typed.Problem is null
                ? $"{Words.Shortest(typed.Value)}{(isPercent ? "%" : "")}{(unit is "" or ['/', ..] ? "" : " ")}{unit}"
            : NumberStyle.Usual.Read(text).Problem is null ? $"{text} ?"
            : text;
    }
}
