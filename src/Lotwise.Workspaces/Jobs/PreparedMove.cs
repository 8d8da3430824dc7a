using Lotwise.Model;

namespace Lotwise.Workspaces.Jobs;

/// <summary>The change that makes a <see cref="DayMove"/>, with all that it assumes or leaves open.</summary>
internal sealed record PreparedMove(Change Change, IReadOnlyList<Diagnostic> Warnings);
