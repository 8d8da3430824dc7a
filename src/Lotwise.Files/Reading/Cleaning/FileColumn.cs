namespace Lotwise.Files.Reading.Cleaning;

/// <summary>A column of a file, for the planner to match.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Samples">Its first few values.</param>
/// <param name="Name">The field or column that it is known or guessed to be, or null.</param>
/// <param name="IsGuess">Whether the planner must confirm that.</param>
public sealed record FileColumn(string Header, string Samples, string? Name, bool IsGuess)
{
    /// <summary>The unit in which it is read or suggested, as in "per month", or null.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether it is a line's rate or setup time that does not say if it counts working time.</summary>
    public bool MayBeWorkingTime { get; init; }

    /// <summary>Whether it holds durations without any unit.</summary>
    public bool LacksUnit { get; init; }

    /// <summary>The unit that its header shows, by the name of each field for which it shows one.</summary>
    public IReadOnlyDictionary<string, string> ShownUnits { get; init; } = new Dictionary<string, string>();
}
