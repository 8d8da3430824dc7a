using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Words the start of a list that may be too long for a message.</summary>
public static class ShortList
{
    /// <summary>Such as "a, b and 3 more".</summary>
    /// <param name="first">The entries to name.</param>
    /// <param name="count">The number of all entries.</param>
    public static string Of(IEnumerable<string> first, int count)
    {
        List<string> shown = [.. first];
        if (count > shown.Count)
        {
            shown.Add($"{Words.Count(count - shown.Count)} more");
        }

        return Words.List(shown, "and");
    }
}
