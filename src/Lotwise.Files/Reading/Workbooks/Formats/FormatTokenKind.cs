namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The kinds of piece that a number format is made of.</summary>
internal enum FormatTokenKind
{
    /// <summary>A character with a meaning, such as <c>0</c>, <c>%</c> or <c>h</c>.</summary>
    Symbol,

    /// <summary>Text that is shown as it is.</summary>
    Literal,

    /// <summary>A currency that is marked as one, as in <c>[$CHF]</c>.</summary>
    Currency,

    /// <summary>A condition, a colour or an elapsed time, as in <c>[&gt;100]</c>, <c>[Red]</c> or <c>[h]</c>.</summary>
    Bracketed,
}
