using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The content of one cell of a sheet.</summary>
/// <param name="Text">What a reader sees in it, though with all its digits.</param>
/// <param name="Stored">The value behind that, unless it is text.</param>
/// <param name="OtherShown">What it shows instead, if its format hides its size or its sign. Otherwise null.</param>
internal readonly record struct SheetCell(string Text, StoredValue? Stored = null, string? OtherShown = null)
{
    public static SheetCell Blank => new("");

    /// <summary>Stands for a formula that is not calculated, so that it is never taken for a blank or for 0.</summary>
    public static SheetCell Uncalculated => new("a formula without a saved result");

    /// <summary>A number as it is.</summary>
    public static SheetCell Of(double number, string? format)
    {
        string text = Words.Shortest(number);
        return new(text, new StoredValue(number, format, text));
    }

    public static SheetCell Of(bool truth) => new(truth ? "TRUE" : "FALSE", new StoredValue(truth));
}
