namespace Lotwise.Workspaces.Data;

/// <summary>What a column's cells hold, as far as that differs between locales.</summary>
public enum CellKind
{
    Text,

    /// <summary>A number, perhaps with a unit after it.</summary>
    Number,

    /// <summary>A date, perhaps with a time after it.</summary>
    Date,
}
