using Lotwise.Model;

namespace Lotwise.Workspaces;

/// <summary>Says why a workspace did not do what it was asked to. Nothing in it has changed.</summary>
public sealed class WorkspaceException(WorkspaceFault fault, Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public WorkspaceFault Fault => fault;

    public Diagnostic Diagnostic => diagnostic;

    /// <summary>
    /// The one that an exception is, or that it wraps since it arose on another thread. Null if none.
    /// </summary>
    public static WorkspaceException? In(Exception error) => error.GetBaseException() as WorkspaceException;

    public static WorkspaceException Refused(string code, Phrase problem, Phrase remedy) =>
        new(WorkspaceFault.Refused, new Diagnostic(code, problem).WithRemedy(remedy));

    public static WorkspaceException Stale(string code, Phrase problem) =>
        new(WorkspaceFault.Stale, new Diagnostic(code, problem).WithRemedy($"Look at it as it is now, and try again."));
}
