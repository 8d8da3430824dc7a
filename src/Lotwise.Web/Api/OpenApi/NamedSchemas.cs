using System.Text.Json.Nodes;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Studies;

namespace Lotwise.Web.Api.OpenApi;

/// <summary>
/// The schemas of the API's bodies, which the operations refer to by name. They are made from the same lists of columns
/// as the answers are.
/// </summary>
internal static class NamedSchemas
{
    public static JsonObject Create() =>
        new()
        {
            ["Scenario"] = ScenarioSchema.Scenario(),
            ["Result"] = Result().Build(),
            ["SweepPoint"] = SweepPoint().Build(),
            ["Simulation"] = Simulation().Build(),
            ["Influence"] = new ObjectSchema().WithColumns(new SensitivityFormat().Columns).Build(),
            ["Comparisons"] = Comparisons().Build(),
            ["Problem"] = Problem().Build(),
            ["Diagnostic"] = Diagnostic().Build(),
        };

    private static ObjectSchema Result()
    {
        var buyer = new ObjectSchema().WithTexts("name").WithNumbers(BuyerColumns.All.Select(column => column.Name));
        return new ObjectSchema()
            .With("format", Schema.WholeNumber())
            .With("item", Schema.TextOrNull())
            .WithResultColumns()
            .WithTexts("description", "time_unit", "currency")
            .WithList("buyers", buyer)
            .With("plan", Plan().Build())
            .With("schedule", Schedule().Build());
    }

    private static ObjectSchema Plan()
    {
        var run = new ObjectSchema().WithTexts("kind", "buyer").WithNumbers("start", "end", "batches", "batch_size");
        var batch = new ObjectSchema().WithTexts("kind", "buyer").WithNumbers("start", "end", "quantity");
        var materialOrder = new ObjectSchema().WithNumbers("time", "quantity");
        return new ObjectSchema()
            .WithList("runs", run)
            .WithList("batches", batch)
            .WithList("material_orders", materialOrder)
            .WithTexts("note");
    }

    private static ObjectSchema Schedule()
    {
        var buyer = new ObjectSchema().WithTexts("name").WithNumbers("stock_on_hand", "maximum_stock");
        var figures = ScheduleSummary.Figures.Concat(ScheduleSummary.FurtherFigures);
        var week = new ObjectSchema()
            .WithTexts("week")
            .WithNumbers("available_hours", "setup_hours", "run_hours", "utilisation");
        var change = new ObjectSchema()
            .WithTexts("change")
            .With("before", Schema.OrNull(Event().Build()))
            .With("after", Schema.OrNull(Event().Build()));
        var problem = Diagnostic()
            .WithTexts("problem", "scope", "buyer", "start", "end")
            .With("quantity", Schema.NumberOrNull())
            .WithList("remedy_changes", RemedyChanges());
        return new ObjectSchema()
            .WithTexts("start", "until", "line")
            .WithColumns(figures.Select(figure => figure.Column))
            .WithList("buyers", buyer)
            .With("closed_days", Schema.ListOf(Schema.Text()))
            .With("notes", Schema.ListOf(Schema.Text()))
            .WithList("problems", problem)
            .With("changes", Schema.OrNull(Schema.ListOf(change.Build())))
            .WithList("load", week)
            .WithList("events", Event());
    }

    private static ObjectSchema RemedyChanges()
    {
        var field = new ObjectSchema().WithTexts("item", "buyer", "field").With("value", Schema.NumberOrNull());
        var moved = new ObjectSchema()
            .WithTexts("item", "event", "kind", "buyer", "start", "end", "event_id")
            .WithNumbers("quantity");
        return new ObjectSchema()
            .With("removes_problem", Schema.Boolean())
            .WithList("field_changes", field)
            .WithList("overtime", new ObjectSchema().WithTexts("start", "end"))
            .WithList("moved_events", moved)
            .With("frozen_days", Schema.WholeNumber());
    }

    private static ObjectSchema Event() =>
        new ObjectSchema()
            .WithTexts("event", "kind", "buyer", "start", "end", "note", "event_id")
            .WithNumbers("quantity", "batches")
            .With("firm", Schema.Boolean());

    private static ObjectSchema SweepPoint() =>
        new ObjectSchema()
            .With("item", Schema.TextOrNull())
            .With("shape", Schema.TextOrNull())
            .With("shape_change", Schema.TextOrNull())
            .WithResultColumns();

    private static ObjectSchema Simulation()
    {
        // The item has a buyer's figures too, all but the first column, which is the buyer's name.
        var buyerFigures = SimulationFormat.OfBuyer[1..];
        return new ObjectSchema()
            .WithColumns(SimulationFormat.OfItem)
            .WithColumns(buyerFigures)
            .WithList("buyers", new ObjectSchema().WithColumns(SimulationFormat.OfBuyer));
    }

    private static ObjectSchema Comparisons()
    {
        var comparison = new ObjectSchema()
            .WithTexts("comparison", "title")
            .WithColumns(ComparisonFormat.OfComparison)
            .WithList("options", new ObjectSchema().WithColumns(ComparisonFormat.OfOption));
        return new ObjectSchema()
            .With("item", Schema.TextOrNull())
            .WithTexts("description", "status", "message")
            .WithList("comparisons", comparison);
    }

    private static ObjectSchema Problem() =>
        new ObjectSchema()
            .WithTexts("title")
            .With("status", Schema.WholeNumber())
            .WithTexts("detail")
            .With("errors", Schema.MapOf(Schema.ListOf(Schema.Text())))
            .With("diagnostics", Schema.Diagnostics());

    private static ObjectSchema Diagnostic()
    {
        var value = Schema.OfTypes("number", "string", "array", "null");
        return new ObjectSchema()
            .With("code", Described(Schema.Text(), "Its kind. A code stays the same in later releases."))
            .With("fields", Described(Schema.ListOf(Schema.Text()), "The scenario's fields that are at fault."))
            .With("values", Described(Schema.MapOf(value), "The figures and texts that it rests on, by name."))
            .With("message", Described(Schema.Text(), "What is the matter. The words may change."))
            .With("remedies", Described(Schema.ListOf(Schema.Text()), "What would help."));
    }

    private static ObjectSchema WithResultColumns(this ObjectSchema schema)
    {
        foreach (var column in ResultColumns.All)
        {
            schema.With(column.Name, Described(TypeOf(column), column.Help));
        }

        return schema;
    }

    private static JsonObject TypeOf(ResultColumn column) =>
        column switch
        {
            { Number: not null } => Schema.Number(),
            { List: not null } => Schema.ListOf(Schema.WholeNumber()),
            { Name: "binding_limits" } => Schema.ListOf(Schema.Text()),
            _ => Schema.TextOrNull(),
        };

    private static JsonObject Described(JsonObject schema, string description)
    {
        schema["description"] = description;
        return schema;
    }
}
