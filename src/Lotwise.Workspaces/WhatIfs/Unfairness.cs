namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Why the figures of a what-if and of its plant differ by more than the what-if's changes.</summary>
public enum Unfairness
{
    /// <summary>One of them has moved to a new day.</summary>
    OtherDay,

    /// <summary>The plant has been changed since it was copied.</summary>
    PlantChanged,

    /// <summary>They are planned up to different days.</summary>
    OtherHorizon,
}
