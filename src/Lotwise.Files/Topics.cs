using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>Reads the names of comparisons, as <c>--only</c> takes them.</summary>
public static class Topics
{
    private static readonly OptionName Only = new("--only");

    /// <summary>The names of all topics, in the order of <see cref="Topic"/>.</summary>
    public static string[] Words => Array.ConvertAll(Enum.GetValues<Topic>(), Word);

    /// <summary>What files and the command line call a topic.</summary>
    public static string Word(Topic topic) => topic.ToString().ToLowerInvariant();

    /// <summary>Reads names with commas between them.</summary>
    /// <exception cref="UnreadableException">A name is not known.</exception>
    public static Topic[] Read(string text)
    {
        string[] names = text.Split(',', StringSplitOptions.TrimEntries);
        return Array.ConvertAll(names, ReadOne);
    }

    private static Topic ReadOne(string name)
    {
        int index = Array.IndexOf(Words, name.ToLowerInvariant());
        if (index >= 0)
        {
            return (Topic)index;
        }

        throw new UnreadableException(
            new Diagnostic("unknown-topic", $"{Only} has {Model.Words.Quote(name)}.")
                .WithValue("value", name)
                .WithValue("choices", Words)
                .WithRemedy($"Enter {Model.Words.List(Words, "or")}.")
        );
    }
}
