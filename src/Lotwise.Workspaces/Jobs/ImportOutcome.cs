using Lotwise.Model;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Workspaces.Jobs;

/// <summary>What an <see cref="ImportJob"/> has changed or, in a dry run, would change.</summary>
public sealed record ImportOutcome
{
    public required Change Change { get; init; }

    /// <summary>The day that the plan starts on afterwards.</summary>
    public required DateOnly Start { get; init; }

    /// <summary>Whether the plan has moved on to a later day.</summary>
    public bool IsNewDay { get; init; }

    public required bool IsDryRun { get; init; }

    /// <inheritdoc cref="PreparedImport.Tables"/>
    public required IReadOnlyList<TableSummary> Tables { get; init; }

    /// <inheritdoc cref="PreparedImport.Warnings"/>
    public required IReadOnlyList<Diagnostic> Warnings { get; init; }

    /// <summary>What could not be read. All else is imported.</summary>
    public required IReadOnlyList<Diagnostic> Problems { get; init; }
}
