using Lotwise.Files.Writing;
using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Jobs;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Lotwise.Web.Api.Stored;

/// <summary>The routes that give a whole workspace as a file.</summary>
internal static class DownloadOperations
{
    public static WorkspaceOperation Export { get; } =
        new(HttpMethods.Get, "/{id}/export", "exportWorkspace", "Gives the whole plant as a workbook.")
        {
            Handle = call => call.Send(_ => Workbook(call.Workspace.Read())),
            Answer = () => WorkspacePaths.FileContent(Writers.MediaType("xlsx")),
        };

    public static WorkspaceOperation Backup { get; } =
        new(HttpMethods.Get, "/{id}/backup", "backUpWorkspace", "Gives a whole copy of the workspace's SQLite file.")
        {
            Handle = SendBackup,
            Answer = () => WorkspacePaths.FileContent(BackupJob.MediaType),
        };

    public static Reply Workbook(Snapshot snapshot) =>
        Reply.Of(
            output => PlantExport.Write(output, snapshot.Data, snapshot.EventsByItem()),
            Writers.MediaType("xlsx"),
            "lotwise-plant.xlsx"
        );

    /// <summary>A backup may be larger than any other answer, so it is sent from its file.</summary>
    private static async Task SendBackup(WorkspaceCall call)
    {
        await using var backup = await call.Run(_ => BackupJob.Open(call.Workspace));
        var disposition = new ContentDispositionHeaderValue("attachment");
        string day = CellText.Of(call.Workspace.Read().Start);
        disposition.SetHttpFileName($"{call.Workspace.Id}-{day}{WorkspaceFolder.Extension}");

        var response = call.Context.Response;
        response.ContentType = BackupJob.MediaType;
        response.ContentLength = backup.Length;
        response.Headers.ContentDisposition = disposition.ToString();
        await backup.CopyToAsync(response.Body, call.Context.RequestAborted);
    }
}
