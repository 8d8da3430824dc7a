namespace Lotwise.Workspaces.Data;

/// <summary>The tables of a workspace. <see cref="TableNames"/> has their words.</summary>
public enum PlantTable
{
    /// <summary>A row for each item and buyer, with a column for each field but the forecast.</summary>
    Items,

    /// <summary>A row for each item, buyer and kind, with a column for each <see cref="PeriodColumn"/>.</summary>
    Forecast,

    /// <summary>Open orders, shipments on the road, and runs that are under way, confirmed or pinned.</summary>
    Firm,

    /// <summary>The working time of each line that has its own.</summary>
    Lines,

    /// <summary>The times at which all lines are closed.</summary>
    Holidays,

    /// <summary>One row, with the <see cref="PlantSettings"/>.</summary>
    Settings,

    /// <summary>What the planner's own headers mean. A header without a field is not used.</summary>
    Mappings,
}
