using System.Text.Json.Nodes;

namespace Lotwise.Web.Api.Stored;

/// <summary>A route under <see cref="Root"/>, with all that the OpenAPI document says of it.</summary>
/// <param name="Method">Its HTTP method.</param>
/// <param name="Suffix">What follows the root in its path.</param>
/// <param name="Id">What a generated client calls it.</param>
/// <param name="Summary">What it does, in a sentence.</param>
internal sealed record WorkspaceOperation(string Method, string Suffix, string Id, string Summary)
{
    public const string Root = "/api/v1/workspaces";

    /// <summary>The part of a path that holds a workspace's id.</summary>
    public const string IdParameter = "id";

    public string Path => Root + Suffix;

    public required Func<WorkspaceCall, Task> Handle { get; init; }

    /// <summary>The names that its query may have.</summary>
    public string[] Parameters { get; init; } = [];

    /// <summary>The values of the parameter <c>format</c>. The first is the default.</summary>
    public string[] Formats { get; init; } = [];

    /// <summary>Makes the description of its body, by media type. Null if it takes none.</summary>
    public Func<JsonObject>? Body { get; init; }

    /// <summary>Makes the description of its answer, by media type.</summary>
    public required Func<JsonObject> Answer { get; init; }

    /// <summary>What each status of success means.</summary>
    public Dictionary<int, string> Successes { get; init; } = new() { [200] = "The answer." };
}
