using System.Text.Json;
using System.Text.Json.Serialization;
using Lotwise.Files.Writing;
using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Api.Stored;

/// <summary>The routes that list, make and copy workspaces.</summary>
internal static class FolderOperations
{
    private static readonly JsonSerializerOptions Strict = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static WorkspaceOperation List { get; } =
        new(HttpMethods.Get, "", "listWorkspaces", "Lists the workspaces, also those that cannot be opened.")
        {
            Handle = call => call.Send(_ => Reply.JsonValue(json => WriteAll(json, call.Served.Folder))),
            Answer = () => OpenApiDocument.JsonContent(Schema.Named("Workspace", isList: true)),
        };

    public static WorkspaceOperation Create { get; } =
        new(HttpMethods.Post, "", "createWorkspace", "Makes an empty workspace, or a copy of another.")
        {
            Handle = call => call.Send(work => Add(call, work), RequestLimits.LightBytes),
            Body = () => OpenApiDocument.JsonContent(Schema.Named("NewWorkspace")),
            Answer = () => OpenApiDocument.JsonContent(Schema.Named("Workspace")),
            Successes = new() { [StatusCodes.Status201Created] = "The new workspace." },
        };

    private static Reply Add(WorkspaceCall call, RequestWork work)
    {
        var wanted = ReadBody(work);
        var folder = call.Served.Folder;
        var added = wanted.CopyOf is null
            ? folder.Create(wanted.Name)
            : folder.Copy(folder.Get(wanted.CopyOf), wanted.Name, isWhatIf: false);
        call.Context.Response.StatusCode = StatusCodes.Status201Created;
        return Reply.Json(json => WriteMembers(json, new(added.Id, added.Read().Data.Settings.Name)));
    }

    private static NewWorkspace ReadBody(RequestWork work)
    {
        try
        {
            return JsonSerializer.Deserialize<NewWorkspace>(work.Body, Strict) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new BadHttpRequestException(
                "The body must be a JSON object with the text name, and may have copy_of."
            );
        }
    }

    private static void WriteAll(Utf8JsonWriter json, WorkspaceFolder folder)
    {
        json.WriteStartArray();
        foreach (var entry in folder.List())
        {
            json.WriteStartObject();
            WriteMembers(json, entry);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteMembers(Utf8JsonWriter json, WorkspaceEntry entry)
    {
        json.WriteString("id", entry.Id);
        json.WriteString("name", entry.Name);
        json.WriteIfGiven("what_if_of", entry.WhatIfOf);
        json.WriteDiagnostics("diagnostics", entry.Problem is null ? [] : [entry.Problem]);
    }

    private sealed record NewWorkspace(string Name, string? CopyOf = null);
}
