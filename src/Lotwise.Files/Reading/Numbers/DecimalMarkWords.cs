namespace Lotwise.Files.Reading;

/// <summary>The words by which a user chooses a decimal mark.</summary>
public static class DecimalMarkWords
{
    public static string[] All => ["point", "comma"];

    /// <summary>The mark that a word names, or null.</summary>
    public static char? Parse(string? word) =>
        word switch
        {
            "point" => '.',
            "comma" => ',',
            _ => null,
        };
}
