namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The words by which a user chooses <see cref="HiddenParts"/>.</summary>
public static class HiddenPartWords
{
    public static string[] All => ["rows", "columns", "all"];

    /// <summary>The parts that a word names. No word names none.</summary>
    public static HiddenParts Parse(string? word) =>
        word switch
        {
            "rows" => HiddenParts.Rows,
            "columns" => HiddenParts.Columns,
            "all" => HiddenParts.All,
            _ => HiddenParts.None,
        };
}
