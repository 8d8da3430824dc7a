using Lotwise.Files.Writing.Studies;

namespace Lotwise.Files.Reading;

/// <summary>Reads the names of comparisons.</summary>
public static class Topics
{
    public static string[] Words => Array.ConvertAll(Enum.GetValues<Topic>(), ComparisonFormat.Word);

    public static Topic[] Read(string text, string place) =>
        Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), word =>
            Array.IndexOf(Words, word.ToLowerInvariant()) is var index and >= 0
                ? (Topic)index
                : throw new UnreadableException(
                    $"{place} has {Model.Words.Quote(word)}. Enter {Model.Words.List(Words, "or")}."
                )
        );
}
