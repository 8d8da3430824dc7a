using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A column of the input.</summary>
/// <param name="Name">Its header as typed.</param>
/// <param name="Field">The field that it holds, or null if it is only carried through.</param>
/// <param name="Style">How its numbers are written.</param>
/// <param name="Problem">Why a row with a value in it cannot be solved, or null.</param>
public sealed record Column(string Name, Field? Field, NumberStyle Style = default, Diagnostic? Problem = null)
{
    /// <summary>Whether its value comes from <c>--set</c>, not from the file.</summary>
    public bool IsSet { get; init; }

    /// <summary>The unit that its header gives to values that have none of their own.</summary>
    public Unit Unit { get; init; }

    /// <summary>A workbook's own numbers are exact, however the text around them is written.</summary>
    public Typed Read(Row row, int index) =>
        !IsSet && row.Stored?[index]?.Exact is { } exact ? NumberStyle.Usual.Read(exact) : Style.Read(row.Cells[index]);
}
