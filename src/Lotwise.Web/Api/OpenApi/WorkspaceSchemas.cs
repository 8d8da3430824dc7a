using System.Text.Json.Nodes;

namespace Lotwise.Web.Api.OpenApi;

/// <summary>The named schemas of the routes for workspaces.</summary>
internal static class WorkspaceSchemas
{
    public static void AddTo(JsonObject schemas)
    {
        schemas["Workspace"] = new ObjectSchema()
            .WithTexts("id", "name", "what_if_of")
            .With("diagnostics", Schema.Diagnostics())
            .Build();
        schemas["NewWorkspace"] = NewWorkspace();
        schemas["WorkspaceImport"] = Import().Build();
        schemas["WorkspaceSchedule"] = Schedule().Build();
    }

    private static JsonObject NewWorkspace()
    {
        var schema = new ObjectSchema().WithTexts("name").With("copy_of", Schema.TextOrNull()).Build();
        schema["required"] = new JsonArray("name");
        return schema;
    }

    private static ObjectSchema Import()
    {
        var table = new ObjectSchema().WithTexts("table").WithWholeNumbers("added", "changed", "removed", "unchanged");
        return new ObjectSchema()
            .With("dry_run", Schema.Boolean())
            .WithTexts("start")
            .WithList("tables", table)
            .With("diagnostics", Schema.Diagnostics())
            .With("warnings", Schema.Diagnostics());
    }

    private static ObjectSchema Schedule()
    {
        var problem = new ObjectSchema()
            .WithTexts("problem", "line", "item", "buyer", "start", "end", "message")
            .With("quantity", Schema.NumberOrNull())
            .With("remedies", Schema.ListOf(Schema.Text()));
        var entry = new ObjectSchema()
            .WithTexts("item", "line", "event", "kind", "buyer", "start", "end", "status", "note", "event_id")
            .WithNumbers("quantity")
            .WithWholeNumbers("batches");
        return new ObjectSchema()
            .WithTexts("name", "status", "start", "until")
            .WithWholeNumbers("format", "line_count", "unfinished_line_count")
            .With("lotwise_versions", Schema.ListOf(Schema.Text()))
            .With("horizon_cost", Schema.NumberOrNull())
            .With("currencies", Schema.ListOf(Schema.Text()))
            .WithList("unscheduled", new ObjectSchema().WithTexts("item", "message"))
            .WithList("problems", problem)
            .WithList("notes", new ObjectSchema().WithTexts("item", "message"))
            .With("warnings", Schema.Diagnostics())
            .WithList("events", entry);
    }
}
