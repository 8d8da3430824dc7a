using Lotwise.Model;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Jobs;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Api.Stored;

/// <summary>A request to a <see cref="WorkspaceOperation"/>.</summary>
internal sealed class WorkspaceCall(HttpContext context, RequestScheduler scheduler, ServedWorkspaces served)
{
    public HttpContext Context => context;

    public ServedWorkspaces Served => served;

    public Parameters Parameters { get; } = new(context.Request.Query);

    /// <summary>The workspace that the path names.</summary>
    /// <exception cref="WorkspaceException">There is none, or it cannot be opened.</exception>
    public Workspace Workspace =>
        field ??= served.Folder.Get((string)context.Request.RouteValues[WorkspaceOperation.IdParameter]!);

    /// <summary>Whether a parameter that is true or false is true. One without a value is refused.</summary>
    public bool Flag(string name)
    {
        string? value = Parameters.Choice(name, "true", "false");
        if (value is null && Parameters.Given.ContainsKey(name))
        {
            // Taken as false, a bare dry_run would save.
            var diagnostic = new Diagnostic("invalid-choice", $"{name} has no value.");
            diagnostic = diagnostic.WithValue("parameter", name).WithRemedy($"Enter true or false.");
            throw new ProblemException(StatusCodes.Status400BadRequest, diagnostic);
        }

        return value == "true";
    }

    /// <summary>The move to a new day that the query asks for, or null.</summary>
    public DayMove? ReadMove() => DayMove.Read(Parameters["start"], Flag("as_planned"));

    /// <summary>Does some work once, in its turn among the heavy requests.</summary>
    /// <param name="work">The work.</param>
    /// <param name="mostBytes">The largest body.</param>
    public Task<T> Run<T>(Func<RequestWork, T> work, int mostBytes = 0) =>
        scheduler.Run(context, mostBytes, work, lightSteps: 0);

    /// <summary>The same, for work that gives the answer.</summary>
    public async Task Send(Func<RequestWork, Reply> work, int mostBytes = 0)
    {
        var reply = await Run(work, mostBytes);
        await reply.Send(context.Response);
    }
}
