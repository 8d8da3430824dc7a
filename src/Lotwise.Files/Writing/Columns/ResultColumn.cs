using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>
/// A figure of a result, which is a column in a table and a key in JSON. It has exactly one of <see cref="Number"/>,
/// <see cref="Text"/> and <see cref="List"/>.
/// </summary>
/// <param name="Name">Its header and its key.</param>
/// <param name="Help">What it means, for the field reference.</param>
public sealed record ResultColumn(string Name, string Help)
{
    private const int UsualTextWidth = 14;

    /// <summary>Reads it, if it is a number.</summary>
    public Func<Result, double?>? Number { get; init; }

    /// <summary>Reads it, if it is a text.</summary>
    public Func<Result, string?>? Text { get; init; }

    /// <summary>Reads it, if it is a list of batch numbers.</summary>
    public Func<Result, IReadOnlyList<int>>? List { get; init; }

    /// <summary>
    /// Reads the names in a <see cref="Text"/> that JSON has as a list. With null, JSON leaves it out.
    /// </summary>
    public Func<Result, IEnumerable<string>?>? NamesInJson { get; init; }

    /// <summary>What a result must have for it to have a value.</summary>
    public ResultParts Needs { get; init; } = ResultParts.Plan;

    /// <summary>Whether JSON leaves out a text that has no value, rather than writing null.</summary>
    public bool IsRemark { get; init; }

    /// <summary>How a workbook shows it.</summary>
    public Look Look { get; init; } = Look.Text;

    /// <summary>The width of a text in a workbook, in letters. A number takes the width of its header.</summary>
    public int TextWidth { get; init; } = UsualTextWidth;

    /// <summary>The column as a table has it.</summary>
    public SheetColumn InSheet => new(Name, Look, Number is null ? TextWidth : 0);

    /// <summary>Whether JSON has its key. A result with a plan has the keys of the parts that it lacks too.</summary>
    public bool AppliesTo(Result result) => result.HasPlan || Needs == ResultParts.None;
}
