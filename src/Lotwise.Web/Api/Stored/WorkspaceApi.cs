using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Lotwise.Web.Api.Stored;

/// <summary>The API's routes for workspaces. One that is added here is in the OpenAPI document too.</summary>
internal static class WorkspaceApi
{
    public static readonly WorkspaceOperation[] All =
    [
        FolderOperations.List,
        FolderOperations.Create,
        ImportOperation.Import,
        ScheduleOperations.Plan,
        ScheduleOperations.Read,
        DownloadOperations.Export,
        DownloadOperations.Backup,
    ];

    public static void Map(IEndpointRouteBuilder routes, RequestScheduler scheduler, ServedWorkspaces served)
    {
        foreach (var operation in All)
        {
            routes.MapMethods(operation.Path, [operation.Method], context =>
            {
                var call = new WorkspaceCall(context, scheduler, served);
                call.Parameters.AllowOnly(operation.Parameters);
                return operation.Handle(call);
            });
        }
    }
}
