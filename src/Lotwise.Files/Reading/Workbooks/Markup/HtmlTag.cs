using System.Globalization;
using System.Text.RegularExpressions;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A tag of a web page, and the text that follows it.</summary>
/// <param name="Name">Its name in lower case. That of an end tag starts with a slash.</param>
/// <param name="Attributes">All that stands between its name and its end.</param>
/// <param name="Text">The text up to the next tag, with its entities still encoded.</param>
internal readonly partial record struct HtmlTag(string Name, string Attributes, string Text)
{
    /// <summary>No browser spans more rows.</summary>
    private const int LargestSpan = 65_534;

    public bool IsHidden => Attributes != "" && HidingAttribute().IsMatch(Attributes);

    /// <summary>
    /// The tags of a page, in one pass and without a tree, so that neither depth nor missing end tags cost anything.
    /// Comments, scripts and style sheets are passed over.
    /// </summary>
    public static IEnumerable<HtmlTag> Split(string page)
    {
        int start = StartOfTag(page, 0);
        while (start < page.Length)
        {
            int endOfName = start + 1 + TagName().Match(page, start + 1).Length;
            string name = page[(start + 1)..endOfName].ToLowerInvariant();
            int end = EndOfTag(page, name, endOfName);
            int startOfText = Math.Min(page.Length, end + 1);
            start = StartOfTag(page, startOfText);
            yield return new HtmlTag(name, page[endOfName..end], page[startOfText..start]);
        }
    }

    /// <summary>How many columns or rows a cell spans, by the attribute's name.</summary>
    public int Span(string attribute)
    {
        foreach (Match match in SpanAttribute().Matches(Attributes))
        {
            if (match.Groups[1].Value.Equals(attribute, StringComparison.OrdinalIgnoreCase))
            {
                return Math.Clamp(int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture), 1, LargestSpan);
            }
        }

        return 1;
    }

    /// <summary>In "a &lt; b" the sign starts no tag.</summary>
    private static int StartOfTag(string page, int from)
    {
        var match = TagStart().Match(page, from);
        return match.Success ? match.Index : page.Length;
    }

    private static int EndOfTag(string page, string name, int from)
    {
        if (name is "!--" or "script" or "style" or "title")
        {
            string closing = name == "!--" ? "-->" : "</" + name;
            int found = page.IndexOf(closing, from, StringComparison.OrdinalIgnoreCase);
            from = found < 0 ? page.Length : found;
        }

        // The value of an attribute may hold the sign that would end the tag.
        int index = from;
        while (index < page.Length && page[index] != '>')
        {
            bool opensValue = page[index] is '"' or '\'' && page[index - 1] == '=';
            int last = opensValue ? page.IndexOf(page[index], index + 1) : index;
            index = last < 0 ? page.Length : last + 1;
        }

        return index;
    }

    [GeneratedRegex("<[A-Za-z/!?]")]
    private static partial Regex TagStart();

    [GeneratedRegex(@"\G(!--|/?[A-Za-z0-9:]*)")]
    private static partial Regex TagName();

    [GeneratedRegex(
        """\b(\w{0,3}span) ?= ?["']?([0-9]{1,9})""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SpanAttribute();

    [GeneratedRegex(
        @"display ?: ?none|(?<!:)\shidden(?=\s|=|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex HidingAttribute();
}
