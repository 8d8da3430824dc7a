using ClosedXML.Excel;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The text that stands for a formula without a saved result. It names its cell, and is no number.</summary>
internal static class UnsavedFormula
{
    private const string Start = "formula in ";
    private const string End = " with no saved result";

    public static Phrase Remedy => $"Open the file in a spreadsheet, and save it again.";

    /// <param name="column">The cell's column, from 0.</param>
    /// <param name="row">Its row, from 1.</param>
    public static string At(int column, int row)
    {
        string letters = XLHelper.GetColumnLetterFromNumber(column + 1, trimToAllowed: true);
        return $"{Start}{letters}{row}{End}";
    }

    public static bool Is(string text) =>
        text.StartsWith(Start, StringComparison.Ordinal) && text.EndsWith(End, StringComparison.Ordinal);

    /// <summary>Refuses one in a column of texts, where it would pass for a name.</summary>
    public static Diagnostic Refuse(string header, string text) =>
        new Diagnostic("formula-without-result", $"{header} is a {text}.")
            .WithValue("column", header)
            .WithValue("value", text)
            .WithRemedy(Remedy);
}
