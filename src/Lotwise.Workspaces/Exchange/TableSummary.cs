using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>How many rows of a table an import adds, changes, removes and leaves as they are.</summary>
public sealed record TableSummary(PlantTable Table, int Added, int Changed, int Removed, int Unchanged);
