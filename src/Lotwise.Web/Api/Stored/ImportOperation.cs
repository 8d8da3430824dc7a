using System.Text.Json;
using Lotwise.Files.Writing;
using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Server;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Jobs;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Api.Stored;

/// <summary>The route that runs the <see cref="ImportJob"/>. Its body is the file.</summary>
internal static class ImportOperation
{
    public static WorkspaceOperation Import { get; } =
        new(HttpMethods.Post, "/{id}/import", "importIntoWorkspace", "Updates a workspace from a file, in one change.")
        {
            Handle = call => call.Send(work => Run(call, work), RequestLimits.UploadBytes),
            Parameters =
            [
                "start",
                "as_planned",
                "table",
                "remove_missing",
                "dry_run",
                "name",
                "set",
                "map",
                "ignore",
                "sheet",
                "skip_hidden",
                "decimal",
                "encoding",
            ],
            Body = () => WorkspacePaths.FileContent("application/octet-stream"),
            Answer = () => OpenApiDocument.JsonContent(Schema.Named("WorkspaceImport")),
        };

    private static Reply Run(WorkspaceCall call, RequestWork work)
    {
        var parameters = call.Parameters;
        var request = new ImportRequest(parameters["name"] ?? "the request", work.Body)
        {
            Table = TableNames.Find(parameters.Choice("table", ImportJob.TableWords)),
            Options = parameters.Reading(call.Context.Request.HasJsonContentType()),
            RemovesMissing = call.Flag("remove_missing"),
        };
        var job = new ImportJob(request) { Move = call.ReadMove(), IsDryRun = call.Flag("dry_run") };
        var outcome = job.Run(call.Workspace, work.Cancellation);
        return Reply.Json(json => WriteMembers(json, outcome));
    }

    private static void WriteMembers(Utf8JsonWriter json, ImportOutcome outcome)
    {
        json.WriteBoolean("dry_run", outcome.IsDryRun);
        json.WriteString("start", CellText.Of(outcome.Start));
        json.WriteList("tables", outcome.Tables, summary =>
        {
            json.WriteString("table", summary.Table.Word());
            json.WriteNumber("added", summary.Added);
            json.WriteNumber("changed", summary.Changed);
            json.WriteNumber("removed", summary.Removed);
            json.WriteNumber("unchanged", summary.Unchanged);
        });
        json.WriteDiagnostics("diagnostics", outcome.Problems);
        json.WriteDiagnostics("warnings", outcome.Warnings);
    }
}
