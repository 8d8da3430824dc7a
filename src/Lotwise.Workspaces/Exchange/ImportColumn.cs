using Lotwise.Files.Reading.Cleaning;

namespace Lotwise.Workspaces.Exchange;

/// <summary>A column of an imported file.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Samples">Its first few values.</param>
/// <param name="Field">The field or column that it is known or guessed to be, or null.</param>
/// <param name="IsGuess">Whether that is only offered. It takes a map to apply it.</param>
public sealed record ImportColumn(string Header, string Samples, string? Field, bool IsGuess)
{
    /// <inheritdoc cref="FileColumn.Unit"/>
    public string? Unit { get; init; }

    /// <inheritdoc cref="FileColumn.MayBeWorkingTime"/>
    public bool MayBeWorkingTime { get; init; }

    /// <inheritdoc cref="FileColumn.LacksUnit"/>
    public bool LacksUnit { get; init; }

    /// <inheritdoc cref="FileColumn.ShownUnits"/>
    public IReadOnlyDictionary<string, string>? ShownUnits { get; init; }

    internal static ImportColumn Of(FileColumn column) =>
        new(column.Header, column.Samples, column.Name, column.IsGuess)
        {
            Unit = column.Unit,
            MayBeWorkingTime = column.MayBeWorkingTime,
            LacksUnit = column.LacksUnit,
            ShownUnits = column.ShownUnits.Count > 0 ? column.ShownUnits : null,
        };
}
