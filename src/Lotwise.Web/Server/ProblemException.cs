using System.Collections.ObjectModel;
using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>Ends a request with a <see cref="ProblemDocument"/> in place of its answer.</summary>
/// <param name="status">The HTTP status.</param>
/// <param name="diagnostics">What is wrong.</param>
internal sealed class ProblemException(int status, params IReadOnlyList<Diagnostic> diagnostics) : Exception
{
    public int Status => status;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>All the diagnostics as one text. It is in the API's words, unless the app gives its own.</summary>
    public string Detail { get; init; } = ApiWording.Of(Diagnostic.Join(diagnostics));

    /// <summary>What is wrong with each field or parameter that is at fault.</summary>
    public IReadOnlyDictionary<string, string> Errors { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public override string Message => Detail;

    /// <summary>A problem with what the client sent. Its <see cref="Errors"/> name the parts at fault.</summary>
    public static ProblemException OfInput(int status, params IReadOnlyList<Diagnostic> diagnostics) =>
        new(status, diagnostics) { Errors = ErrorsByName.Of(diagnostics) };

    /// <summary>What to tell the client about an exception, or null if it is a fault of the server's own.</summary>
    public static ProblemException? From(Exception error) =>
        error switch
        {
            ProblemException problem => problem,
            UnreadableException unreadable => OfInput(StatusCodes.Status400BadRequest, unreadable.Diagnostics),
            BadHttpRequestException bad => new(bad.StatusCode, Malformed(bad)),
            InvalidDataException => new(StatusCodes.Status400BadRequest, Malformed(error)),
            OperationCanceledException => new(StatusCodes.Status422UnprocessableEntity, OutOfTime()),
            _ when WorkspaceException.In(error) is { } refusal => new(StatusOf(refusal.Fault), refusal.Diagnostic),
            _ => null,
        };

    public static int StatusOf(WorkspaceFault fault) =>
        fault switch
        {
            WorkspaceFault.NotFound => StatusCodes.Status404NotFound,
            WorkspaceFault.Stale => StatusCodes.Status409Conflict,
            WorkspaceFault.NotSaved => StatusCodes.Status507InsufficientStorage,
            _ => StatusCodes.Status422UnprocessableEntity,
        };

    private static Diagnostic Malformed(Exception error) => new("malformed-request", $"{error.Message}");

    private static Diagnostic OutOfTime() =>
        new Diagnostic("out-of-time", $"The work was not done within {RequestLimits.Seconds} s, which is the limit.")
            .WithValue("limit", RequestLimits.Seconds)
            .WithRemedy($"Send less at a time, or use the command line.");
}
